package dev.scurry.lsp.checks.slips;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Finding;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.checks.source.Constants;
import dev.scurry.lsp.checks.source.Effect;
import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.checks.source.Removal;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A key that stands twice in a table, class or enum. The later value silently wins. */
public final class DuplicateKey implements Check {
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
    Document document = findings.document();
    boolean isHarmless = haveOneValue(earlier.whole(), later.whole(), document);
    String message =
        isHarmless
            ? "duplicate key %s: line %d gives it the same value"
            : "duplicate key %s: this replaces the value on line %d";
    Finding finding =
        findings.report(
            Code.DUPLICATE_KEY,
            later.key(),
            message.formatted(Layout.quote(later.key()), line),
            fixes("Remove the entry on line " + line, earlier.whole(), document));
    finding.see(earlier.key(), "the earlier entry");
    if (isHarmless) {
      finding.makeAHint();
    }
  }

  private static boolean haveOneValue(Node earlier, Node later, Document document) {
    Node first = valueOf(earlier);
    Node second = valueOf(later);
    return first != null
        && second != null
        && Constants.areInterchangeable(first, second)
        && Effect.of(first, document.bindings()) != Effect.CHANGES;
  }

  /** Null for a member of an enum that takes the next number. */
  private static @Nullable Node valueOf(Node member) {
    if (member.is(Kind.METHOD)) {
      return member;
    }
    List<Node> parts =
        member.children().stream().filter(part -> part.kind().isExpression()).toList();
    return parts.isEmpty() ? null : parts.get(parts.size() - 1);
  }

  /**
   * Only in an enum is it safe: with one entry less, a table may hold the rest in another order.
   */
  private static Fix[] fixes(String title, Node member, Document document) {
    if (Effect.of(member, document.bindings()) == Effect.CHANGES) {
      return new Fix[0];
    }
    List<Edit> edits = new ArrayList<>(Removal.of(document, member));
    boolean isInEnum = member.is(Kind.ENUM_MEMBER);
    if (isInEnum && valueOf(member) == null) {
      edits.addAll(numbersAfter(member));
    }
    return new Fix[] {new Fix(title, edits).safeIf(isInEnum)};
  }

  /** Writes out the numbers of the members that would otherwise move up by one. */
  private static List<Edit> numbersAfter(Node removed) {
    List<Edit> edits = new ArrayList<>();
    int number = 0;
    for (Node member : Objects.requireNonNull(removed.parent()).children(Kind.ENUM_MEMBER)) {
      Node name = member.child(Kind.IDENTIFIER);
      if (name != null && valueOf(member) == null) {
        if (member.start() > removed.start()) {
          edits.add(Edit.insert(name.end(), " = " + number));
        }
        number++;
      }
    }
    return edits;
  }
}
