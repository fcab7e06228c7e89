package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.declared.Overloads;
import dev.scurry.lsp.types.declared.Site;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a call runs, and what it returns. */
public final class Calls {
  private final Inference in;
  private final BuiltInCalls builtIns;
  private final Overloads overloads;

  public Calls(Inference inference) {
    this.in = inference;
    this.builtIns = new BuiltInCalls(inference);
    this.overloads = new Overloads(inference);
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
    return call.hasParent(Kind.CHAIN) ? targets(in.typeOf(Paths.callee(call)), call) : List.of();
  }

  /** What the declarations of a call's targets ask for as one argument. */
  public Type expectedAt(Node call, int index) {
    return Type.union(
        targets(call),
        function -> {
          boolean isDeclared = in.documentOf(function).isDeclaration();
          Type type = isDeclared ? in.docTypes.parameter(Site.of(function), index) : null;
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
    return overloads.choose(callee, call).map(value -> resultOf(value, call, receiver));
  }

  Type receiverOf(Node call) {
    Node receiver = Paths.callReceiver(call);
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
      return in.returns.of(new Site(function.node(), call, receiver));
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
                    ? in.returns.of(new Site(function.node(), null, Type.of(value)))
                    : Type.UNKNOWN);
  }
}
