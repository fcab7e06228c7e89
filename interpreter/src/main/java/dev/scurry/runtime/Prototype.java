package dev.scurry.runtime;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled function. The instructions are described in {@code compiler.Op}. */
public final class Prototype {
  /** The {@link #directArity} of a function whose every call needs more than a new frame. */
  private static final int NEVER = -1;

  private static final @Nullable Translation[] NO_TRANSLATIONS = {};

  /** A bit of an opcode: the debugger is to be called before the instruction runs. */
  public static final int ARMED = 0x80;

  public final Chunk chunk;
  public final Signature signature;
  public final DebugInfo debug;

  /** The instructions that run. A debugger may patch them. */
  public final long[] code;

  /** Values, {@link Table} templates, {@link Site}s and nested prototypes. */
  public final Object[] constants;

  /** The constants again, unboxed. See {@link Bits}. */
  public final long[] constantBits;

  /**
   * Where a new closure finds each cell that it captures: in a register of the function that makes
   * it or, for {@code ~n}, as that function's own captured variable {@code n}.
   */
  public final int[] captures;

  public final int registerCount;

  /** The number of arguments, {@code this} included, with which a call needs no adjusting. */
  public final int directArity;

  /** About how many of its instructions the dispatch loop has run since it was last cold. */
  public long heat;

  /** How many instructions of all functions the loop had run by then. */
  public long coldAt;

  /** Null until it is first hot. */
  public @Nullable Feedback feedback;

  /** For each instruction, what it tells a debugger that can step back; null if there is none. */
  public byte @Nullable [] marks;

  /** What {@link #translationAt} gives for the first instruction, one load away. */
  public @Nullable Translation entry;

  private final List<Handler> handlers;
  private @Nullable Translation[] translations = NO_TRANSLATIONS;

  /**
   * A {@code catch} clause: it guards the instructions from {@code start} up to {@code end}, and
   * starts at {@code target} with the error in {@code register}.
   */
  public record Handler(int start, int end, int target, int register) {}

  /** The handlers are listed from the innermost out. */
  public Prototype(
      Chunk chunk,
      Signature signature,
      long[] code,
      Object[] constants,
      int[] captures,
      int registerCount,
      List<Handler> handlers,
      DebugInfo debug) {
    this.chunk = chunk;
    this.signature = signature;
    this.code = code;
    this.constants = constants;
    this.captures = captures;
    this.registerCount = registerCount;
    this.handlers = handlers;
    this.debug = debug;
    directArity =
        signature.isVariadic() || signature.isGenerator()
            ? NEVER
            : signature.parameters().size() + 1;
    constantBits = new long[constants.length];
    for (int i = 0; i < constants.length; i++) {
      constantBits[i] = Bits.of(constants[i]);
    }
  }

  /** The one way in which code changes. Only the thread that runs the script may call it. */
  public void setArmed(int pc, boolean on) {
    if (on != ((code[pc] & ARMED) != 0)) {
      code[pc] ^= ARMED;
      discardTranslations();
    }
  }

  /** The JVM code that can start at an instruction, if there is any. */
  public @Nullable Translation translationAt(int pc) {
    return pc < translations.length ? translations[pc] : null;
  }

  public void addTranslation(Translation translation, Set<Integer> entries) {
    if (translations.length == 0) {
      translations = new Translation[code.length];
    }
    for (int pc : entries) {
      translations[pc] = translation;
    }
    entry = translations[0];
  }

  /** Goes back to interpreting, also in the calls that are under way. */
  public void discardTranslations() {
    for (Translation translation : translations) {
      if (translation != null) {
        translation.isStale = true;
      }
    }
    translations = NO_TRANSLATIONS;
    entry = null;
    heat = 0;
    if (feedback != null) {
      feedback.hasNews = true;
    }
  }

  public boolean isHandlerStart(int pc) {
    for (Handler handler : handlers) {
      if (handler.target == pc) {
        return true;
      }
    }
    return false;
  }

  /** The clause that catches an error of the instruction at {@code pc}, if any. */
  public @Nullable Handler handlerAt(int pc) {
    for (Handler handler : handlers) {
      if (handler.start <= pc && pc < handler.end) {
        return handler;
      }
    }
    return null;
  }
}
