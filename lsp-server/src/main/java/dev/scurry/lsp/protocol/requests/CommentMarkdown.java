package dev.scurry.lsp.protocol.requests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a comment into Markdown. Code, emphasis, lists, headings and links to the web are kept, and
 * all else is escaped: so a comment cannot make HTML, an image or a command, and one that was not
 * written as Markdown keeps its {@code a * b} and its {@code <name>}.
 */
final class CommentMarkdown {
  private static final Pattern FENCE = Pattern.compile("\\s*(`{3,}|~{3,})\\s*([\\w+-]*)\\s*");
  private static final Pattern HEADING = Pattern.compile("#{1,6} +(.*)");
  private static final Pattern LIST_ITEM = Pattern.compile("( *)([-*+]|\\d{1,9}[.)]) +(\\S.*)");
  private static final String CODE_INDENT = "    ";
  private static final String ADDRESS = "https?://[\\w./?=&#%~:+@,;-]*[\\w/]";

  /** What is kept within a line: a code span, a link, an address, or emphasis around some text. */
  private static final Pattern KEPT =
      Pattern.compile(
          "(?<!`)`[^`]+`(?!`)"
              + ("|(?<!!)\\[(?<label>[^\\[\\]`]+)]\\((?<target>" + ADDRESS + ")\\)")
              + ("|(?<address>\\b" + ADDRESS + ")")
              + "|(?<![\\w*])(?<mark>\\*\\*|[*_])(?<stressed>[\\p{L}\\d](?:[^*_`]*[^\\s*_`])?)\\k<mark>(?![\\w*])");

  /** What can start syntax within a line. Editors turn {@code $(name)} into an icon. */
  private static final Pattern SYNTAX = Pattern.compile("[\\\\`*_\\[\\]<>&|~$]|:(?=//)");

  /** What can start a heading or underline one. */
  private static final Pattern RULE = Pattern.compile("^(#|=|-(?=-*\\s*$))");

  private final Deque<String> lines;
  private final List<String> blocks = new ArrayList<>();
  private final List<String> paragraph = new ArrayList<>();

  private CommentMarkdown(String comment) {
    lines = new ArrayDeque<>(comment.lines().toList());
  }

  static String of(String comment) {
    return new CommentMarkdown(comment).render();
  }

  /** A block of code, which cannot close its own fence. */
  static String fenced(String code, String language) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    boolean isOurs = language.isEmpty() || language.equals("nut");
    return fence + (isOurs ? "squirrel" : language) + "\n" + code + "\n" + fence;
  }

  private String render() {
    while (!lines.isEmpty()) {
      String line = lines.element();
      Matcher fence = FENCE.matcher(line);
      if (fence.matches()) {
        lines.remove();
        addCode(next -> !next.strip().startsWith(fence.group(1)), fence.group(2));
        lines.poll();
      } else if (line.isBlank()) {
        lines.remove();
        endParagraph();
      } else if (paragraph.isEmpty() && isIndented(line) && !LIST_ITEM.matcher(line).matches()) {
        addCode(next -> next.isBlank() || isIndented(next), "");
      } else {
        paragraph.add(prose(lines.remove().stripTrailing()));
      }
    }
    endParagraph();
    return String.join("\n\n", blocks);
  }

  private static boolean isIndented(String line) {
    return line.startsWith(CODE_INDENT) || line.startsWith("\t");
  }

  private void addCode(Predicate<String> goesOn, String language) {
    endParagraph();
    StringJoiner code = new StringJoiner("\n");
    while (!lines.isEmpty() && goesOn.test(lines.element())) {
      code.add(lines.remove());
    }
    blocks.add(fenced(code.toString().stripTrailing().stripIndent(), language));
  }

  private void endParagraph() {
    if (!paragraph.isEmpty()) {
      // Two spaces before a line end keep the author's line break.
      blocks.add(String.join("  \n", paragraph));
      paragraph.clear();
    }
  }

  private String prose(String line) {
    Matcher heading = HEADING.matcher(line.strip());
    if (heading.matches()) {
      // A real heading would dwarf the declaration above it.
      return "**" + escape(heading.group(1)) + "**";
    }
    Matcher item = LIST_ITEM.matcher(line);
    if (item.matches()) {
      return (paragraph.isEmpty() ? "" : item.group(1))
          + item.group(2)
          + " "
          + inline(item.group(3));
    }
    return inline(line.strip());
  }

  private static String inline(String text) {
    StringBuilder markdown = new StringBuilder();
    int from = 0;
    for (Matcher kept = KEPT.matcher(text); kept.find(); from = kept.end()) {
      markdown.append(escape(text.substring(from, kept.start()))).append(rewritten(kept));
    }
    return RULE.matcher(markdown.append(escape(text.substring(from)))).replaceFirst("\\\\$0");
  }

  private static String rewritten(Matcher kept) {
    if (kept.group("target") != null) {
      return "[" + escape(kept.group("label")) + "](" + kept.group("target") + ")";
    }
    if (kept.group("address") != null) {
      return "<" + kept.group() + ">";
    }
    String mark = kept.group("mark");
    return mark == null ? kept.group() : mark + escape(kept.group("stressed")) + mark;
  }

  private static String escape(String text) {
    return SYNTAX.matcher(text).replaceAll("\\\\$0");
  }
}
