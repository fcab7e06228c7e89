package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads the members between the braces of a table, class or enum, once for each version of a file.
 */
final class LiteralMembers {
  private static final Derived<Document, Map<Node, Map<String, List<Declaration>>>> READ =
      new Derived<>(document -> new ConcurrentHashMap<>());

  private LiteralMembers() {}

  static Map<String, List<Declaration>> membersOf(Document document, Node literal) {
    return document.derived(READ).computeIfAbsent(literal, unused -> read(document, literal));
  }

  private static Map<String, List<Declaration>> read(Document document, Node literal) {
    Map<String, List<Declaration>> members = new LinkedHashMap<>();
    Node list = literal.kind().isClass() ? literal.child(Kind.CLASS_BODY) : literal;
    for (Node member : list == null ? List.<Node>of() : list.children()) {
      boolean isMember = member.kind().isMember() || member.is(Kind.ENUM_MEMBER);
      Node name = isMember ? Holders.memberName(member) : null;
      if (name != null) {
        members
            .computeIfAbsent(NamePaths.text(name), unused -> new ArrayList<>(1))
            .add(new Declaration(document, name));
      }
    }
    return members;
  }
}
