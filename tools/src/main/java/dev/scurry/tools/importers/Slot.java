package dev.scurry.tools.importers;

import org.jspecify.annotations.Nullable;

/** A global, a field, a constant or a member of an enum or set. */
public final class Slot extends ApiEntry {
  private final String value;
  private @Nullable String type;
  private boolean constant;

  private Slot(String name, String value) {
    super(name);
    this.value = value;
  }

  /** One whose value is known, given as Squirrel source. See {@link Literals}. */
  public static Slot of(String name, String value) {
    return new Slot(name, value);
  }

  /** One of which only the type is known. */
  public static Slot typed(String name, String type) {
    return new Slot(name, "null").withType(type);
  }

  public Slot withType(String newType) {
    type = newType;
    return this;
  }

  /** Makes it {@code const} at the top level, and {@code static} in a class. */
  public Slot makeConstant() {
    constant = true;
    return this;
  }

  @Override
  public Slot tag(String tag) {
    super.tag(tag);
    return this;
  }

  public String value() {
    return value;
  }

  public @Nullable String type() {
    return type;
  }

  public boolean isConstant() {
    return constant;
  }
}
