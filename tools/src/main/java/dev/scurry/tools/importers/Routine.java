package dev.scurry.tools.importers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, a method or, under the name {@code constructor}, a constructor. */
public final class Routine extends Declaration {
  private final List<Parameter> parameters = new ArrayList<>();
  private @Nullable String result;
  private boolean isStatic;
  private boolean variadic;

  public Routine(String name) {
    super(name);
  }

  public Routine parameter(Parameter parameter) {
    parameters.add(parameter);
    return this;
  }

  public Routine parameter(String name, String type) {
    return parameter(Parameter.required(name, type));
  }

  /** Null says that it returns nothing. */
  public Routine returns(@Nullable String type) {
    result = type;
    return this;
  }

  public Routine makeStatic() {
    isStatic = true;
    return this;
  }

  public Routine makeVariadic() {
    variadic = true;
    return this;
  }

  @Override
  public Routine tag(String tag) {
    super.tag(tag);
    return this;
  }

  /** The list itself, so that an importer may revise it. */
  public List<Parameter> parameters() {
    return parameters;
  }

  public @Nullable String result() {
    return result;
  }

  public boolean isStatic() {
    return isStatic;
  }

  public boolean isVariadic() {
    return variadic;
  }
}
