package dev.scurry.platform;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The forms of the addresses in a game's own reference. Each is empty if it is not known.
 *
 * @param prefixes the form for the classes whose names start so, and for their members
 */
public record Reference(String global, String member, Map<String, String> prefixes) {
  static final Reference NONE = new Reference("", "", Map.of());

  /** The page of a global, or of a member if it has an owner; null if there is no telling. */
  public @Nullable String linkTo(@Nullable String owner, String name) {
    String outer = owner == null ? name : owner;
    String form = owner == null ? global : member;
    for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
      form = outer.startsWith(prefix.getKey()) ? prefix.getValue() : form;
    }
    return form.isEmpty()
        ? null
        : form.replace("{name}", name)
            .replace("{owner}", outer)
            .replace("{doxygen}", outer.replace("_", "__"));
  }
}
