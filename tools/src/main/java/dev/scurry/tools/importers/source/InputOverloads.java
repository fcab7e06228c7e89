package dev.scurry.tools.importers.source;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Says, by overloads, that two inputs take code or a function's name as their value. */
final class InputOverloads {
  private InputOverloads() {}

  /** A copy in which they follow each function that takes an input and then a value. */
  static List<ApiEntry> addedTo(List<ApiEntry> declarations) {
    List<ApiEntry> all = new ArrayList<>();
    for (ApiEntry declaration : declarations) {
      all.add(declaration instanceof Owner owner ? withOverloads(owner) : declaration);
      if (declaration instanceof ApiFunction routine) {
        int input =
            routine.parameters().stream().map(Parameter::type).toList().indexOf("string<Input>");
        if (input >= 0 && input + 1 < routine.parameters().size()) {
          all.add(overload(routine, input, "\"RunScriptCode\"", "string<code>"));
          all.add(overload(routine, input, "\"CallScriptFunction\"", "string<function>"));
        }
      }
    }
    return all;
  }

  private static Owner withOverloads(Owner owner) {
    Owner copy = new Owner(owner.form(), owner.name()).extend(owner.base());
    copy.describe(owner.description());
    owner.tags().forEach(copy::tag);
    addedTo(owner.members()).forEach(copy::add);
    return copy;
  }

  private static ApiFunction overload(
      ApiFunction general, int input, String name, String valueType) {
    ApiFunction routine = new ApiFunction(general.name()).returns(general.result());
    routine.describe(general.description());
    List<Parameter> parameters = routine.parameters();
    parameters.addAll(general.parameters());
    parameters.set(input, parameters.get(input).withType(name));
    parameters.set(input + 1, parameters.get(input + 1).withType(valueType));
    return routine;
  }
}
