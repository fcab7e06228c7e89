package dev.scurry.syntax.include;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.syntax.Directive;
import dev.scurry.syntax.Directive.Include;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.include.Expansion.Part;
import dev.scurry.syntax.include.Expansion.Place;
import dev.scurry.syntax.include.Expansion.Stretch;
import dev.scurry.text.Encoding;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes an {@link Expansion}. */
public final class Expander {
  /** Files that each include the next twice would else fill any memory. */
  private static final int MAX_INCLUSIONS = 10_000;

  private static final int MAX_LENGTH = 64 << 20;

  /** What an expansion takes from outside the text. */
  public interface Surroundings {
    /** Null if there is no such file. */
    @Nullable SourceText read(Path file) throws IOException;

    /** The text for a placeholder. */
    String valueOf(String name);

    /** An absolute path. */
    Path workingDirectory();
  }

  private final Surroundings surroundings;
  private final ParseOptions options;

  /** Whether all files count as bytes, so that those in different encodings can be one text. */
  private final boolean isBytewise;

  private final StringBuilder text = new StringBuilder();
  private final List<Part> parts = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final Set<Path> included = new HashSet<>();
  private final List<Path> open = new ArrayList<>();

  private Expander(Surroundings surroundings, ParseOptions options, boolean isBytewise) {
    this.surroundings = surroundings;
    this.options = options;
    this.isBytewise = isBytewise;
  }

  /** The path is absolute and normal, or null for a text that is no file. */
  public static Expansion expand(
      @Nullable Path path, SourceText source, ParseOptions options, Surroundings surroundings)
      throws IncludeException {
    Expander expander = new Expander(surroundings, options, source.encoding() == Encoding.BYTES);
    expander.add(path, source);
    if (!expander.isBytewise
        && expander.parts.stream().anyMatch(part -> part.source().encoding() == Encoding.BYTES)) {
      expander = new Expander(surroundings, options, true);
      expander.add(path, source);
    }
    SourceText whole = expander.parts.get(0).source().withText(expander.text.toString());
    return new Expansion(whole, expander.parts, expander.stretches);
  }

  private void add(@Nullable Path path, SourceText given) throws IncludeException {
    SourceText source =
        isBytewise ? SourceText.ofBytes(given.encoding().literalBytes(given.text())) : given;
    int index = parts.size();
    parts.add(new Part(path, source));
    if (path != null) {
      included.add(path);
      open.add(path);
    }
    int copied = 0;
    for (Directive directive : Directive.in(source.text(), options)) {
      copy(index, copied, directive.start());
      if (directive instanceof Include include) {
        follow(parts.get(index), include);
      } else {
        stretches.add(new Stretch(text.length(), new Place(index, directive.start()), false));
        String value = surroundings.valueOf(((Directive.Placeholder) directive).name());
        text.append(isBytewise ? SourceText.ofBytes(value.getBytes(UTF_8)).text() : value);
      }
      copied = directive.end();
    }
    // A NUL ends its own file, and must not end the one around it.
    int zero = source.text().indexOf(0, copied);
    copy(index, copied, zero < 0 ? source.text().length() : zero);
    open.remove(path);
  }

  private void copy(int part, int from, int to) {
    stretches.add(new Stretch(text.length(), new Place(part, from), true));
    text.append(parts.get(part).source().text(), from, to);
  }

  private void follow(Part includer, Include include) throws IncludeException {
    if (parts.size() > MAX_INCLUSIONS
        || text.length() > MAX_LENGTH
        || open.size() > SyntaxTree.MAX_HEIGHT) {
      throw new IncludeException(
          includer, include, "too much is included; '@include once' takes a file only once");
    }
    List<Path> others = List.of(folderOf(parts.get(0)), surroundings.workingDirectory());
    for (Path file : IncludeSearch.candidates(include, folderOf(includer), others)) {
      SourceText source;
      try {
        source = surroundings.read(file);
      } catch (IOException failure) {
        throw new IncludeException(
            includer, include, "cannot include '" + include.path() + "': " + failure.getMessage());
      }
      if (source == null) {
        continue;
      }
      if (!include.isOnce() && open.contains(file)) {
        throw new IncludeException(includer, include, cycleThrough(file));
      }
      if (!include.isOnce() || !included.contains(file)) {
        add(file, source);
      }
      return;
    }
    throw new IncludeException(includer, include, IncludeSearch.absence(include));
  }

  private String cycleThrough(Path file) {
    StringBuilder cycle = new StringBuilder("these files include one another without end: ");
    for (Path link : open.subList(open.indexOf(file), open.size())) {
      cycle.append(link.getFileName()).append(" -> ");
    }
    return cycle.append(file.getFileName()).append("; write '@include once'").toString();
  }

  private Path folderOf(Part part) {
    Path folder = part.path() == null ? null : part.path().getParent();
    return folder == null ? surroundings.workingDirectory() : folder;
  }
}
