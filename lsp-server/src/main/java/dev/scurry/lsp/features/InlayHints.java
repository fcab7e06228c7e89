package dev.scurry.lsp.features;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shows what the code does not: the parameter that a literal is for, and the type of a local. */
public final class InlayHints {
  /** The label is ready to show: {@code "speed:"} or {@code ": Player"}. */
  public record Hint(int offset, String label, boolean isType) {}

  /** The arguments that get their parameter's name. */
  public enum Arguments {
    NONE,
    LITERALS,
    ALL
  }

  /** The hints that the user wants. */
  public record Choice(Arguments named, boolean showsTypes) {}

  /** A longer type would push the code out of view. The hover has it. */
  private static final int MAX_TYPE_LENGTH = 40;

  private final Document document;
  private final Span range;
  private final Choice choice;
  private final Semantics semantics;
  private final List<Hint> hints = new ArrayList<>();

  private InlayHints(Project project, Document document, Span range, Choice choice) {
    this.document = document;
    this.range = range;
    this.choice = choice;
    this.semantics = Semantics.of(project);
  }

  public static List<Hint> in(Project project, Document document, Span range, Choice choice) {
    InlayHints search = new InlayHints(project, document, range, choice);
    search.visit(document.tree().root());
    return search.hints.stream()
        .filter(hint -> range.touches(Span.at(hint.offset())))
        .sorted(Comparator.comparingInt(Hint::offset))
        .toList();
  }

  private void visit(Node node) {
    Cancellation.check();
    switch (node.kind()) {
      case CALL -> nameArguments(node);
      case FOREACH_STATEMENT -> node.children(Kind.IDENTIFIER).forEach(name -> showType(name, ""));
      case VARIABLE -> {
        Stmt.Declarator local = new Stmt.Declarator(node);
        Node name = local.nameToken();
        Expr value = local.value();
        if (name != null && value != null && !showsItsType(value)) {
          Node tip = NamePaths.tip(value.node());
          showType(name, tip.is(Kind.CALL) ? CallSites.calleeName(tip) : "");
        }
      }
      default -> {}
    }
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.childCount() > 0 && Span.of(child).touches(range)) {
        visit(child);
      }
    }
  }

  /** In {@code local hero = Hero()} the callee already says it. */
  private void showType(Node name, String callee) {
    if (!choice.showsTypes()) {
      return;
    }
    Type type = semantics.typeOf(new Declaration(document, name));
    String label = type.isUnknown() ? "" : semantics.label(type);
    if (!label.isEmpty() && !label.equals(callee) && label.length() <= MAX_TYPE_LENGTH) {
      hints.add(new Hint(name.end(), ": " + label, true));
    }
  }

  private void nameArguments(Node call) {
    List<Expr> arguments = new Link.Call(call).arguments();
    if (arguments.stream().noneMatch(this::isNamed)) {
      return;
    }
    List<Signature> callees = semantics.signatures(document, call);
    // print("a") and list.append(1) explain themselves.
    if (callees.isEmpty() || (callees.get(0).document().isBuiltIn() && arguments.size() == 1)) {
      return;
    }
    for (int i = 0; i < arguments.size(); i++) {
      String name = agreedName(callees, i);
      boolean saysItAlready =
          NamePaths.name(arguments.get(i).node()).equalsIgnoreCase(name)
              && !isLiteral(arguments.get(i));
      if (!name.isEmpty() && isNamed(arguments.get(i)) && !saysItAlready) {
        hints.add(new Hint(arguments.get(i).start(), name + ":", false));
      }
    }
  }

  private boolean isNamed(Expr argument) {
    return choice.named() == Arguments.ALL
        || (choice.named() == Arguments.LITERALS && isLiteral(argument));
  }

  /** The name of a parameter, if every function that the call may run has the same. */
  private static String agreedName(List<Signature> callees, int index) {
    List<String> names =
        callees.stream()
            .map(Signature::parameters)
            .map(parameters -> index < parameters.size() ? parameters.get(index).name() : "")
            .distinct()
            .toList();
    // A name such as `arg1` is all that a draft or an importer knew, and says nothing.
    return names.size() == 1 && !names.get(0).matches("arg\\d+") ? names.get(0) : "";
  }

  private static boolean isLiteral(Expr value) {
    return switch (value.kind()) {
      case INTEGER, FLOAT, STRING, TRUE, FALSE, NULL -> true;
      case UNARY -> isLiteral(((Expr.Unary) value).operand());
      default -> false;
    };
  }

  private static boolean showsItsType(Expr value) {
    return switch (value.kind()) {
      case TABLE, ARRAY, FUNCTION_EXPRESSION, LAMBDA, CLASS_EXPRESSION, MISSING -> true;
      default -> isLiteral(value);
    };
  }
}
