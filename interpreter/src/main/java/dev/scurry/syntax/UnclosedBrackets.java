package dev.scurry.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out from the indentation which brackets lack their partner. */
final class UnclosedBrackets {
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";
  private static final int TAB_WIDTH = 4;

  /**
   * An open bracket, with the indentation of the line on which its construct starts.
   *
   * @param takesSemicolons whether it is a brace, or starts the header of a {@code for}
   */
  private record Opener(int type, int offset, int indentation, boolean takesSemicolons) {}

  private final SyntaxTree tree;
  private final boolean isEager;

  /** For each type of bracket, how many more open than close. */
  private final int[] surplus = new int[OPENERS.length()];

  private final List<Opener> open = new ArrayList<>();
  private final Map<Integer, Integer> unclosed = new HashMap<>();

  private UnclosedBrackets(SyntaxTree tree, boolean isEager) {
    this.isEager = isEager;
    this.tree = tree;
  }

  /**
   * The offset of each unclosed bracket, with the indentation at which its content has ended.
   *
   * @param isEager whether to blame a bracket at the first sign that its content is over, instead
   *     of where the closers stop fitting
   */
  static Map<Integer, Integer> find(SyntaxTree tree, boolean isEager) {
    UnclosedBrackets search = new UnclosedBrackets(tree, isEager);
    Shape root = tree.root().shape();
    search.count(root);
    if (search.surplus[0] > 0 || search.surplus[1] > 0 || search.surplus[2] > 0) {
      int from = -1;
      int to = 0;
      int offset = 0;
      for (Shape statement : root.children) {
        if (statement.has(Shape.HAS_ERRORS)) {
          from = from < 0 ? offset : from;
          to = offset + statement.width;
        }
        offset += statement.width;
      }
      search.scan(Math.max(from, 0), to);
    }
    return search.unclosed;
  }

  /** How far the line that holds the offset is indented. */
  static int indentationAt(String text, int offset) {
    int width = 0;
    for (int i = text.lastIndexOf('\n', offset - 1) + 1; i < offset; i++) {
      char c = text.charAt(i);
      if (c != ' ' && c != '\t') {
        break;
      }
      width += c == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return width;
  }

  /** Nodes without errors are balanced, so they are not entered. */
  private void count(Shape shape) {
    for (Shape child : shape.children) {
      if (typeAmong(OPENERS, child.kind) >= 0) {
        surplus[typeAmong(OPENERS, child.kind)]++;
      } else if (typeAmong(CLOSERS, child.kind) >= 0) {
        surplus[typeAmong(CLOSERS, child.kind)]--;
      } else if (child.has(Shape.HAS_ERRORS)) {
        count(child);
      }
    }
  }

  private void scan(int from, int to) {
    Lexer lexer = new Lexer(tree.text(), tree.options());
    int indentation = 0;
    Kind previous = Kind.END_OF_FILE;
    for (lexer.readAt(from); lexer.fullStart < to; lexer.readAt(lexer.end)) {
      if (lexer.afterNewline || lexer.fullStart == from) {
        indentation = indentationAt(tree.text(), lexer.start);
      }
      int opened = typeAmong(OPENERS, lexer.kind);
      int closed = typeAmong(CLOSERS, lexer.kind);
      while (isEager && closed < 0 && hasOutlivedInnermost(lexer, indentation)) {
        abandonInnermost();
      }
      if (opened >= 0) {
        boolean takesSemicolons = lexer.kind == Kind.LEFT_BRACE || previous == Kind.FOR;
        open.add(new Opener(opened, lexer.start, indentation, takesSemicolons));
      } else if (closed >= 0) {
        indentation = close(closed, indentation, lexer.afterNewline);
      }
      previous = lexer.kind;
    }
    while (!open.isEmpty()) {
      abandonInnermost();
    }
  }

  /** Whether a token is a semicolon within a list, or starts a line that lies outside the list. */
  private boolean hasOutlivedInnermost(Lexer token, int indentation) {
    Opener innermost = open.isEmpty() ? null : open.get(open.size() - 1);
    if (innermost == null || innermost.takesSemicolons || surplus[innermost.type] <= 0) {
      return false;
    }
    return token.kind == Kind.SEMICOLON
        || (token.afterNewline && indentation <= innermost.indentation && !endsItsLine(innermost));
  }

  /** The items after such a bracket need not be indented. */
  private boolean endsItsLine(Opener opener) {
    Lexer next = new Lexer(tree.text(), tree.options());
    next.readAt(opener.offset + 1);
    return next.afterNewline;
  }

  /** Pairs a closing bracket, and returns the indentation of the construct that it belongs to. */
  private int close(int type, int indentation, boolean startsLine) {
    while (!open.isEmpty()) {
      Opener innermost = open.get(open.size() - 1);
      boolean fitsOuter =
          startsLine && indentation < innermost.indentation && fitsOuter(type, indentation);
      if ((innermost.type != type || fitsOuter) && surplus[innermost.type] > 0) {
        abandonInnermost();
      } else if (innermost.type == type) {
        return open.remove(open.size() - 1).indentation;
      } else {
        break;
      }
    }
    return indentation;
  }

  private boolean fitsOuter(int type, int indentation) {
    int outermost = Math.max(0, open.size() - SyntaxTree.MAX_HEIGHT);
    for (int i = open.size() - 2; i >= outermost; i--) {
      if (open.get(i).type == type && open.get(i).indentation == indentation) {
        return true;
      }
    }
    return false;
  }

  private void abandonInnermost() {
    Opener opener = open.remove(open.size() - 1);
    if (surplus[opener.type]-- > 0) {
      unclosed.put(opener.offset, opener.indentation);
    }
  }

  private static int typeAmong(String brackets, Kind kind) {
    return kind.spelling().length() == 1 ? brackets.indexOf(kind.spelling().charAt(0)) : -1;
  }
}
