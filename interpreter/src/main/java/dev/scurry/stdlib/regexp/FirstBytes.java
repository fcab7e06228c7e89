package dev.scurry.stdlib.regexp;

import dev.scurry.stdlib.regexp.RegexpTerm.Anchor;
import dev.scurry.stdlib.regexp.RegexpTerm.Balanced;
import dev.scurry.stdlib.regexp.RegexpTerm.Choice;
import dev.scurry.stdlib.regexp.RegexpTerm.Group;
import dev.scurry.stdlib.regexp.RegexpTerm.OneOf;
import dev.scurry.stdlib.regexp.RegexpTerm.Repeat;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds the bytes with which a match can begin, anywhere but at the start of a search. */
final class FirstBytes {
  private FirstBytes() {}

  static BitSet of(RegexpTerm expression) {
    BitSet bytes = new BitSet(256);
    if (!addSequence(expression, bytes)) {
      bytes.set(0, 256);
    }
    return bytes;
  }

  /** Returns false if the sequence might match without any of the bytes that were added. */
  private static boolean addSequence(@Nullable RegexpTerm first, BitSet bytes) {
    for (RegexpTerm term = first; term != null; term = term.next) {
      if (!add(term, bytes)) {
        return false;
      }
      if (!(term instanceof Repeat repeat && repeat.min == 0)) {
        return true;
      }
    }
    return false;
  }

  private static boolean add(RegexpTerm term, BitSet bytes) {
    if (term instanceof OneOf oneOf) {
      bytes.or(oneOf.bytes);
      return true;
    }
    if (term instanceof Balanced balanced) {
      bytes.set(balanced.open & 0xFF);
      return true;
    }
    if (term instanceof Repeat repeat) {
      return !(repeat.body instanceof Repeat) && add(repeat.body, bytes);
    }
    if (term instanceof Group group) {
      return addSequence(group.first, bytes);
    }
    if (term instanceof Choice choice) {
      for (RegexpTerm branch : choice.branches) {
        if (!addSequence(branch, bytes)) {
          return false;
        }
      }
      return true;
    }
    return ((Anchor) term).letter == '^';
  }
}
