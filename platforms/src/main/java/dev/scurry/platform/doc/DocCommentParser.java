package dev.scurry.platform.doc;

import dev.scurry.platform.doc.DocComment.Tag;
import dev.scurry.syntax.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the description and the tags out of comments. */
final class DocCommentParser {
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

  private DocCommentParser() {}

  static DocComment parse(List<Comment> comments) {
    return parse(withoutMarkers(comments));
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
