package dev.scurry.lsp.protocol;

import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Builds documentation in the format that a client prefers. Whatever comes from a source file stays
 * text: a comment cannot make a link, an image or HTML, and code cannot close its own fence.
 */
final class Markup {
  /** What can start Markdown syntax within a line. Editors turn {@code $(name)} into an icon. */
  private static final Pattern INLINE_SYNTAX = Pattern.compile("[\\\\`*_\\[\\]<>&|~$]|:(?=//)");

  /** What can start a heading or underline one. Lists are harmless and are kept. */
  private static final Pattern HEADING = Pattern.compile("^(#|=|-(?=-*\\s*$))");

  /** A span in single backticks, inside which Markdown interprets nothing. */
  private static final Pattern CODE_SPAN = Pattern.compile("(?<!`)`[^`]+`(?!`)");

  private final boolean markdown;
  private final StringJoiner blocks = new StringJoiner("\n\n");

  Markup(boolean markdown) {
    this.markdown = markdown;
  }

  /** Follows the first format that the client lists under the capability. */
  static Markup preferredBy(Client client, String capability) {
    return new Markup(client.list(capability).indexOf(MarkupKind.MARKDOWN) == 0);
  }

  Markup code(String code) {
    if (code.isBlank()) {
      return this;
    }
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    blocks.add(markdown ? fence + "squirrel\n" + code + "\n" + fence : code);
    return this;
  }

  Markup text(String text) {
    if (!text.isBlank()) {
      blocks.add(markdown ? escape(text.strip()) : text.strip());
    }
    return this;
  }

  /**
   * For the fields that older clients know only as plain strings. Null if there is nothing to say.
   */
  @Nullable Either<String, MarkupContent> documentation() {
    if (blocks.length() == 0) {
      return null;
    }
    return markdown ? Either.forRight(build()) : Either.forLeft(blocks.toString());
  }

  MarkupContent build() {
    return new MarkupContent(
        markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, blocks.toString());
  }

  private static String escape(String text) {
    // Two spaces before a line end keep the author's line break.
    StringJoiner lines = new StringJoiner("  \n");
    text.lines().forEach(line -> lines.add(escapeLine(line.strip())));
    return lines.toString();
  }

  private static String escapeLine(String line) {
    StringBuilder escaped = new StringBuilder();
    Matcher span = CODE_SPAN.matcher(line);
    int from = 0;
    while (span.find()) {
      escaped.append(escapeInline(line.substring(from, span.start()))).append(span.group());
      from = span.end();
    }
    escaped.append(escapeInline(line.substring(from)));
    return HEADING.matcher(escaped).replaceFirst("\\\\$0");
  }

  private static String escapeInline(String text) {
    return INLINE_SYNTAX.matcher(text).replaceAll("\\\\$0");
  }
}
