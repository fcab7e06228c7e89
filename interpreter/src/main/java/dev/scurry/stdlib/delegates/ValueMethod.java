package dev.scurry.stdlib.delegates;

import static dev.scurry.stdlib.builtin.Definition.named;

import dev.scurry.runtime.SqString;
import dev.scurry.runtime.WeakRef;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Generator;
import dev.scurry.vm.operations.Operators;
import java.util.Locale;

/** The two methods that all values have, and the only other one of generators and of weakrefs. */
enum ValueMethod implements Builtin {
  WEAKREF(named("weakref", 1, "")),
  TO_STRING(named("tostring", 1, ".")),
  GENERATOR_STATUS(named("getstatus", 1, "g")),
  WEAKREF_TARGET(named("ref", 1, "r"));

  private final Definition definition;

  ValueMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  /** The word by which scripts know the status of a generator or a thread. */
  static SqString label(Enum<?> status) {
    return SqString.of(status.name().toLowerCase(Locale.ROOT));
  }

  @Override
  public Object call(Arguments arguments) {
    Object self = arguments.get(0);
    return switch (this) {
      case WEAKREF -> arguments.vm().collector.weakRef(self);
      case TO_STRING -> Operators.toString(arguments.thread, self);
      case GENERATOR_STATUS -> label(((Generator) self).status());
      case WEAKREF_TARGET -> ((WeakRef) self).target();
    };
  }
}
