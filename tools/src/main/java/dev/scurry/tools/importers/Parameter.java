package dev.scurry.tools.importers;

import org.jspecify.annotations.Nullable;

/**
 * A parameter of a {@link ApiFunction}.
 *
 * @param type as written in a doc comment
 * @param fallback the Squirrel source of its default value, if it is optional
 */
public record Parameter(String name, String type, @Nullable String fallback) {
  public static Parameter required(String name, String type) {
    return new Parameter(name, type, null);
  }

  public Parameter withType(String newType) {
    return new Parameter(name, newType, fallback);
  }
}
