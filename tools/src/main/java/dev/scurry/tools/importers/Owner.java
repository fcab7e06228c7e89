package dev.scurry.tools.importers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class, table, enum or set of strings, with its members in the order of writing. */
public final class Owner extends ApiEntry {
  /** How it is written. */
  public enum Form {
    CLASS,
    TABLE,
    ENUM,
    /** An array of its members' names. */
    STRINGS,
    /** A table that gives each slot's name the type that is its value. */
    TYPED_STRINGS
  }

  private final Form form;
  private final List<ApiEntry> members = new ArrayList<>();
  private @Nullable String base;

  public Owner(Form form, String name) {
    super(name);
    this.form = form;
  }

  /** A set for {@code string<name>}. */
  public static Owner strings(String name, Iterable<String> strings) {
    Owner set = new Owner(Form.STRINGS, name).tag("@typedef");
    strings.forEach(string -> set.add(Slot.of(string, "null")));
    return set;
  }

  public Owner extend(@Nullable String baseClass) {
    base = baseClass;
    return this;
  }

  public Owner add(ApiEntry member) {
    members.add(member);
    return this;
  }

  @Override
  public Owner tag(String tag) {
    super.tag(tag);
    return this;
  }

  public Form form() {
    return form;
  }

  public @Nullable String base() {
    return base;
  }

  /** The list itself, so that an importer may revise it. */
  public List<ApiEntry> members() {
    return members;
  }
}
