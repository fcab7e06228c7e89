package dev.scurry.tools.importers.brothers;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Script;
import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.Owner;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The names of all members that scripts declare or use, whatever their owners. */
final class MemberNames {
  private final Set<String> names = new TreeSet<>();

  void add(Script script) {
    collect(script.tree().root());
  }

  private void collect(Node node) {
    boolean namesAMember =
        node.is(Kind.MEMBER_ACCESS) || node.is(Kind.SLOT) || node.is(Kind.METHOD);
    Node name = namesAMember ? node.child(Kind.IDENTIFIER) : null;
    if (name != null) {
      names.add(name.text());
    }
    node.children().forEach(this::collect);
  }

  /** The set of those that the declarations lack. */
  Owner without(List<List<ApiEntry>> declared) {
    Set<String> rest = new TreeSet<>(names);
    declared.forEach(declarations -> remove(declarations, rest));
    return Owner.strings("OtherMember", rest);
  }

  private static void remove(List<ApiEntry> declarations, Set<String> names) {
    for (ApiEntry declaration : declarations) {
      names.remove(declaration.name());
      if (declaration instanceof Owner owner) {
        remove(owner.members(), names);
      }
    }
  }
}
