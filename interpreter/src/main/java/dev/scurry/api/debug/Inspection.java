package dev.scurry.api.debug;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Delegating;
import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Trace;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.WeakRef;
import dev.scurry.stdlib.io.Blob;
import dev.scurry.vm.Generator;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.debug.Activation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A look inside a value that runs no script code and changes nothing. Its lists cost only as much
 * as is read from them, and hold until script code runs again.
 */
public final class Inspection {
  private final Debugger debugger;
  private final VariableLister variables;
  private final Object value;

  Inspection(Debugger debugger, Object value) {
    this.debugger = debugger;
    this.value = value;
    variables = new VariableLister(debugger);
  }

  /** The name of a function or a class, of an instance's class, or of a generator's function. */
  public @Nullable String name() {
    ScriptFunction function = function();
    if (function != null) {
      return function.name();
    }
    if (value instanceof SqFunction hosted) {
      SqString name = hosted.name();
      return name == null ? null : name.toString();
    }
    if (value instanceof Instance instance) {
      return nameOf(instance.owner);
    }
    return value instanceof SqClass type ? nameOf(type) : null;
  }

  /** The code of a closure, of a generator, or that a thread starts with. */
  public @Nullable ScriptFunction function() {
    Object code = value;
    if (value instanceof Generator generator) {
      code = generator.closure;
    } else if (value instanceof SqThread thread) {
      code = thread.body;
    }
    return code instanceof Closure closure ? debugger.functionOf(closure.prototype) : null;
  }

  /** What {@code getstatus()} answers for a generator or a thread. */
  public @Nullable String status() {
    if (value instanceof Generator generator) {
      return generator.status().name().toLowerCase(Locale.ROOT);
    }
    return value instanceof SqThread thread
        ? thread.status().name().toLowerCase(Locale.ROOT)
        : null;
  }

  /**
   * The slots of a table, the members of a class or an instance, the free variables of a closure,
   * or the locals of a suspended generator.
   */
  public List<Variable> members() {
    if (value instanceof Table table) {
      return variables.slots(table);
    }
    if (value instanceof Instance instance) {
      return variables.members(instance);
    }
    if (value instanceof SqClass type) {
      return variables.members(type);
    }
    if (value instanceof Closure closure) {
      return variables.captured(closure);
    }
    Activation call = suspendedCall();
    return call == null ? List.of() : variables.locals(call);
  }

  /** The elements of an array, or the bytes of a blob. */
  public List<Variable> elements() {
    if (value instanceof SqArray array) {
      return variables.elements(array);
    }
    return value instanceof Instance instance && instance.hostData instanceof Blob blob
        ? variables.bytes(instance, blob)
        : List.of();
  }

  /**
   * The objects that it is tied to, each under one of the keys {@code delegate}, {@code class},
   * {@code base}, {@code attributes}, {@code target}, {@code this} and {@code function}.
   */
  public List<Variable> links() {
    List<Variable> links = new ArrayList<>();
    if (value instanceof Delegating object) {
      variables.link(links, "delegate", object.delegate());
    } else if (value instanceof Instance instance) {
      variables.link(links, "class", instance.owner);
    } else if (value instanceof SqClass type) {
      variables.link(links, "base", type.base);
      variables.link(links, "attributes", type.attributes == Null.NULL ? null : type.attributes);
    } else if (value instanceof WeakRef reference) {
      variables.link(links, "target", reference.target());
    } else if (value instanceof SqFunction function && function.environment != null) {
      variables.link(links, "this", function.environment.target());
    } else if (value instanceof Generator generator) {
      Activation call = suspendedCall();
      variables.link(links, "this", call == null ? null : call.get(0));
      variables.link(links, "function", generator.closure);
    } else if (value instanceof SqThread thread && thread.body != Null.NULL) {
      variables.link(links, "function", thread.body);
    }
    return links;
  }

  /** The methods that every value of its type has, such as {@code len}. */
  public List<Variable> builtInMethods() {
    return variables.slots(debugger.vm.defaultDelegate(Type.of(value)));
  }

  private @Nullable Activation suspendedCall() {
    return value instanceof Generator generator ? Activation.ofSuspended(generator) : null;
  }

  /** A class is called what its declaration calls it, or else what the root table does. */
  private @Nullable String nameOf(SqClass type) {
    Trace.Entry origin = type.origin;
    if (origin != null && origin.chunk() != null) {
      String declared = debugger.sourceOf(origin.chunk()).names.ofClassAt(origin.offset());
      if (declared != null) {
        return declared;
      }
    }
    Table root = debugger.vm.mainThread.root;
    for (int at = root.nextPosition(0); at != Table.ABSENT; at = root.nextPosition(at + 1)) {
      if (root.valueAt(at) == type && root.keyAt(at) instanceof SqString name) {
        return name.toString();
      }
    }
    return null;
  }
}
