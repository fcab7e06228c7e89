package dev.scurry.syntax.traits;

import java.util.List;
import java.util.Set;

/**
 * How a host's built-ins differ from those of its release. A name is that of a global, such as
 * {@code format}, or of a method with its owner, such as {@code table.keys}.
 *
 * @param lackedLibraries those of {@link #LIBRARIES} that the host leaves out
 * @param added what it has from such a library, from another release, or from none
 */
public record BuiltInChoice(Set<String> lackedLibraries, Set<String> added, Set<String> removed) {
  public static final List<String> LIBRARIES = List.of("blob", "io", "system", "math", "string");
  public static final BuiltInChoice STANDARD = new BuiltInChoice(Set.of(), Set.of(), Set.of());

  public BuiltInChoice {
    lackedLibraries = Set.copyOf(lackedLibraries);
    added = Set.copyOf(added);
    removed = Set.copyOf(removed);
  }

  public boolean isStandard() {
    return lackedLibraries.isEmpty() && added.isEmpty() && removed.isEmpty();
  }

  public boolean hasLibrary(String library) {
    return !lackedLibraries.contains(library);
  }

  /** Whether the host has a built-in, given whether its release and its libraries bring it. */
  public boolean has(String name, boolean byDefault) {
    return byDefault ? !removed.contains(name) : added.contains(name);
  }
}
