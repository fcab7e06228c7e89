package dev.scurry.api.debug;

import dev.scurry.runtime.Chunk;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads from a text what its functions and classes are called, such as {@code Shop.Item.price}. A
 * running script keeps no syntax tree, so the text is parsed again when a name is first needed.
 */
final class DeclaredNames {
  private final Chunk chunk;
  private @Nullable SyntaxTree tree;

  DeclaredNames(Chunk chunk) {
    this.chunk = chunk;
  }

  @Nullable String ofFunctionAt(int offset) {
    return nameAt(offset, Kind::isFunction);
  }

  @Nullable String ofClassAt(int offset) {
    return nameAt(offset, Kind::isClass);
  }

  private synchronized @Nullable String nameAt(int offset, Predicate<Kind> wanted) {
    if (tree == null) {
      ParseOptions options = ParseOptions.of(chunk.dialect).with(chunk.source.encoding());
      tree = SyntaxTree.parse(chunk.source.text(), options);
    }
    Node node = tree.tokenAt(offset);
    while (node != null && !wanted.test(node.kind())) {
      node = node.parent();
    }
    List<String> path = node == null ? List.of() : pathOf(node);
    return path.isEmpty() ? null : String.join(".", path);
  }

  /** The names that lead to a declaration or an expression; none if nothing names it. */
  private static List<String> pathOf(Node node) {
    return switch (node.kind()) {
      case FUNCTION_DECLARATION, LOCAL_FUNCTION, VARIABLE -> identifiers(node);
      case CLASS_DECLARATION -> target(new Stmt.ClassDeclaration(node).target().node());
      case METHOD, SLOT -> member(node);
      default -> given(node);
    };
  }

  /** The name that an expression gets from what it is assigned to. */
  private static List<String> given(Node value) {
    Node holder = value.parent();
    if (holder == null) {
      return List.of();
    }
    return switch (holder.kind()) {
      case ASSIGNMENT -> target(holder.firstChild());
      case VARIABLE, SLOT -> pathOf(holder);
      // A table that is passed to a call makes a class in `Knight <- inherit("unit", {...})`.
      case CALL -> value.is(Kind.TABLE) ? given(holder) : List.of();
      case CHAIN, PARENTHESIZED -> given(holder);
      default -> List.of();
    };
  }

  private static List<String> member(Node member) {
    Node owner = member.parent();
    if (owner != null && owner.is(Kind.CLASS_BODY)) {
      owner = owner.parent();
    }
    List<String> path = new ArrayList<>(owner == null ? List.of() : pathOf(owner));
    path.addAll(identifiers(member));
    return path;
  }

  /** The names in {@code ::a.b.c}. Only those after its last call or index say where it leads. */
  private static List<String> target(@Nullable Node target) {
    if (target == null) {
      return List.of();
    }
    if (!target.is(Kind.CHAIN)) {
      return target.is(Kind.NAME) ? List.of(target.text()) : identifiers(target);
    }
    List<String> path = new ArrayList<>();
    for (Node part : target.children()) {
      List<String> names = target(part);
      if (names.isEmpty()) {
        path.clear();
      }
      path.addAll(names);
    }
    return path;
  }

  private static List<String> identifiers(Node node) {
    return node.children(Kind.IDENTIFIER).stream().map(Node::text).toList();
  }
}
