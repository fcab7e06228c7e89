package dev.scurry.stdlib.regexp;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.regexp.RegexpTerm.Anchor;
import dev.scurry.stdlib.regexp.RegexpTerm.Balanced;
import dev.scurry.stdlib.regexp.RegexpTerm.Choice;
import dev.scurry.stdlib.regexp.RegexpTerm.Group;
import dev.scurry.stdlib.regexp.RegexpTerm.OneOf;
import dev.scurry.stdlib.regexp.RegexpTerm.Repeat;
import dev.scurry.stdlib.text.Ascii;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.SqThread;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A compiled regular expression, with the groups of its last match.
 *
 * <p>It finds what the C engine finds, which never backtracks. A choice keeps the first branch that
 * fits. A repetition goes on until the one term that follows it would match, and then stops for
 * good, so {@code a.*b} ends at the first {@code b}.
 */
final class Regexp {
  private static final int FAILED = -1;

  /** Looking ahead recurses once for each repetition in a row. This keeps it in the Java stack. */
  private static final int MAX_DEPTH = 1000;

  private final Group whole;
  private final BitSet firstBytes;
  private final boolean matchesTerminator;
  private final boolean rewindsCaptures;
  private final int[] begins;
  private final int[] lengths;

  /** For each group, the text in which it last matched. */
  private final SqString[] sources;

  /** The template of what {@code search} and {@code capture} give. */
  final Table span;

  private SqThread thread;
  private SqString text = SqString.EMPTY;
  private int firstZero;
  private int start;
  private int end;
  private int depth;

  /** A group captures only when its turn has come, so one after a skipped group never does. */
  private int nextGroup;

  Regexp(SqThread thread, SqString pattern) {
    this.thread = thread;
    thread.spend(pattern.length());
    RegexpParser parser = new RegexpParser(thread, pattern, thread.vm.has(Quirk.BALANCED_MATCH));
    whole = parser.parse();
    firstBytes = FirstBytes.of(whole);
    begins = new int[parser.groupCount()];
    lengths = new int[parser.groupCount()];
    sources = new SqString[parser.groupCount()];
    span = thread.vm.newTable();
    span.put(thread.vm.name("begin"), Null.NULL);
    span.put(thread.vm.name("end"), Null.NULL);
    matchesTerminator = thread.vm.has(Quirk.REGEXP_MATCHES_TERMINATOR);
    rewindsCaptures = thread.vm.has(Quirk.REGEXP_REWINDS_CAPTURES);
  }

  int groupCount() {
    return begins.length;
  }

  /**
   * Where a group that has matched begins. In C, one that took no part keeps its address from an
   * earlier match, even in another text. Scripts notice that by its lying outside this one.
   */
  int begin(int group) {
    SqString source = sources[group];
    return source == text || source.equals(text)
        ? begins[group]
        : begins[group] - source.length() - 1;
  }

  int length(int group) {
    return lengths[group];
  }

  boolean matches(SqThread caller, SqString subject) {
    prepare(caller, subject, 0);
    return matchFrom(0) == end;
  }

  /** Finds the first match from an index on. An empty rest of the text has none. */
  boolean search(SqThread caller, SqString subject, long from) {
    prepare(caller, subject, (int) Math.min(from, subject.length()));
    for (int at = start; at < end; at = nextAttempt(at + 1)) {
      if (matchFrom(at) != FAILED) {
        return true;
      }
    }
    return false;
  }

  /**
   * Skips what can't begin a match, except the last such byte: a failed attempt clears the groups
   * that it entered, which a script can see.
   */
  private int nextAttempt(int from) {
    int at = firstBytes.isEmpty() ? end : from;
    while (at < end && !firstBytes.get(text.byteAt(at) & 0xFF)) {
      at++;
    }
    thread.spend(at - from);
    return Math.max(from, at - 1);
  }

  private void prepare(SqThread caller, SqString subject, int from) {
    if (subject != text) {
      caller.spend(subject.length());
      firstZero = zeroFrom(subject, 0);
    }
    thread = caller;
    text = subject;
    start = from;
    end = from <= firstZero ? firstZero : zeroFrom(subject, from);
  }

  private static int zeroFrom(SqString string, int from) {
    int index = from;
    while (Ascii.at(string.bytes(), index) != 0) {
      index++;
    }
    return index;
  }

  private int matchFrom(int at) {
    nextGroup = 0;
    depth = 0;
    return match(whole, at, null);
  }

  /**
   * Returns where a match of the one term ends.
   *
   * @param follower what comes after the term if it is the last of its sequence
   */
  private int match(RegexpTerm term, int at, @Nullable RegexpTerm follower) {
    if (term instanceof OneOf oneOf) {
      boolean fits = (at < end || matchesTerminator) && oneOf.bytes.get(byteAt(at) & 0xFF);
      return fits ? at + 1 : FAILED;
    }
    if (term instanceof Anchor anchor) {
      return holds(anchor, at) ? at : FAILED;
    }
    thread.poll();
    if (term instanceof Balanced balanced) {
      return matchBalanced(balanced, at);
    }
    if (++depth > MAX_DEPTH) {
      throw new ScriptError("regexp too complex: over " + MAX_DEPTH + " terms wait for each other");
    }
    int result;
    if (term instanceof Repeat repeat) {
      result = matchRepeat(repeat, at, follower);
    } else if (term instanceof Group group) {
      result = matchGroup(group, at, follower);
    } else {
      result = matchChoice((Choice) term, at);
    }
    depth--;
    return result;
  }

  private int matchRepeat(Repeat repeat, int from, @Nullable RegexpTerm follower) {
    RegexpTerm stop = repeat.next != null ? repeat.next : follower;
    int at = from;
    int count = 0;
    while (count < repeat.max) {
      int after = match(repeat.body, at, stop);
      if (after == FAILED) {
        break;
      }
      at = after;
      count++;
      // The look ahead runs even before the minimum, because it can set captures.
      if ((stop != null && wouldStop(stop, at, follower) && count >= repeat.min) || at >= end) {
        break;
      }
    }
    thread.spend(count);
    return count >= repeat.min ? at : FAILED;
  }

  private boolean wouldStop(RegexpTerm stop, int at, @Nullable RegexpTerm follower) {
    if (stop instanceof Repeat optional && optional.min == 0) {
      return false;
    }
    RegexpTerm afterStop = stop.next != null || follower == null ? stop.next : follower.next;
    return match(stop, at, afterStop) != FAILED;
  }

  private int matchGroup(Group group, int from, @Nullable RegexpTerm follower) {
    boolean captures = group.number == nextGroup;
    nextGroup += captures ? 1 : 0;
    int groupAfter = nextGroup;
    int at = from;
    for (RegexpTerm term = group.first; term != null && at != FAILED; term = term.next) {
      at = match(term, at, term.next != null ? term.next : follower);
    }
    if (captures) {
      sources[group.number] = text;
      begins[group.number] = from;
      lengths[group.number] = at == FAILED ? 0 : at - from;
    }
    if (at != FAILED && rewindsCaptures) {
      nextGroup = groupAfter;
    }
    return at;
  }

  /** The terms of a branch are blind to what follows the choice. */
  private int matchChoice(Choice choice, int from) {
    for (RegexpTerm first : choice.branches) {
      int at = from;
      for (RegexpTerm term = first; term != null && at != FAILED; term = term.next) {
        at = match(term, at, null);
      }
      if (at != FAILED) {
        return at;
      }
    }
    return FAILED;
  }

  private int matchBalanced(Balanced balanced, int from) {
    if (byteAt(from) != balanced.open) {
      return FAILED;
    }
    thread.spend(end - from);
    int unclosed = 0;
    for (int at = from; at < end; at++) {
      if (byteAt(at) == balanced.open) {
        unclosed++;
      } else if (byteAt(at) == balanced.close && --unclosed == 0) {
        return at + 1;
      }
    }
    return FAILED;
  }

  private boolean holds(Anchor anchor, int at) {
    return switch (anchor.letter) {
      case '^' -> at == start;
      case '$' -> at == end;
      default -> isBoundary(at) == (anchor.letter == 'b');
    };
  }

  /** C's word boundary is about spaces, and lies one byte before the change. */
  private boolean isBoundary(int at) {
    return (at == start && !isSpaceAt(at))
        || (at == end && !isSpaceAt(at - 1))
        || isSpaceAt(at) != isSpaceAt(at + 1);
  }

  private boolean isSpaceAt(int at) {
    return Ascii.isSpace(byteAt(at));
  }

  private int byteAt(int at) {
    return Ascii.at(text.bytes(), at);
  }
}
