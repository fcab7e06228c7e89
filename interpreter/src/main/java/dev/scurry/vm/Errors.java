package dev.scurry.vm;

import dev.scurry.runtime.FloatText;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.traits.Behaviour;

/** The errors that several operations raise, or whose text takes some work, as C words them. */
public final class Errors {
  static final String WRONG_ARITY = "wrong number of parameters";

  private static final int MAX_QUOTED_BYTES = 50;

  private Errors() {}

  public static ScriptError missingIndex(Object key) {
    return joined(SqString.of("the index "), quoted(key), SqString.of(" does not exist"));
  }

  public static ScriptError incomparable(Vm vm, Object left, Object right) {
    String start = vm.has(Behaviour.OLD_MESSAGES) ? "comparsion between " : "comparison between ";
    return joined(SqString.of(start), quoted(left), SqString.of(" and "), quoted(right));
  }

  public static ScriptError badIndexType(Object container, Object key) {
    return new ScriptError("indexing " + Type.of(container) + " with " + Type.of(key));
  }

  public static ScriptError wrongArity(Vm vm, Signature signature, int passed) {
    if (!vm.has(Behaviour.COUNTS_IN_ARITY_ERROR)) {
      return new ScriptError(WRONG_ARITY);
    }
    String required =
        (signature.isVariadic() ? "at least " : "") + (signature.parameters().size() + 1);
    return new ScriptError(WRONG_ARITY + " (" + passed + " passed, " + required + " required)");
  }

  static ScriptError stackOverflow() {
    return new Exhaustion("stack overflow");
  }

  private static SqString quoted(Object value) {
    SqString text;
    if (value instanceof SqString string) {
      text = string.slice(0, Math.min(string.length(), MAX_QUOTED_BYTES)).untilZero();
    } else if (value instanceof Long integer) {
      text = SqString.of(integer);
    } else if (value instanceof Number real) {
      text = SqString.of(FloatText.general(real.doubleValue(), 14));
    } else {
      text = Type.of(value).label();
    }
    SqString quote = SqString.of("'");
    return quote.concat(text).concat(quote);
  }

  /** Joins bytes, not characters, as a key need not be UTF-8. */
  private static ScriptError joined(SqString... parts) {
    SqString message = SqString.EMPTY;
    for (SqString part : parts) {
      message = message.concat(part);
    }
    return new ScriptError(message, null);
  }
}
