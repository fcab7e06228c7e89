package dev.scurry.platform;

import dev.scurry.syntax.Dialect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A platform's own Squirrel.
 *
 * @param preset the dialect that it starts from; null if its scripts have to show that
 * @param libraries those of the standard libraries that it has, beside the base
 * @param builtInsWithout the built-ins that it lacks
 */
public record Language(
    @Nullable Dialect preset, List<String> libraries, List<String> builtInsWithout) {
  private static final List<String> LIBRARIES = List.of("math", "string", "blob", "io", "system");

  static final Language PLAIN = new Language(null, LIBRARIES, List.of());

  /** This language, with what the {@code squirrel} and {@code builtIns} of a platform change. */
  Language changedBy(Settings squirrel, Settings builtIns) throws PlatformException {
    squirrel.allowOnly("dialect", "with", "without");
    builtIns.allowOnly("libraries", "with", "without");
    String name = squirrel.text("dialect", "");
    Dialect named = Dialect.parse(name);
    if (named == null && !name.isEmpty()) {
      throw squirrel.fault("dialect", "must be 2.2, 3.0, 3.1 or 3.2, not '" + name + "'");
    }
    List<String> chosen = builtIns.has("libraries") ? builtIns.texts("libraries") : libraries;
    if (!LIBRARIES.containsAll(chosen)) {
      throw builtIns.fault("libraries", "may hold only " + String.join(", ", LIBRARIES));
    }
    List<String> lacking = new ArrayList<>(builtInsWithout);
    lacking.addAll(builtIns.texts("without"));
    lacking.removeAll(builtIns.texts("with"));
    return new Language(named != null ? named : preset, chosen, List.copyOf(lacking));
  }
}
