package dev.scurry.tools.importers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What we add to a game's facts: a line in our own words, and richer types. It is kept apart from
 * the declarations, so that importing again loses nothing.
 *
 * <pre>
 * # A comment.
 * Entity.Find  Returns the next entity of that name.
 *   {@literal @}param {string&lt;Name&gt;} name
 *   {@literal @}returns {Entity|null}
 * </pre>
 *
 * An indented {@code @param}, {@code @returns} or {@code @type} replaces that type, and any other
 * tag is added. The description may be left out. An entry serves all the overloads of its name.
 */
public final class OwnDescriptions {
  private static final Pattern TYPED = Pattern.compile("@(param|returns|type) \\{(.*)} *(\\w*)");

  private record Entry(String description, List<String> tags) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> used = new LinkedHashSet<>();

  private OwnDescriptions() {}

  /** Reads {@code tools/src/main/resources/importers/PLATFORM.txt}. */
  public static OwnDescriptions of(String platform) throws IOException {
    String resource = "/importers/" + platform + ".txt";
    try (InputStream in = OwnDescriptions.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException("there is no resource " + resource);
      }
      return parse(new String(in.readAllBytes(), UTF_8));
    }
  }

  public static OwnDescriptions parse(String text) {
    OwnDescriptions descriptions = new OwnDescriptions();
    Entry entry = null;
    for (String line : text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      if (!line.startsWith(" ")) {
        String[] parts = line.split(" +", 2);
        entry = new Entry(parts.length > 1 ? parts[1].strip() : "", new ArrayList<>());
        if (descriptions.entries.put(parts[0], entry) != null) {
          throw new IllegalArgumentException(parts[0] + " is described twice");
        }
      } else if (entry != null && line.strip().startsWith("@")) {
        entry.tags().add(line.strip());
      } else {
        throw new IllegalArgumentException("expected a tag below a name, found: " + line.strip());
      }
    }
    return descriptions;
  }

  public void mergeInto(List<? extends ApiEntry> declarations) {
    mergeInto(declarations, UnaryOperator.identity());
  }

  /** As above, where {@code key} turns a path such as {@code Entity.Find} into its entry's name. */
  public void mergeInto(List<? extends ApiEntry> declarations, UnaryOperator<String> key) {
    merge(declarations, "", key);
  }

  /** The names that matched nothing so far: misspelt, or gone from the game. */
  public List<String> unused() {
    return entries.keySet().stream().filter(name -> !used.contains(name)).toList();
  }

  private void merge(
      List<? extends ApiEntry> declarations, String prefix, UnaryOperator<String> key) {
    for (ApiEntry declaration : declarations) {
      String path = prefix + declaration.name();
      Entry entry = entries.get(key.apply(path));
      if (entry != null) {
        used.add(key.apply(path));
        if (!entry.description().isEmpty()) {
          declaration.describe(entry.description());
        }
        entry.tags().forEach(tag -> apply(tag, declaration));
      }
      if (declaration instanceof Owner owner) {
        merge(owner.members(), path + ".", key);
      }
    }
  }

  private static void apply(String tag, ApiEntry declaration) {
    Matcher typed = TYPED.matcher(tag);
    if (!typed.matches()) {
      declaration.tag(tag);
    } else if (declaration instanceof Slot slot && typed.group(1).equals("type")) {
      slot.withType(typed.group(2));
    } else if (declaration instanceof ApiFunction routine && typed.group(1).equals("returns")) {
      routine.returns(typed.group(2));
    } else if (declaration instanceof ApiFunction routine && typed.group(1).equals("param")) {
      routine
          .parameters()
          .replaceAll(p -> p.name().equals(typed.group(3)) ? p.withType(typed.group(2)) : p);
    } else {
      throw new IllegalArgumentException(tag + " does not suit " + declaration.name());
    }
  }
}
