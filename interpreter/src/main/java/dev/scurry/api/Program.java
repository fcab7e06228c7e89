package dev.scurry.api;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.vm.SqThread;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/**
 * A script to be run as {@code scurry run} runs it.
 *
 * @param file the script; errors name it by this path
 * @param preloads the scripts to run before it, in order, such as stubs of a game's functions
 * @param arguments what the script finds in {@code vargv}, or in Squirrel 2 in {@code ARGS}
 */
public record Program(Path file, List<Path> preloads, List<String> arguments) {
  private static final int FAILED = 1;

  /** Copies the lists. */
  public Program {
    preloads = List.copyOf(preloads);
    arguments = List.copyOf(arguments);
  }

  /**
   * The newest dialect that suits the script, its preloads and the files that they load by name. A
   * file that cannot be read has no say.
   */
  public Dialect detectDialect() {
    return Dialect.of(ProgramDialect.of(this, null));
  }

  /** As {@link #detectDialect()}, but choosing {@code preferred} if that suits them too. */
  public Dialect detectDialect(Dialect preferred) {
    return Dialect.of(ProgramDialect.of(this, preferred.internal));
  }

  /**
   * Runs the program. An error that ends it is {@linkplain SquirrelException#report reported} on
   * the VM's error output instead of being thrown.
   *
   * @return the exit status: 1 after an error, else the script's result if that is an integer, or 0
   * @throws ScriptInterruptedException if the VM is interrupted
   */
  public int run(Squirrel vm) {
    HostedMachine machine = vm.machine;
    try {
      Object[] passed = arguments.toArray();
      if (!machine.vm.dialect.hasVarargsArray()) {
        SqArray all = SqArray.wrap(machine.conversions.toSquirrel(passed));
        machine.thread().root.put(machine.vm.name("ARGS"), all);
        passed = new Object[0];
      }
      for (Path preload : preloads) {
        load(vm, preload).call();
      }
      SqThread thread = machine.thread();
      Object result = load(vm, file).call(passed).raw;
      boolean hasEnded = thread.status() != SqThread.Status.SUSPENDED;
      return hasEnded && result instanceof Long status ? status.intValue() : 0;
    } catch (SquirrelException failure) {
      machine.failures.report(failure);
      return FAILED;
    }
  }

  private static Value load(Squirrel vm, Path script) {
    try {
      return vm.load(script);
    } catch (IOException failure) {
      String message = "cannot read " + script + ": " + reason(script, failure);
      throw vm.machine.failures.toHost(new ScriptError(message));
    }
  }

  /** The JDK's own messages are often just the path. */
  private static String reason(Path script, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (Files.isDirectory(script)) {
      return "it is a folder";
    }
    return String.valueOf(
        failure instanceof FileSystemException known ? known.getReason() : failure.getMessage());
  }
}
