package dev.scurry.tools.importers.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Parameter;
import dev.scurry.tools.importers.Slot;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one of our listings: the facts that no file offers in a form to extract, and richer types
 * for those that one does.
 *
 * <pre>
 * class Area extends Base like CTFNavArea    the indented lines below are its members
 *   GetCenter GetID                          names declared as in the model (under `like`)
 *   Contains(point: Vector, slack: float = 0.0, ...): bool
 * {@literal @}scoped self: CBaseEntity       a value of a type; any line may start with tags
 * EASY=0 HARD=2                              values
 * </pre>
 */
final class Listing {
  private static final Pattern CLASS =
      Pattern.compile("class (\\w+)(?: extends (\\w+))?(?: like (\\w+))?");
  private static final Pattern TYPED = Pattern.compile("(\\w+): (.+?)(?: = (\\S+))?");
  private static final Pattern FUNCTION = Pattern.compile("\\w+\\(.*");

  private final ImportedApi api;
  private final ImportedApi model;
  private @Nullable String owner;
  private @Nullable String modelOwner;

  private Listing(ImportedApi api, ImportedApi model) {
    this.api = api;
    this.model = model;
  }

  /** Adds {@code importers/source/NAME.api} to an API. */
  static ImportedApi apply(String name, ImportedApi api, ImportedApi model) throws IOException {
    String resource = "/importers/source/" + name + ".api";
    try (InputStream in = Listing.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IOException("there is no resource " + resource);
      }
      return parse(new String(in.readAllBytes(), UTF_8), api, model);
    }
  }

  static ImportedApi parse(String text, ImportedApi api, ImportedApi model) throws IOException {
    Listing listing = new Listing(api, model);
    for (String line : text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      listing.read(line);
    }
    return api;
  }

  private void read(String line) throws IOException {
    if (!line.startsWith(" ")) {
      owner = null;
      modelOwner = null;
    }
    List<String> tags = new ArrayList<>();
    String rest = line.strip();
    while (rest.startsWith("@")) {
      tags.add(rest.substring(0, rest.indexOf(' ')));
      rest = rest.substring(rest.indexOf(' ') + 1);
    }
    Matcher heading = CLASS.matcher(rest);
    if (heading.matches()) {
      owner = heading.group(1);
      modelOwner = heading.group(3) == null ? owner : heading.group(3);
      Owner opened = api.classNamed(heading.group(1));
      opened.extend(heading.group(2) == null ? opened.base() : heading.group(2));
      tags.forEach(opened::tag);
      return;
    }
    for (ApiEntry declaration : declarations(rest)) {
      tags.forEach(declaration::tag);
      api.put(owner, declaration);
    }
  }

  private List<ApiEntry> declarations(String line) throws IOException {
    if (FUNCTION.matcher(line).matches()) {
      return List.of(function(line));
    }
    Matcher typed = TYPED.matcher(line);
    if (typed.matches()) {
      String value = typed.group(3) == null ? "null" : typed.group(3);
      return List.of(Slot.of(typed.group(1), value).withType(typed.group(2)));
    }
    List<ApiEntry> all = new ArrayList<>();
    for (String word : line.split(" +", -1)) {
      String[] parts = word.split("=", 2);
      all.add(parts.length == 2 ? Slot.of(parts[0], parts[1]) : borrowed(word));
    }
    return all;
  }

  private ApiEntry borrowed(String name) throws IOException {
    return model
        .find(modelOwner, name)
        .orElseThrow(
            () -> new IOException("a listing borrows " + name + ", which its model lacks"));
  }

  private static ApiFunction function(String line) throws IOException {
    int open = line.indexOf('(');
    int close = Text.closing(line, open);
    ApiFunction routine = new ApiFunction(line.substring(0, open));
    for (String item : Text.items(line.substring(open + 1, close))) {
      Matcher typed = TYPED.matcher(item);
      if (item.equals("...")) {
        routine.makeVariadic();
      } else if (typed.matches()) {
        routine.parameter(new Parameter(typed.group(1), typed.group(2), typed.group(3)));
      } else {
        throw new IOException("a parameter has no type in: " + line);
      }
    }
    return routine.returns(line.startsWith("): ", close) ? line.substring(close + 3) : null);
  }
}
