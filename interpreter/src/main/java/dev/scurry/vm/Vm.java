package dev.scurry.vm;

import dev.scurry.compiler.Compiler;
import dev.scurry.runtime.Names;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Behaviour;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.fast.TranslationBudget;
import dev.scurry.vm.limits.Occupancy;
import dev.scurry.vm.operations.AbsentSlots;
import dev.scurry.vm.operations.Wildcards;
import org.jspecify.annotations.Nullable;

/** What a main thread shares with the threads that it makes. One Java thread uses it at a time. */
public final class Vm {
  public final Dialect dialect;
  public final Numbers numbers;
  public final Names names = new Names();
  public final Signals signals = new Signals();
  public final Occupancy occupancy = new Occupancy();
  public final Hooks hooks = new Hooks(signals, occupancy);
  public final Collector collector;
  public final TranslationBudget translations = new TranslationBudget(this);
  public final SqThread mainThread;

  /** The constants and enums, which the compiler reads and writes. */
  public Table constants;

  /** Whether code compiled from now on reports its lines to a script's debug hook. */
  public boolean emitsLineEvents;

  /** Whether error handlers also hear of errors that will be caught. */
  public boolean reportsCaughtErrors;

  /** What the standard library keeps for this VM. */
  public @Nullable Object libraryState;

  /** What a platform offers at a debugger's prompt, as {@code scurry}. */
  public @Nullable Table promptCommands;

  /** What stands in for missing slots, if anything does. */
  public @Nullable AbsentSlots absentSlots;

  public final Wildcards wildcards = new Wildcards();

  /** The thread that is running script code, or else the main thread. */
  public SqThread currentThread;

  /** How many calls from Java are under way. Each one takes Java stack. */
  public int nesting;

  // The default delegates that are asked most, within reach of one load.
  public final Table tableMethods;
  public final Table arrayMethods;
  public final Table stringMethods;
  public final Table numberMethods;
  public final Table functionMethods;

  private final Table[] defaultDelegates = new Table[Type.values().length];

  public Vm(Dialect dialect) {
    this.dialect = dialect;
    numbers = new Numbers(dialect);
    collector = new Collector(dialect.has(Behaviour.STRONG_BINDENV));
    constants = newTable();
    for (int i = 0; i < defaultDelegates.length; i++) {
      defaultDelegates[i] = newTable();
    }
    defaultDelegates[Type.FLOAT.ordinal()] = defaultDelegate(Type.INTEGER);
    defaultDelegates[Type.BOOL.ordinal()] = defaultDelegate(Type.INTEGER);
    defaultDelegates[Type.NATIVE_FUNCTION.ordinal()] = defaultDelegate(Type.CLOSURE);
    tableMethods = defaultDelegate(Type.TABLE);
    arrayMethods = defaultDelegate(Type.ARRAY);
    stringMethods = defaultDelegate(Type.STRING);
    numberMethods = defaultDelegate(Type.INTEGER);
    functionMethods = defaultDelegate(Type.CLOSURE);
    for (Type type : Type.values()) {
      names.intern(type.label());
    }
    mainThread = new SqThread(this, newTable());
    currentThread = mainThread;
  }

  public boolean has(Behaviour trait) {
    return dialect.has(trait);
  }

  public boolean has(Quirk trait) {
    return dialect.has(trait);
  }

  public Table newTable() {
    return new Table(dialect, 0);
  }

  /** A string for use as a key that scripts will look up by name. */
  public SqString name(String text) {
    return names.intern(SqString.of(text));
  }

  /** The built-in methods of a type. Numbers and bools share theirs, as do all functions. */
  public Table defaultDelegate(Type type) {
    return defaultDelegates[type.ordinal()];
  }

  /** A compiler that reads and declares this VM's constants. */
  public Compiler compiler() {
    return new Compiler(dialect, names, constants, emitsLineEvents);
  }

  public SqThread currentThread() {
    return currentThread;
  }

  /** Frees what calls that have ended left in their registers, which may be all of the heap. */
  public void forgetEndedCalls() {
    if (!isRunning()) {
      mainThread.forgetDeadValues();
    }
  }

  /** Whether a call of a function is under way. */
  public boolean isRunning() {
    return nesting > 0;
  }

  /** Lets go of all that scripts have made. The host may still read the tables that it holds. */
  public void release() {
    mainThread.root = newTable();
    mainThread.abandon();
    constants = newTable();
    for (Table delegate : defaultDelegates) {
      delegate.clear();
    }
    promptCommands = null;
    absentSlots = null;
  }
}
