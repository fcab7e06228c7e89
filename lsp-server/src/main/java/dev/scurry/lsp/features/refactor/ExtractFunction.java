package dev.scurry.lsp.features.refactor;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.checks.source.Effect;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moves statements or an expression into a new function, and calls that in their place. */
final class ExtractFunction {
  private final Fragment fragment;
  private final Document document;
  private final Exits exits;
  private final DataFlow flow;
  private final String name;

  private ExtractFunction(Fragment fragment, Exits exits, DataFlow flow, String name) {
    this.fragment = fragment;
    this.document = fragment.document();
    this.exits = exits;
    this.flow = exits == Exits.RETURN ? new DataFlow(flow.inputs(), List.of()) : flow;
    this.name = name;
  }

  static List<Refactoring> from(Project project, Fragment fragment) {
    Exits exits = Exits.of(fragment);
    String name =
        Writing.freshName("extracted", word -> !project.find(Index.MENTIONS, word).isEmpty());
    List<Refactoring> offers = new ArrayList<>();
    for (Destination destination : Destination.around(project, fragment)) {
      if (exits != Exits.TIED && canMove(fragment, destination)) {
        DataFlow.of(fragment, destination::sees)
            .filter(flow -> !fragment.isExpression() || flow.outputs().isEmpty())
            .ifPresent(
                flow ->
                    offers.add(new ExtractFunction(fragment, exits, flow, name).to(destination)));
      }
    }
    return offers;
  }

  /** Constants count from where they are declared, and {@code base} is that of a method's class. */
  private static boolean canMove(Fragment fragment, Destination destination) {
    return fragment.nodes().stream().noneMatch(Effect::declaresAConstant)
        && !Effect.declaresAConstant(destination.neighbour())
        && fragment.first().ancestor(Kind.PARAMETERS) == null
        && (destination.keepsBase() || !fragment.has(node -> node.is(Kind.BASE), true));
  }

  private Refactoring to(Destination destination) {
    Node neighbour = destination.neighbour();
    int start = Math.min(Writing.startWithComments(document, neighbour), fragment.span().start());
    String lineBreak = Layout.lineBreak(document);
    String margin = Layout.indentation(document, neighbour.start());
    String inner = margin + Writing.indentStep(document);
    String brace = hasBraceOnItsOwnLine(neighbour) ? lineBreak + margin + "{" : " {";
    String declaration =
        (destination.keyword() + name + arguments() + brace)
            + (lineBreak + inner + String.join(lineBreak + inner, body(inner)))
            + (lineBreak + margin + "}" + destination.separator() + ending(neighbour))
            + (lineBreak + lineBreak + margin);
    return Refactoring.of(
        destination.title(),
        document,
        destination.doubt(),
        Edit.insert(start, declaration),
        fragment.replacedBy(call()));
  }

  /** What comes next must not be read as more of the declaration. */
  private static String ending(Node neighbour) {
    return (neighbour.kind().isStatement() && "([-+".indexOf(neighbour.text().charAt(0)) >= 0)
        ? ";"
        : "";
  }

  private static boolean hasBraceOnItsOwnLine(Node neighbour) {
    return Stream.of(neighbour.child(Kind.BLOCK), neighbour.child(Kind.CLASS_BODY))
        .anyMatch(body -> body != null && body.leadingTrivia().contains("\n"));
  }

  private String arguments() {
    return flow.inputs().stream()
        .map(LocalVariable::name)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private List<String> body(String indentation) {
    String code = Writing.reindented(fragment, indentation);
    String end = Writing.terminator(document);
    if (fragment.isExpression()) {
      return List.of("return " + code + end);
    }
    List<LocalVariable> outputs = flow.outputs();
    if (outputs.isEmpty()) {
      return List.of(code);
    }
    String table =
        outputs.stream()
            .map(each -> each.name() + " = " + each.name())
            .collect(Collectors.joining(", ", "{ ", " }"));
    return List.of(code, "return " + (outputs.size() == 1 ? outputs.get(0).name() : table) + end);
  }

  private String call() {
    String call = name + arguments();
    if (fragment.isExpression()) {
      return call;
    }
    List<String> statements = new ArrayList<>();
    if (flow.outputs().isEmpty()) {
      statements.add(exits == Exits.RETURN ? "return " + call : call);
    } else if (flow.outputs().size() == 1) {
      statements.add(receive(flow.outputs().get(0), call));
    } else {
      String results = Writing.freshName("results", Index.MENTIONS.keysOf(document)::contains);
      statements.add("local " + results + " = " + call);
      flow.outputs().forEach(each -> statements.add(receive(each, results + "." + each.name())));
    }
    String between =
        Writing.terminator(document)
            + Layout.lineBreak(document)
            + Layout.indentation(document, fragment.first().start());
    return String.join(between, statements)
        + Writing.terminatorBefore(document, requireNonNull(fragment.last().nextToken()));
  }

  private String receive(LocalVariable output, String value) {
    return (flow.inputs().contains(output) ? "" : "local ") + output.name() + " = " + value;
  }
}
