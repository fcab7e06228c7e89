package dev.scurry.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Offers the parser the statements, members and elements of an older tree that it would only parse
 * again to the same result.
 *
 * <p>An item without errors depends on nothing but its own text, the token after it, and the kind
 * of list it is in. Items with errors are always parsed again, which is how errors are carried from
 * tree to tree, and why recovery is free to look at any context.
 */
final class Reuse {
  /** A place among the children of one old node. The parser only moves forward, and so do these. */
  private static final class Cursor {
    final Shape parent;
    int index;
    int offset;

    Cursor(Shape parent, int offset) {
      this.parent = parent;
      this.offset = offset;
    }
  }

  private final List<Cursor> path = new ArrayList<>();

  /** Old offsets that no reused item may reach, in order. */
  private final List<Integer> barriers;

  /** From this old offset on, the text is unchanged but has moved by {@link #shift}. */
  private final int movedFrom;

  private final int damagedFrom;
  private final int shift;

  private Reuse(SyntaxTree old, List<Integer> barriers, int damagedFrom, int movedFrom, int shift) {
    this.barriers = barriers;
    this.damagedFrom = damagedFrom;
    this.movedFrom = movedFrom;
    this.shift = shift;
    path.add(new Cursor(old.root().shape(), 0));
  }

  static Reuse afterEdit(SyntaxTree old, int start, int oldEnd, int shift) {
    int firstDamagedToken = old.tokenAt(start - Lexer.LOOKAHEAD - 1).fullStart();
    // One more, as the start of the text is special to the lexer.
    return new Reuse(old, List.of(firstDamagedToken), firstDamagedToken, oldEnd + 1, shift);
  }

  /** For the same text, except for the items that hold one of those offsets. */
  static Reuse around(SyntaxTree old, Set<Integer> offsets) {
    List<Integer> barriers = new ArrayList<>();
    for (int offset : offsets) {
      barriers.add(offset + 1);
    }
    Collections.sort(barriers);
    return new Reuse(old, barriers, 0, 0, 0);
  }

  /**
   * Pushes the old items of a list of that kind that start at the offset.
   *
   * @return their width, which is 0 if there are none
   */
  int pushItems(int offset, Kind list, boolean onlyOne, TreeBuilder out) {
    if (offset >= damagedFrom && offset < movedFrom + shift) {
      return 0;
    }
    int oldOffset = offset < damagedFrom ? offset : offset - shift;
    if (!seek(oldOffset, list)) {
      return 0;
    }
    Cursor cursor = path.get(path.size() - 1);
    Shape[] siblings = cursor.parent.children;
    int barrier = barrierAfter(oldOffset);
    int first = cursor.index;
    int reach = oldOffset;
    for (int i = first; i < siblings.length; i++) {
      Shape sibling = siblings[i];
      reach += sibling.width;
      if (reach >= barrier || sibling.has(Shape.HAS_ERRORS)) {
        break;
      }
      if (isItem(sibling.kind, list)) {
        cursor.index = i + 1;
        cursor.offset = reach;
        if (onlyOne) {
          break;
        }
      } else if (sibling.kind != Kind.COMMA) {
        break;
      }
    }
    out.pushAll(siblings, first, cursor.index);
    return cursor.offset - oldOffset;
  }

  private int barrierAfter(int oldOffset) {
    int found = Collections.binarySearch(barriers, oldOffset);
    int next = found >= 0 ? found + 1 : -found - 1;
    return next < barriers.size() ? barriers.get(next) : Integer.MAX_VALUE;
  }

  /** Moves to the item of such a list that starts at the offset, if there is one. */
  private boolean seek(int offset, Kind list) {
    while (!path.isEmpty()) {
      Cursor cursor = path.get(path.size() - 1);
      Shape[] children = cursor.parent.children;
      while (cursor.index < children.length
          && cursor.offset + children[cursor.index].width <= offset) {
        cursor.offset += children[cursor.index++].width;
      }
      if (cursor.index == children.length) {
        path.remove(path.size() - 1);
        continue;
      }
      Shape child = children[cursor.index];
      if (cursor.offset == offset && cursor.parent.kind == list && isItem(child.kind, list)) {
        return true;
      }
      if (child.kind.isToken() || cursor.offset > offset) {
        return false;
      }
      path.add(new Cursor(child, cursor.offset));
    }
    return false;
  }

  private static boolean isItem(Kind kind, Kind list) {
    return switch (list) {
      case FILE, BLOCK, CASE_CLAUSE -> kind.isStatement();
      case ARRAY -> kind.isExpression();
      case ENUM_DECLARATION -> kind == Kind.ENUM_MEMBER;
      default -> kind.isMember();
    };
  }
}
