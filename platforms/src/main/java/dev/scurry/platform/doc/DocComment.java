package dev.scurry.platform.doc;

import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  private static final Pattern MARKERS =
      Pattern.compile("^\\s*(?:/\\*+!?<?|//+!?<?|#+|\\*+(?!/))? ?");

  /** A tag starts a line. Several of ours may also share one. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?m)^[ \\t]*[@\\\\]([a-zA-Z]+)"
              + "|(?<=\\s)@(param|returns?|type|this|extends|deprecated|template|callback|typedef|scoped|partial)\\b");

  private static final Pattern PARAMETER =
      Pattern.compile("\\[?(\\w+|\\.\\.\\.)(?:\\s*=[^\\]\\s]*)?\\]?:?\\s*(?:-\\s+)?");

  private static final Pattern DIRECTION = Pattern.compile("^\\[(?:in|out|in, ?out)\\]\\s*");
  private static final Set<String> TAKING_A_BARE_TYPE = Set.of("type", "this", "extends");

  /** The comment of a declaration, or of the declaration whose value a node is. */
  public static DocComment of(Node node) {
    Node anchor = anchor(node);
    if (anchor.start() - anchor.fullStart() < 3) {
      return NONE;
    }
    List<Comment> comments = attached(anchor);
    return comments.isEmpty() ? NONE : parse(withoutMarkers(comments));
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

  private static String withoutMarkers(List<Comment> comments) {
    StringJoiner lines = new StringJoiner("\n");
    for (Comment comment : comments) {
      String body = comment.text();
      if (comment.isBlock() && body.length() >= 4 && body.endsWith("*/")) {
        body = body.substring(0, body.length() - 2);
      }
      body.lines()
          .map(line -> MARKERS.matcher(line).replaceFirst("").stripTrailing())
          .filter(line -> !isRule(line))
          .forEach(lines::add);
    }
    return lines.toString();
  }

  /** A line of dashes or stars. */
  private static boolean isRule(String line) {
    return !line.isEmpty() && line.chars().allMatch(c -> "-=*/#_ ".indexOf(c) >= 0);
  }

  private static DocComment parse(String body) {
    List<Tag> tags = new ArrayList<>();
    Matcher tag = TAG.matcher(body);
    boolean found = tag.find();
    StringBuilder text = new StringBuilder(body.substring(0, found ? tag.start() : body.length()));
    while (found) {
      String name = Objects.requireNonNullElse(tag.group(1), tag.group(2));
      int from = tag.end();
      found = tag.find();
      String rest = body.substring(from, found ? tag.start() : body.length()).strip();
      if (name.equals("brief") || name.equals("details") || name.equals("description")) {
        text.append(rest).append('\n');
      } else if (name.equals("example") || name.equals("code")) {
        text.append(example(body.substring(from, found ? tag.start() : body.length())));
      } else if (name.equals("endcode")) {
        text.append(rest).append('\n');
      } else {
        tags.add(parseTag(name.equals("return") ? "returns" : name, rest));
      }
    }
    return new DocComment(text.toString().strip(), tags);
  }

  /** Code joins the description with its layout, in the fence that Markdown has for it. */
  private static String example(String content) {
    String code = content.stripTrailing().stripIndent().replaceFirst("^\\s*\\n", "");
    return "\n" + (code.contains("```") ? code : "```\n" + code + "\n```") + "\n";
  }

  private static Tag parseTag(String name, String content) {
    String rest = name.equals("param") ? DIRECTION.matcher(content).replaceFirst("") : content;
    String type = "";
    int close = closingBrace(rest);
    if (rest.startsWith("{") && close > 0) {
      type = rest.substring(1, close).strip();
      rest = rest.substring(close + 1).strip();
    } else if (TAKING_A_BARE_TYPE.contains(name)) {
      type = rest.split("\\s", 2)[0];
      rest = rest.substring(type.length()).strip();
    }
    String subject = "";
    Matcher parameter = PARAMETER.matcher(rest);
    if ((name.equals("param") || name.equals("template")) && parameter.lookingAt()) {
      subject = parameter.group(1);
      rest = rest.substring(parameter.end());
    }
    DocType parsed = type.isEmpty() ? null : DocType.parse(type);
    return new Tag(name, type, parsed, subject, rest.replaceAll("\\s+", " "));
  }

  /** A record's braces lie within those of its tag. */
  private static int closingBrace(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '{') {
        depth++;
      } else if (text.charAt(i) == '}' && --depth == 0) {
        return i;
      }
    }
    return -1;
  }
}
