package dev.scurry.api;

import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Host;
import dev.scurry.vm.Vm;
import dev.scurry.vm.limits.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Squirrel virtual machine.
 *
 * <pre>{@code
 * try (Squirrel vm = Squirrel.open()) {
 *   vm.define("twice", args -> 2 * args.get(0).asLong());
 *   vm.eval("function answer(n) { return twice(n) }");
 *   long answer = vm.call("answer", 21).asLong();
 * }
 * }</pre>
 *
 * <p>Java threads may take turns with a VM and its values. One that comes while another's call is
 * under way gets an {@link IllegalStateException}, unless that call waits for it in a function of
 * the host's. Only {@link #interrupt} and {@link #clearInterrupt} may be called at any time.
 * Separate VMs share no mutable state.
 *
 * <p>Whatever runs script code throws a {@link SquirrelException} if the script fails, a {@link
 * ScriptInterruptedException} if it is interrupted or reaches a limit, and an {@link
 * IllegalStateException} once the VM is closed.
 */
public final class Squirrel implements AutoCloseable {
  final HostedMachine machine;

  private final Dialect dialect;
  private @Nullable Handlers handlers;

  Squirrel(dev.scurry.syntax.Dialect dialect, Host host, Set<dev.scurry.stdlib.Library> libraries) {
    this.dialect = Dialect.of(dialect);
    machine = new HostedMachine(this, dialect, host, libraries);
  }

  /** Opens a VM for Squirrel 3.2 whose scripts reach no file, process or environment variable. */
  public static Squirrel open() {
    return builder().open();
  }

  /** Starts from the settings of {@link #open}, to choose others. */
  public static SquirrelBuilder builder() {
    return new SquirrelBuilder();
  }

  /** The dialect of all that this VM compiles and runs. */
  public Dialect dialect() {
    return dialect;
  }

  /**
   * Runs a script, under the name {@code eval}.
   *
   * @return what it returns, or else the value of its last statement if that is an expression
   * @throws CompileException if it is not valid
   */
  public Value eval(String source) {
    return eval(source, "eval");
  }

  /** As {@link #eval(String)}, with the name that errors give the script. */
  public Value eval(String source, String sourceName) {
    return machine.attempt(() -> compileForEval(source, sourceName).call());
  }

  /**
   * Compiles a script into a function, to be {@linkplain Value#call called} any number of times.
   *
   * @param sourceName what to call it in errors
   * @throws CompileException if it is not valid
   */
  public Value compile(String source, String sourceName) {
    return machine.wrap(Compilation.ofText(machine, machine.thread(), source, sourceName));
  }

  /**
   * Compiles a file into a function, as {@code loadfile} does but whatever the libraries. The file
   * is UTF-8, UTF-16 with a byte order mark, a legacy encoding, or a saved closure. A relative path
   * is Java's own, and ignores the VM's working directory.
   *
   * @throws CompileException if it is not valid
   * @throws SquirrelException if it is not text, or is a damaged saved closure
   */
  public Value load(Path file) throws IOException {
    return machine.wrap(Compilation.ofFile(machine, machine.thread(), file));
  }

  /** Makes a Java function a global of that name. */
  public void define(String name, HostFunction function) {
    root().set(name, machine.wrap(Natives.of(machine, SqString.of(name), function)));
  }

  /**
   * Starts a class whose instances each carry a Java object. It becomes a global of that name with
   * {@link ClassBuilder#define}.
   *
   * @throws IllegalArgumentException for a type that has Squirrel's own values, such as {@link
   *     String} or {@link Object}
   */
  public <T> ClassBuilder<T> newClass(String name, Class<T> type) {
    return new ClassBuilder<>(machine, name, type);
  }

  /** Calls a global function or class. The arguments are converted as by {@link #valueOf}. */
  public Value call(String name, @Nullable Object @Nullable ... arguments) {
    return root().callMethod(name, arguments);
  }

  /** The root table, which holds the globals. */
  public Value root() {
    return machine.wrap(machine.vm.currentThread().root);
  }

  /** The table of constants and enums, which the compiler consults. */
  public Value constants() {
    return machine.wrap(machine.vm.constants);
  }

  /**
   * The Squirrel value for a Java object.
   *
   * <ul>
   *   <li>{@code null} and a {@link Boolean} give null and a bool. A whole {@link Number} type
   *       gives an integer, and any other a 32-bit float.
   *   <li>A {@link CharSequence} or a {@link Character} gives a string in UTF-8, and a {@code
   *       byte[]} a string of those bytes.
   *   <li>A {@link java.util.Map} is copied into a table, and a {@link java.util.Collection} or any
   *       other array into an array, with all that they contain.
   *   <li>A {@link HostFunction} or a {@link StackFunction} gives a function.
   *   <li>A {@link Value}, or a view from {@link Value#toJava}, gives what it stands for.
   *   <li>An object of a type that has a {@linkplain #newClass class} gives its instance.
   *   <li>Anything else gives a user pointer, which scripts can only pass around.
   * </ul>
   *
   * @throws IllegalArgumentException for an object of another VM, or a map with the key null
   */
  public Value valueOf(@Nullable Object object) {
    return machine.wrap(machine.conversions.toSquirrel(object));
  }

  /** The stack of the main thread, for all that the C API offers. */
  public ValueStack stack() {
    return machine.stackOf(machine.vm.mainThread);
  }

  /** Where {@code print}, {@code error} and compile errors go. */
  public Handlers handlers() {
    if (handlers == null) {
      handlers = new Handlers(machine);
    }
    return handlers;
  }

  /**
   * Ends the running script with a {@link ScriptInterruptedException}, which it cannot catch. As
   * with {@link Thread#interrupt}, a request made while no script runs is kept for the next one.
   *
   * <p>A Java function of the host's, or a read from a stream, is left to return first.
   *
   * <p>Interrupting the Java thread that runs the script ends it too, and leaves the thread
   * interrupted. A call that begins on an interrupted thread may still do a little, so that a host
   * can tidy up.
   */
  public void interrupt() {
    machine.vm.signals.interrupt();
  }

  /** Withdraws an {@link #interrupt} that has not yet ended a script. */
  public void clearInterrupt() {
    machine.vm.signals.withdrawInterrupt();
  }

  /**
   * Limits the steps that each call from the host may take, from the next one on. A step is a call,
   * a turn of a loop, or a small part of a built-in's work. The same script with the same input
   * takes the same steps on every machine, though another release of Scurry may count otherwise.
   *
   * @param steps {@link Long#MAX_VALUE}, as at first, for no limit
   */
  public void setStepLimit(long steps) {
    machine.vm.hooks.limits.steps = limit(steps);
  }

  /**
   * Limits the time that each call from the host may take, from the next one on. Time in the host's
   * functions counts, and time in a debugger does not. A script ends some milliseconds after its
   * limit.
   *
   * @param time null, as at first, for no limit
   */
  public void setTimeLimit(@Nullable Duration time) {
    machine.vm.hooks.limits.nanos =
        time == null ? Limits.NONE : limit(TimeUnit.NANOSECONDS.convert(time));
  }

  /**
   * Limits how far the JVM's heap may grow during each call from the host, from the next one on.
   * Beyond that the script gets the error {@code out of memory}; and under any limit, also once it
   * has grown the heap by a tenth and left it four fifths full. It is a rough guard: it acts only
   * after a garbage collection, confirms with a full one, and counts what other threads keep too.
   *
   * @param bytes {@link Long#MAX_VALUE}, as at first, for no limit
   */
  public void setMemoryLimit(long bytes) {
    machine.vm.hooks.limits.bytes = limit(bytes);
  }

  /**
   * Clears the weak references to, and runs the release hooks of, all that can no longer be
   * reached. Memory is freed without this; if there are such references or hooks, it costs a full
   * collection of the JVM's heap.
   */
  public void collectGarbage() {
    machine.perform(() -> machine.vm.collector.collect(machine.vm.currentThread()));
  }

  /**
   * Runs the remaining release hooks, closes the files that scripts left open, and flushes the
   * output. The host's own streams stay open. Closing again does nothing.
   *
   * <p>The VM then lets go of its globals and constants. A value that the host took before can
   * still be read, and keeps alive only what it leads to.
   *
   * @throws IllegalStateException if a script is running
   * @throws SquirrelException if a release hook or a last write failed; the rest is done all the
   *     same
   */
  @Override
  public void close() {
    machine.close();
  }

  private long limit(long amount) {
    machine.vm.occupancy.checkFree();
    if (amount < 0) {
      throw new IllegalArgumentException("a limit cannot be negative");
    }
    return Math.min(amount, Limits.NONE);
  }

  // The rest is for the package `bridge`, which finds it by name.

  Vm vm() {
    return machine.vm;
  }

  Value wrap(Object raw) {
    return machine.wrap(raw);
  }

  Object unwrap(@Nullable Object value) {
    return machine.conversions.toSquirrel(value);
  }

  <T> T attempt(Supplier<T> operation) {
    return machine.attempt(operation);
  }

  Value compileForEval(String source, String sourceName) {
    return machine.wrap(Compilation.ofExpressions(machine, source, sourceName));
  }

  void report(SquirrelException exception) {
    machine.failures.report(exception);
  }
}
