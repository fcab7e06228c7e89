package dev.scurry.lsp.checks;

import dev.scurry.lsp.checks.source.Layout;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.syntax.Comment;
import dev.scurry.syntax.Node;
import dev.scurry.text.LineIndex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comments that silence diagnostics. {@code scurry-ignore: code, code} covers its own line if
 * there is code on it, and else the next line of code. {@code scurry-ignore-file} covers the file.
 */
public final class Silencers {
  private static final String MARKER = "scurry-ignore";
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          MARKER + "(-file)?(?![\\w-]):?[ \\t]*([a-z][\\w-]*(?:[ \\t]*,[ \\t]*[\\w-]+)*)?");
  private static final int WHOLE_FILE = -1;
  private static final String EVERY_CODE = "*";

  private final Document document;
  private final Map<Integer, Set<String>> codesByLine = new HashMap<>();

  Silencers(Document document) {
    this.document = document;
    String text = document.text();
    for (int at = text.indexOf(MARKER); at >= 0; ) {
      Node next = document.tree().tokenAt(at);
      next.leadingComments().forEach(comment -> read(comment, next));
      at = text.indexOf(MARKER, Math.max(at + 1, next.end()));
    }
  }

  /** A fix that silences a diagnostic where it stands. */
  public static Fix fixFor(Document document, Diagnostic diagnostic) {
    LineIndex lines = document.lines();
    int start = diagnostic.span().start();
    int lineStart = lines.lineStart(lines.line(start));
    String code = diagnostic.code().id();
    String title = "Ignore " + code + " on this line";
    if (!Layout.startsBetweenTokens(document, lineStart)) {
      return new Fix(title, List.of(Edit.insert(start, "/* " + MARKER + ": " + code + " */ ")));
    }
    String comment = "// " + MARKER + ": " + code;
    String line = Layout.indentation(document, start) + comment + Layout.lineBreak(document);
    return new Fix(title, List.of(Edit.insert(lineStart, line)));
  }

  boolean silence(Code code, int offset) {
    return !codesByLine.isEmpty()
        && (covers(WHOLE_FILE, code) || covers(document.lines().line(offset), code));
  }

  private boolean covers(int line, Code code) {
    Set<String> codes = codesByLine.getOrDefault(line, Set.of());
    // A script that cannot compile must be silenced by name, never by accident.
    return codes.contains(code.id()) || (codes.contains(EVERY_CODE) && code != Code.SYNTAX);
  }

  private void read(Comment comment, Node next) {
    Matcher directive = DIRECTIVE.matcher(comment.text());
    if (directive.find()) {
      int line = directive.group(1) == null ? coveredLine(comment, next) : WHOLE_FILE;
      String codes = directive.group(2) == null ? EVERY_CODE : directive.group(2);
      codesByLine
          .computeIfAbsent(line, unused -> new HashSet<>())
          .addAll(List.of(codes.split("[ \\t,]+")));
    }
  }

  private int coveredLine(Comment comment, Node next) {
    LineIndex lines = document.lines();
    int line = lines.line(comment.start());
    boolean followsCode = next.fullStart() > 0 && lines.line(next.fullStart()) == line;
    if (followsCode) {
      return line;
    }
    // To the parser, a line for a preprocessor is a comment too.
    return lines.line(
        next.leadingComments().stream()
            .filter(later -> later.start() > comment.start() && later.text().startsWith("@"))
            .mapToInt(Comment::start)
            .findFirst()
            .orElse(next.start()));
  }
}
