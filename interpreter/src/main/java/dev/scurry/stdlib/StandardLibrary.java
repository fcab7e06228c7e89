package dev.scurry.stdlib;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.text.LineIndex;
import dev.scurry.vm.Vm;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The library of one VM, with what its functions share: the host, the sinks and the open files. */
public final class StandardLibrary implements AutoCloseable {
  public final Vm vm;
  public final Host host;

  /** Takes the text of {@code print} and {@code printf}. With null, it goes nowhere. */
  public @Nullable Printer print;

  /** Takes the text of {@code error}. With null, it goes nowhere. */
  public @Nullable Printer error;

  /** Hears of a compile error whose loader asked for it to be reported. */
  public @Nullable Consumer<CompileError> compileErrors = new CompileErrorLine();

  final StandardOutput stdout;
  final StandardOutput stderr;
  final OpenFiles files = new OpenFiles(this);
  final StreamClasses streamClasses;

  private StandardLibrary(Vm vm, Host host) {
    this.vm = vm;
    this.host = host;
    stdout = new StandardOutput(host, false);
    stderr = new StandardOutput(host, true);
    print = stdout;
    error = stderr;
    streamClasses = new StreamClasses(vm);
  }

  /** Gives a new VM its default delegates, the base library and the chosen libraries. */
  public static StandardLibrary install(Vm vm, Host host, Set<Library> libraries) {
    StandardLibrary installed = new StandardLibrary(vm, host);
    vm.libraryState = installed;
    DefaultDelegates.install(vm);
    BaseFunction.register(vm, vm.mainThread.root);
    for (Library library : Library.values()) {
      if (libraries.contains(library)) {
        installed.register(library, vm.mainThread.root);
      }
    }
    return installed;
  }

  /** The library that was installed in a VM. */
  public static StandardLibrary of(Vm vm) {
    return (StandardLibrary) Objects.requireNonNull(vm.libraryState);
  }

  /** Puts the functions, classes and constants of a library into a table. */
  public void register(Library library, Table table) {
    switch (library) {
      case BLOB -> BlobFunction.register(this, table);
      case IO -> IoFunction.register(this, table);
      case SYSTEM -> Builtin.addAll(vm, table, SystemFunction.values());
      case MATH -> MathFunction.register(vm, table);
      case STRING -> StringFunction.register(vm, table);
    }
  }

  /**
   * Writes out all that the open files and the standard output hold back.
   *
   * @throws ScriptError if some of it can't be written
   */
  public void flush() {
    try {
      stdout.flush();
    } catch (IOException failure) {
      throw stdout.failed(failure);
    } finally {
      files.flushAll();
    }
  }

  /**
   * Runs the release hooks that are left and closes the files.
   *
   * @throws ScriptError if some output can't be written
   */
  @Override
  public void close() {
    try {
      vm.collector.close();
    } finally {
      flush();
    }
  }

  void printOutput(SqString text) {
    if (print != null) {
      print.print(text.untilZero());
    }
  }

  void printError(SqString text) {
    if (error != null) {
      error.print(text.untilZero());
    }
  }

  private final class CompileErrorLine implements Consumer<CompileError> {
    @Override
    public void accept(CompileError failure) {
      LineIndex lines = LineIndex.of(failure.source.text());
      int offset = failure.error.start();
      String place = ":" + (lines.line(offset) + 1) + ":" + (lines.column(offset) + 1);
      String rest = place + ": error: " + failure.error.message() + "\n";
      printError(failure.chunkName.concat(SqString.of(rest)));
    }
  }
}
