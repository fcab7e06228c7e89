package dev.scurry.platform;

import org.jspecify.annotations.Nullable;

/** The forms of the addresses in a game's own reference. Each is empty if it is not known. */
public record Reference(String global, String member) {
  static final Reference NONE = new Reference("", "");

  /** The page of a global, or of a member if it has an owner; null if there is no telling. */
  public @Nullable String linkTo(@Nullable String owner, String name) {
    String form = owner == null ? global : member;
    return form.isEmpty()
        ? null
        : form.replace("{name}", name).replace("{owner}", owner == null ? name : owner);
  }
}
