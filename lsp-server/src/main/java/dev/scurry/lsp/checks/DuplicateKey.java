package dev.scurry.lsp.checks;

import dev.scurry.lsp.workspace.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A key that stands twice in a table, class or enum. The later value silently wins. */
final class DuplicateKey implements Check {
  private record Entry(Node whole, Node key) {}

  @Override
  public void run(Findings findings) {
    for (Kind kind : List.of(Kind.TABLE, Kind.CLASS_BODY, Kind.ENUM_DECLARATION)) {
      for (Node container : findings.nodes(kind)) {
        if (!container.hasErrors()) {
          check(container, findings);
        }
      }
    }
  }

  private static void check(Node container, Findings findings) {
    Map<String, Entry> seen = new HashMap<>();
    for (Node member = container.firstChild(); member != null; member = member.nextSibling()) {
      Node key = member.child(Kind.IDENTIFIER);
      String value = key == null ? null : Constants.keyOfName(key.text());
      if (member.is(Kind.COMPUTED_SLOT)) {
        Expr computed = new Member.ComputedSlot(member).key();
        key = computed.node();
        value = Constants.keyOf(computed);
      }
      if (key != null && value != null) {
        Entry entry = new Entry(member, key);
        Entry earlier = seen.put(value, entry);
        if (earlier != null) {
          report(earlier, entry, findings);
        }
      }
    }
  }

  private static void report(Entry earlier, Entry later, Findings findings) {
    int line = findings.lineOf(earlier.key());
    String message = "duplicate key %s: this replaces the value on line %d";
    Span dead = Layout.withItsLines(findings.document(), Span.of(earlier.whole()));
    findings.report(
        Code.DUPLICATE_KEY,
        later.key(),
        message.formatted(Layout.quote(later.key()), line),
        Fix.replace("Remove the entry on line " + line, dead, ""));
  }
}
