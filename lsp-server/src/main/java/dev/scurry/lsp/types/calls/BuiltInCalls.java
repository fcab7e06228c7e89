package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import org.jspecify.annotations.Nullable;

/** The built-in functions whose result is more than a doc comment can say. */
final class BuiltInCalls {
  private final Inference in;

  BuiltInCalls(Inference inference) {
    this.in = inference;
  }

  /** Null for any other call. */
  @Nullable Type resultOf(Node call, Type receiver) {
    Node written = CallSites.callReceiver(call);
    String name = CallSites.calleeName(call);
    boolean isMethod = written != null && !written.is(Kind.THIS);
    return isMethod ? ofMethod(name, receiver) : ofFunction(name, call);
  }

  private @Nullable Type ofFunction(String name, Node call) {
    return switch (name) {
      case "getroottable", "getconsttable" -> Type.ROOT;
      case "array" -> Type.of(new Value.ArrayAt(call));
      case "weakref" -> in.environments.thisAt(call).partial();
      default -> null;
    };
  }

  private @Nullable Type ofMethod(String name, Type receiver) {
    return switch (name) {
      case "bindenv", "setdelegate" -> receiver.map(Type::of);
      case "ref" -> receiver.keep(value -> value != RuntimeType.WEAKREF).partial();
      // A weak reference that is stored in a slot reads as its object.
      case "weakref" -> receiver.or(Type.of(RuntimeType.WEAKREF));
      case "call", "pcall", "acall", "pacall", "instance" ->
          receiver.has(RuntimeType.THREAD) ? null : in.calls.resultOfCalling(receiver);
      case "getclass" -> receiver.map(value -> Type.of(value.holder())).partial();
      case "getbase", "getdelegate" -> in.ancestry.parentsOf(receiver).partial();
      case "rawget", "rawdelete" -> in.elements.valuesOf(receiver).partial();
      case "values" -> Type.of(new Value.ArrayOf(in.elements.valuesOf(receiver))).partial();
      case "tostring", "tolower", "toupper" -> receiver.isUnknown() ? Type.STRING.partial() : null;
      case "len", "tointeger" -> receiver.isUnknown() ? Type.INTEGER.partial() : null;
      case "tofloat" -> receiver.isUnknown() ? Type.FLOAT.partial() : null;
      default -> null;
    };
  }
}
