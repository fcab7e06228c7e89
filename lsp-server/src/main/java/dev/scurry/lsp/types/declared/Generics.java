package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.values.ElementTypes;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Binds the variables that {@code @template} declares, from a call's arguments or its receiver. */
final class Generics {
  /** In the standard library's methods this needs no tag, and is the receiver's element. */
  private static final String ELEMENT = "T";

  private final Inference in;

  Generics(Inference inference) {
    this.in = inference;
  }

  /** Null if the name is no template variable there. */
  @Nullable Type valueOf(String name, TypeContext site) {
    Node declaration = site.declaration();
    if (variablesOf(declaration).contains(name)) {
      return fromArguments(name, declaration, site.call());
    }
    if (name.equals(ELEMENT) && in.documentOf(declaration).isBuiltIn()) {
      return in.elements.valuesOf(site.receiver());
    }
    Node body = declaration.kind().isMember() ? declaration.parent() : null;
    Node type = body != null && body.is(Kind.CLASS_BODY) ? body.parent() : null;
    int index = type == null ? -1 : variablesOf(type).indexOf(name);
    if (index < 0) {
      return null;
    }
    return site.receiver()
        .map(
            value ->
                value instanceof Value.InstanceOf of && index < of.arguments().size()
                    ? of.arguments().get(index)
                    : Type.UNKNOWN);
  }

  List<Type> argumentsOf(Value.ClassAt type, @Nullable Node call) {
    List<String> variables = variablesOf(type.node());
    if (variables.isEmpty()) {
      return List.of();
    }
    List<Node> constructors = in.calls.targets(Type.of(type), type.node());
    return variables.stream()
        .map(
            name ->
                constructors.isEmpty()
                    ? Type.UNKNOWN
                    : fromArguments(name, constructors.get(0), call))
        .toList();
  }

  private List<String> variablesOf(Node declaration) {
    Document document = in.documentOf(declaration);
    if (Comments.tag(document, declaration, "template") == null) {
      return List.of();
    }
    return Comments.of(document, declaration).tags().stream()
        .filter(tag -> tag.name().equals("template"))
        .flatMap(tag -> Arrays.stream((tag.subject() + " " + tag.text()).split("\\s*,\\s*")))
        .map(words -> words.split(" ", 2)[0])
        .toList();
  }

  /** A callback's result counts last, as its own parameters may be typed by the same variable. */
  private Type fromArguments(String name, Node function, @Nullable Node call) {
    List<Expr> arguments = call == null ? List.of() : new Link.Call(call).arguments();
    for (boolean wantsCallbacks : new boolean[] {false, true}) {
      Type bound = Type.NOTHING;
      boolean isBound = false;
      for (int i = 0; i < arguments.size(); i++) {
        DocType written = in.docTypes.writtenParameter(function, i);
        Node argument = arguments.get(i).node();
        Type part =
            written == null || (written instanceof DocType.Function) != wantsCallbacks
                ? null
                : match(name, written, () -> in.typeOf(argument));
        if (part != null) {
          bound = bound.or(part);
          isBound = true;
        }
      }
      if (isBound) {
        return bound;
      }
    }
    return Type.UNKNOWN;
  }

  /** The part of a given type that stands where the variable does; null if it stands nowhere. */
  private @Nullable Type match(String name, DocType written, Supplier<Type> given) {
    if (written instanceof DocType.Name plain) {
      return plain.path().equals(name) ? given.get() : null;
    } else if (written instanceof DocType.ArrayOf array) {
      return match(name, array.element(), () -> in.elements.valuesOf(given.get()));
    } else if (written instanceof DocType.TableOf table) {
      Type value = match(name, table.value(), () -> in.elements.valuesOf(given.get()));
      return value != null
          ? value
          : match(name, table.key(), () -> ElementTypes.keysOf(given.get()));
    } else if (written instanceof DocType.Function function) {
      return match(name, function.result(), () -> in.calls.resultOfCalling(given.get()));
    } else if (written instanceof DocType.Union union) {
      return union.alternatives().stream()
          .map(each -> match(name, each, () -> given.get().withoutNull()))
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(null);
    }
    return null;
  }
}
