package dev.scurry.vm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.Library;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.SystemHost;
import dev.scurry.syntax.Dialect;
import dev.scurry.text.SourceText;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.IntStream;

/** The two ways in which the VM runs code. Tests of its semantics run under both. */
public enum Machine {
  INTERPRETED(Integer.MAX_VALUE),
  TRANSLATED(0);

  private final int threshold;

  Machine(int threshold) {
    this.threshold = threshold;
  }

  /** The main thread of a new VM that has the base, math and blob libraries. */
  public SqThread open(Dialect dialect) {
    Vm vm = new Vm(dialect);
    vm.translations.threshold = threshold;
    OutputStream nowhere = OutputStream.nullOutputStream();
    StandardLibrary.install(
        vm,
        new SystemHost(InputStream.nullInputStream(), nowhere, nowhere, Path.of(""), Map.of()),
        EnumSet.of(Library.MATH, Library.BLOB));
    return vm.mainThread;
  }

  /** What the script returns, as a string. */
  public String run(String source) {
    if (this == INTERPRETED) {
      return run(open(Dialect.NEWEST), source);
    }
    Hindsight hindsight = new Hindsight();
    String watched = runWith(hindsight, source);
    assertThat(runWith(hindsight, source)).as(source).isEqualTo(watched);
    return watched;
  }

  private String runWith(Hindsight hindsight, String source) {
    SqThread thread = open(Dialect.NEWEST);
    hindsight.follow(thread.vm);
    return run(thread, source);
  }

  public static String run(SqThread thread, String source) {
    return thread.call(compile(thread, source), thread.root).toString();
  }

  public static Closure compile(SqThread thread, String source) {
    return Loader.compile(thread, SqString.of("test"), SourceText.of(source), null, null, false);
  }

  /** Gives scripts a global function that runs the action. */
  public static void define(SqThread thread, String name, Runnable action) {
    NativeBody body =
        arguments -> {
          action.run();
          return Null.NULL;
        };
    thread.root.put(thread.vm.name(name), new NativeFunction(null, ParameterCheck.NONE, body));
  }

  /** An armed instruction always takes the general path, if a hook keeps it armed. */
  static void arm(Closure closure) {
    for (Prototype function : closure.prototype.chunk.functions) {
      IntStream.range(0, function.code.length).forEach(pc -> function.setArmed(pc, true));
    }
  }

  static void ignoreBreakpoints(SqThread thread) {
    thread.vm.hooks.attach(new Hindsight());
  }
}
