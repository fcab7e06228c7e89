package dev.scurry.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A token or node at its place in a tree. Nodes are made as they are visited, so compare them with
 * {@code equals}. Whitespace and comments belong to the token that follows them.
 *
 * <p>No tree is higher than {@link SyntaxTree#MAX_HEIGHT}, so a walk may recurse over children.
 */
public final class Node {
  private final SyntaxTree tree;
  private final Shape shape;
  private final @Nullable Node parent;
  private final int index;
  private final int fullStart;

  Node(SyntaxTree tree, Shape shape, @Nullable Node parent, int index, int fullStart) {
    this.tree = tree;
    this.shape = shape;
    this.parent = parent;
    this.index = index;
    this.fullStart = fullStart;
  }

  public SyntaxTree tree() {
    return tree;
  }

  public Kind kind() {
    return shape.kind;
  }

  public boolean is(Kind kind) {
    return shape.kind == kind;
  }

  /** The same object for as long as edits leave this node alone. Like code may share one. */
  public Shape shape() {
    return shape;
  }

  /** Whether the parser found an error in this node. */
  public boolean hasErrors() {
    return shape.has(Shape.HAS_ERRORS);
  }

  /** Where the whitespace and comments before this node start. */
  public int fullStart() {
    return fullStart;
  }

  public int start() {
    return fullStart + shape.trivia;
  }

  public int end() {
    return fullStart + shape.width;
  }

  /** Whether the offset is in this node or at either end of it. */
  public boolean touches(int offset) {
    return start() <= offset && offset <= end();
  }

  /** The source of this node. For an identifier or name this allocates nothing. */
  public String text() {
    return is(Kind.NAME) || is(Kind.IDENTIFIER)
        ? shape.name
        : tree.text().substring(start(), end());
  }

  /** The whitespace and comments before this node. */
  public String leadingTrivia() {
    return tree.text().substring(fullStart, start());
  }

  /** The comments before this node, in order. */
  public List<Comment> leadingComments() {
    return Comment.between(tree.text(), fullStart, start());
  }

  public @Nullable Node parent() {
    return parent;
  }

  public boolean hasParent(Kind kind) {
    return parent != null && parent.is(kind);
  }

  /** The nearest node of that kind around this one. */
  public @Nullable Node ancestor(Kind kind) {
    Node node = parent;
    while (node != null && !node.is(kind)) {
      node = node.parent;
    }
    return node;
  }

  public int childCount() {
    return shape.children.length;
  }

  /** How many children are expressions, as the arguments of a call are. */
  public int expressionCount() {
    int count = 0;
    for (Shape child : shape.children) {
      count += child.kind.isExpression() ? 1 : 0;
    }
    return count;
  }

  /** Whether this is of that kind, or any node within it is. */
  public boolean has(Kind kind) {
    return shape.has(kind);
  }

  /**
   * Visits the nodes of some kinds within this one, outer ones first. That is quicker than a walk
   * over children, as it passes over other tokens unseen.
   */
  public void forEach(Predicate<Kind> isWanted, Consumer<Node> action) {
    int offset = fullStart;
    for (int i = 0; i < shape.children.length; i++) {
      Shape child = shape.children[i];
      boolean visits = isWanted.test(child.kind);
      if (visits || child.height > 0) {
        Node node = new Node(tree, child, this, i, offset);
        if (visits) {
          action.accept(node);
        }
        node.forEach(isWanted, action);
      }
      offset += child.width;
    }
  }

  public @Nullable Node firstChild() {
    return childCount() == 0 ? null : new Node(tree, shape.children[0], this, 0, fullStart);
  }

  public @Nullable Node lastChild() {
    if (childCount() == 0) {
      return null;
    }
    Shape last = shape.lastChild();
    return new Node(tree, last, this, childCount() - 1, end() - last.width);
  }

  public @Nullable Node nextSibling() {
    if (parent == null || index + 1 == parent.childCount()) {
      return null;
    }
    return new Node(tree, parent.shape.children[index + 1], parent, index + 1, end());
  }

  public @Nullable Node previousSibling() {
    if (parent == null || index == 0) {
      return null;
    }
    Shape previous = parent.shape.children[index - 1];
    return new Node(tree, previous, parent, index - 1, fullStart - previous.width);
  }

  public List<Node> children() {
    List<Node> children = new ArrayList<>(childCount());
    for (Node child = firstChild(); child != null; child = child.nextSibling()) {
      children.add(child);
    }
    return children;
  }

  /** The children of that kind. */
  public List<Node> children(Kind kind) {
    List<Node> children = new ArrayList<>();
    for (Node child = firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(kind)) {
        children.add(child);
      }
    }
    return children;
  }

  /** The first child of that kind. */
  public @Nullable Node child(Kind kind) {
    int offset = fullStart;
    for (int i = 0; i < shape.children.length; i++) {
      Shape child = shape.children[i];
      if (child.kind == kind) {
        return new Node(tree, child, this, i, offset);
      }
      offset += child.width;
    }
    return null;
  }

  /** The child that holds the character at that offset, in its text or its leading trivia. */
  public @Nullable Node childAt(int offset) {
    int childStart = fullStart;
    for (int i = 0; i < shape.children.length && childStart <= offset; i++) {
      Shape child = shape.children[i];
      if (offset < childStart + child.width) {
        return new Node(tree, child, this, i, childStart);
      }
      childStart += child.width;
    }
    return null;
  }

  /** The next token that has text, or else the end of the file; null after that. */
  public @Nullable Node nextToken() {
    for (Node node = this; node != null; node = node.parent) {
      for (Node next = node.nextSibling(); next != null; next = next.nextSibling()) {
        if (next.shape.width > 0 || next.is(Kind.END_OF_FILE)) {
          return next.tokenAt(next.fullStart);
        }
      }
    }
    return null;
  }

  /** The last token with text before this node. */
  public @Nullable Node previousToken() {
    for (Node node = this; node != null; node = node.parent) {
      for (Node before = node.previousSibling();
          before != null;
          before = before.previousSibling()) {
        if (before.shape.width > 0) {
          return before.tokenAt(before.end() - 1);
        }
      }
    }
    return null;
  }

  /** The innermost node here that holds the offset, which is a token if any node does. */
  public Node tokenAt(int offset) {
    Node node = this;
    for (Node child = childAt(offset); child != null; child = child.childAt(offset)) {
      node = child;
    }
    return node;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node
        && node.tree == tree
        && node.shape == shape
        && node.fullStart == fullStart;
  }

  @Override
  public int hashCode() {
    return 31 * fullStart + shape.width;
  }

  /** The structure as an S-expression, for tests and debugging. */
  @Override
  public String toString() {
    if (kind().isToken()) {
      return start() == end() ? kind().name() : text();
    }
    StringBuilder out = new StringBuilder("(").append(kind().name());
    for (Node child : children()) {
      out.append(' ').append(child);
    }
    return out.append(')').toString();
  }
}
