package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.declared.OverloadFit;
import dev.scurry.lsp.types.declared.TypeContext;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call runs, and what it returns. */
public final class CallTypes {
  private static final int MOST_NAMESAKES = 8;

  private final Inference in;
  private final BuiltInCalls builtIns;
  private final OverloadFit overloads;

  public CallTypes(Inference inference) {
    this.in = inference;
    this.builtIns = new BuiltInCalls(inference);
    this.overloads = new OverloadFit(inference);
  }

  /** The functions that calling a value runs: for a class, its constructor. */
  public List<Node> targets(Type callee, Node from) {
    List<Node> functions = new ArrayList<>(1);
    for (Value value : callee.values()) {
      Type called =
          value instanceof Value.ClassAt
              ? in.members.typeOf(Type.of(value), "constructor", from)
              : Type.of(value);
      for (Value target : called.values()) {
        if (target instanceof Value.FunctionAt function && !functions.contains(function.node())) {
          functions.add(function.node());
        }
      }
    }
    return functions;
  }

  public List<Node> targets(Node call) {
    return call.hasParent(Kind.CHAIN)
        ? targets(in.typeOf(CallSites.callee(call)), call)
        : List.of();
  }

  /** What the declarations of a call's targets ask for as one argument. */
  public Type expectedAt(Node call, int index) {
    return Type.union(
        targets(call),
        function -> {
          boolean isDeclared = in.documentOf(function).isDeclaration();
          Type type = isDeclared ? in.docTypes.parameter(TypeContext.of(function), index) : null;
          return type == null ? Type.UNKNOWN : type;
        });
  }

  public Type result(Node call, Type callee) {
    Type receiver = receiverOf(call);
    Type special = in.scripts.resultOf(call);
    if (special == null && !isScripted(callee)) {
      special = builtIns.resultOf(call, receiver);
    }
    if (special != null) {
      return special;
    }
    Type called =
        in.speculates && callee.isUnknown() && receiver.isUnknown()
            ? callee.or(namesakesOf(call))
            : callee;
    Type result = overloads.choose(called, call).map(value -> resultOf(value, call, receiver));
    return isTheHostsTable(call, called, result)
        ? result.or(Type.of(new Value.Host(NamePaths.key(call))))
        : result;
  }

  /**
   * A method that few classes have most likely returns what theirs do, whatever it is called on.
   */
  private Type namesakesOf(Node call) {
    String name = CallSites.calleeName(call);
    if (CallSites.callReceiver(call) == null
        || in.slots.countNamed(name) > MOST_NAMESAKES
        || in.members.isBuiltInMethod(name, call)) {
      return Type.UNKNOWN;
    }
    int count = new Link.Call(call).arguments().size();
    return in.contents
        .ofAll(in.slots.named(name, call, MOST_NAMESAKES))
        .keep(
            value ->
                value instanceof Value.FunctionAt function
                    && Signature.of(in.documentOf(function.node()), function.node()).accepts(count))
        .partial();
  }

  /**
   * All the tables that one function of the host's returns count as one, so that a slot which a
   * script adds to an entity's scope is known wherever it gets that scope.
   */
  private boolean isTheHostsTable(Node call, Type callee, Type result) {
    String name = CallSites.calleeName(call);
    if (!in.speculates || name.isEmpty()) {
      return false;
    }
    return callee.isUnknown()
        ? result.isPartial()
            && in.slots.countNamed(name) == 0
            && !in.members.isBuiltInMethod(name, call)
        : result.has(RuntimeType.TABLE)
            && targets(callee, call).stream().allMatch(f -> in.documentOf(f).isDeclaration());
  }

  Type receiverOf(Node call) {
    Node receiver = CallSites.callReceiver(call);
    return receiver == null ? Type.UNKNOWN : in.typeOf(receiver);
  }

  private boolean isScripted(Type callee) {
    for (Value value : callee.values()) {
      if (value instanceof Value.Created made && !in.documentOf(made.node()).isBuiltIn()) {
        return true;
      }
    }
    return false;
  }

  /** The result of a call whose arguments are not known. */
  public Type resultOfCalling(Type callee) {
    return callee.map(value -> resultOf(value, null, Type.UNKNOWN));
  }

  private Type resultOf(Value callee, @Nullable Node call, Type receiver) {
    if (callee instanceof Value.ClassAt type) {
      return Type.of(in.docTypes.instantiate(type, call));
    } else if (callee instanceof Value.FunctionAt function) {
      return in.returns.of(new TypeContext(function.node(), call, receiver));
    } else if (callee instanceof Value.FunctionOf function) {
      return function.result();
    }
    return call == null ? Type.UNKNOWN : ofMetamethod(callee, "_call", call);
  }

  public Type ofMetamethod(Value value, String name, Node from) {
    List<Declaration> methods = in.members.find(value, name, from);
    return in.contents
        .ofAll(methods)
        .partialIf(methods.isEmpty())
        .map(
            method ->
                method instanceof Value.FunctionAt function
                    ? in.returns.of(new TypeContext(function.node(), null, Type.of(value)))
                    : Type.UNKNOWN);
  }
}
