package dev.scurry.lsp.checks.names;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A use of something whose doc comment says {@code @deprecated}. */
public final class DeprecatedName implements Check {
  private static final String TAG = "deprecated";
  private static final int LONGEST_HEADER = 12;

  /** Files by the names that follow such a comment. Only those names are worth resolving. */
  public static final Index SUSPECTS = new Index(DeprecatedName::suspectsIn);

  @Override
  public void run(Findings findings) {
    Set<String> suspects = findings.project().keys(SUSPECTS);
    if (suspects.isEmpty()) {
      return;
    }
    Semantics semantics = Semantics.of(findings.project());
    for (Kind kind : List.of(Kind.NAME, Kind.MEMBER_ACCESS, Kind.ROOT_ACCESS)) {
      for (Node node : findings.nodes(kind)) {
        Node name = NamePaths.nameToken(node);
        if (name != null && suspects.contains(name.text()) && !NameTokens.declares(name)) {
          check(findings, semantics, name);
        }
      }
    }
  }

  private static void check(Findings findings, Semantics semantics, Node name) {
    List<Declaration> declarations =
        semantics.resolveExactly(findings.document(), name).declarations();
    DocComment.Tag tag = declarations.isEmpty() ? null : declarations.get(0).doc().tag(TAG);
    if (tag != null) {
      String reason = tag.text().isEmpty() ? "" : ": " + tag.text();
      findings.report(Code.DEPRECATED, name, "'" + name.text() + "' is deprecated" + reason);
    }
  }

  private static Set<String> suspectsIn(Document document) {
    Set<String> names = new HashSet<>();
    String text = document.text();
    for (int at = text.indexOf(TAG, 1); at >= 0; at = text.indexOf(TAG, at + 1)) {
      boolean isTag = text.charAt(at - 1) == '@' || text.charAt(at - 1) == '\\';
      Node token = isTag ? document.tree().tokenAt(at) : null;
      for (int i = 0; token != null && i < LONGEST_HEADER && !token.is(Kind.LEFT_PAREN); i++) {
        if (NameTokens.isName(token)) {
          names.add(NamePaths.text(token));
        }
        token = token.nextToken();
      }
    }
    return names;
  }
}
