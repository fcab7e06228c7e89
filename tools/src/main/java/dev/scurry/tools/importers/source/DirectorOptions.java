package dev.scurry.tools.importers.source;

import static java.util.stream.Collectors.joining;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import dev.scurry.tools.importers.Slot;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Collects the keys that Left 4 Dead 2's own scripts give its director, with their types. */
final class DirectorOptions {
  private static final List<String> TABLES =
      List.of("DirectorOptions", "MutationOptions", "MapOptions", "SessionOptions");

  private final Map<String, Set<String>> types = new TreeMap<>();

  /** Declares each table of options. A script may put keys of its own in one. */
  static void addTo(ImportedApi api, List<String> scripts) {
    DirectorOptions options = new DirectorOptions();
    scripts.forEach(text -> options.visit(SyntaxTree.parse(text, Dialect.V3_0).root()));
    for (String table : TABLES) {
      api.put(null, Slot.typed(table, options.asRecord() + "|table").tag("@scoped"));
    }
  }

  private void visit(Node node) {
    Node table = node.is(Kind.ASSIGNMENT) ? node.child(Kind.TABLE) : null;
    if (table != null && TABLES.contains(new Expr.Assignment(node).target().node().text())) {
      table.children(Kind.SLOT).forEach(slot -> add(new Member.Slot(slot)));
    }
    node.children().forEach(this::visit);
  }

  /** The director's keys are capitalised or start with {@code cm_}, unlike a script's helpers. */
  private void add(Member.Slot slot) {
    String type = typeOf(slot.value().node());
    if (!type.isEmpty() && slot.name().matches("(cm_|[A-Z])\\w+")) {
      types.computeIfAbsent(slot.name(), unused -> new TreeSet<>()).add(type);
    }
  }

  private static String typeOf(Node value) {
    return switch (value.kind()) {
      case INTEGER, FLOAT, UNARY, BINARY, NAME -> "number";
      case TRUE, FALSE -> "bool";
      case STRING -> "string";
      default -> "";
    };
  }

  private String asRecord() {
    return types.entrySet().stream()
        .map(key -> key.getKey() + "?: " + String.join("|", key.getValue()))
        .collect(joining(", ", "{ ", " }"));
  }
}
