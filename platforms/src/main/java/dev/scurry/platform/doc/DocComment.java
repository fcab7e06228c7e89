package dev.scurry.platform.doc;

import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The comment above a declaration. It is the author's text: whoever shows it must escape it.
 *
 * @param text the description, without comment markers and tags
 */
public record DocComment(String text, List<Tag> tags) {
  /**
   * A line such as {@code @param {string} name what it is for}. Absent parts are empty.
   *
   * @param parsedType what {@code type} says; null if that is empty
   * @param subject the parameter that it is about
   */
  public record Tag(
      String name, String type, @Nullable DocType parsedType, String subject, String text) {}

  public static final DocComment NONE = new DocComment("", List.of());

  /** The comment of a declaration, or of the declaration whose value a node is. */
  public static DocComment of(Node node) {
    Node anchor = anchor(node);
    if (anchor.start() - anchor.fullStart() < 3) {
      return NONE;
    }
    List<Comment> comments = attached(anchor);
    return comments.isEmpty() ? NONE : DocCommentParser.parse(comments);
  }

  /** A quick test that saves parsing: whether the comments before a node hold that word. */
  public static boolean mentions(Node node, String word) {
    Node anchor = anchor(node);
    return anchor.start() - anchor.fullStart() > word.length()
        && anchor.leadingTrivia().contains(word);
  }

  public boolean isEmpty() {
    return text.isEmpty() && tags.isEmpty();
  }

  public @Nullable Tag tag(String name) {
    return tags.stream().filter(tag -> tag.name().equals(name)).findFirst().orElse(null);
  }

  public @Nullable Tag parameter(String name) {
    return tags.stream()
        .filter(tag -> tag.name().equals("param") && tag.subject().equals(name))
        .findFirst()
        .orElse(null);
  }

  /** Whether a node's comment has a tag such as {@code callback}. It is quick if it has not. */
  public static boolean hasTag(Node node, String name) {
    return mentions(node, name) && of(node).tag(name) != null;
  }

  /** Whether a comment before a file's first statement, and apart from it, says it is partial. */
  public static boolean isPartialFile(Node root) {
    Node first = root.tokenAt(0);
    List<Comment> header = new ArrayList<>(first.leadingComments());
    header.removeAll(attached(first));
    return header.stream().anyMatch(comment -> comment.text().contains("@partial"));
  }

  /** The node before which the comment stands. */
  private static Node anchor(Node node) {
    Node anchor = node;
    if (node.kind().isExpression() && !node.is(Kind.ASSIGNMENT)) {
      Node holder = node.parent();
      boolean declares =
          holder != null
              && (holder.kind().isMember()
                  || holder.is(Kind.ASSIGNMENT)
                  || holder.is(Kind.VARIABLE));
      anchor = holder != null && declares ? holder : node;
    }
    Node parent = anchor.parent();
    Node before = anchor.is(Kind.VARIABLE) ? anchor.previousSibling() : null;
    return parent != null && before != null && before.is(Kind.LOCAL) ? parent : anchor;
  }

  /** The block comment, or the run of line comments, that ends right above the node. */
  private static List<Comment> attached(Node anchor) {
    String source = anchor.tree().text();
    List<Comment> comments = anchor.leadingComments();
    int first = comments.size();
    int next = anchor.start();
    while (first > 0) {
      Comment comment = comments.get(first - 1);
      int breaks = lineBreaks(source, comment.end(), next);
      boolean trailsOtherCode =
          breaks > 0
              && anchor.fullStart() > 0
              && lineBreaks(source, anchor.fullStart(), comment.start()) == 0;
      boolean isDirective = comment.text().startsWith("@") || comment.text().startsWith("#!");
      if (breaks > 1 || trailsOtherCode || isDirective || comment.text().contains("scurry-")) {
        break;
      }
      first--;
      next = comment.start();
      if (comment.isBlock()) {
        break;
      }
    }
    return comments.subList(first, comments.size());
  }

  private static int lineBreaks(String source, int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += source.charAt(i) == '\n' ? 1 : 0;
    }
    return count;
  }
}
