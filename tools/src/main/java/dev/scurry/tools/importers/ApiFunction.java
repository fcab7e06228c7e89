package dev.scurry.tools.importers;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function, a method or, under the name {@code constructor}, a constructor. */
public final class ApiFunction extends ApiEntry {
  private final List<Parameter> parameters = new ArrayList<>();
  private @Nullable String result;
  private boolean isStatic;
  private boolean variadic;

  public ApiFunction(String name) {
    super(name);
  }

  public ApiFunction parameter(Parameter parameter) {
    parameters.add(parameter);
    return this;
  }

  public ApiFunction parameter(String name, String type) {
    return parameter(Parameter.required(name, type));
  }

  /** Null says that it returns nothing. */
  public ApiFunction returns(@Nullable String type) {
    result = type;
    return this;
  }

  public ApiFunction makeStatic() {
    isStatic = true;
    return this;
  }

  public ApiFunction makeVariadic() {
    variadic = true;
    return this;
  }

  @Override
  public ApiFunction tag(String tag) {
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
