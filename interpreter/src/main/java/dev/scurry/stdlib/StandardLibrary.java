package dev.scurry.stdlib;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.stdlib.delegates.DefaultDelegates;
import dev.scurry.stdlib.globals.BaseFunction;
import dev.scurry.stdlib.globals.MathFunction;
import dev.scurry.stdlib.globals.SystemFunction;
import dev.scurry.stdlib.io.BlobFunction;
import dev.scurry.stdlib.io.IoFunction;
import dev.scurry.stdlib.io.OpenFiles;
import dev.scurry.stdlib.io.StandardOutput;
import dev.scurry.stdlib.io.StreamClasses;
import dev.scurry.stdlib.text.StringFunction;
import dev.scurry.syntax.Dialect;
import dev.scurry.text.LineIndex;
import dev.scurry.vm.Vm;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The library of one VM, with what its functions share: the host, the sinks and the open files. */
public final class StandardLibrary implements AutoCloseable {
  public final Vm vm;

  /** A debugger that records the run puts its own in front, before any script has run. */
  public Host host;

  /** Where a run says things of itself, if not on standard error. */
  public @Nullable OutputStream notes;

  /** Takes the text of {@code print} and {@code printf}. With null, it goes nowhere. */
  public @Nullable Printer print;

  /** Takes the text of {@code error}. With null, it goes nowhere. */
  public @Nullable Printer error;

  /** Hears of a compile error whose loader asked for it to be reported. */
  public @Nullable Consumer<CompileError> compileErrors = new CompileErrorLine();

  public final StandardOutput stdout;
  public final StandardOutput stderr;
  public final OpenFiles files = new OpenFiles(this);
  public final StreamClasses streamClasses;

  /** Installs what belongs to no optional library: the base functions, and every method. */
  public final Installer methods;

  /** The libraries that the host has allowed, whether or not the dialect has them. */
  final Set<Library> granted = new HashSet<>();

  private final Set<String> offered = new HashSet<>();

  private StandardLibrary(Vm vm, Host host) {
    this.vm = vm;
    this.host = host;
    stdout = new StandardOutput(this, false);
    stderr = new StandardOutput(this, true);
    print = stdout;
    error = stderr;
    methods = new Installer(vm, vm.dialect, true, offered);
    streamClasses = new StreamClasses(methods);
  }

  /**
   * Gives a new VM its default delegates, the base library and the chosen libraries, as far as its
   * dialect has them.
   */
  public static StandardLibrary install(Vm vm, Host host, Set<Library> libraries) {
    StandardLibrary installed = new StandardLibrary(vm, host);
    vm.libraryState = installed;
    DefaultDelegates.install(installed.methods);
    installed.fill(vm.mainThread.root, libraries);
    return installed;
  }

  /** Gives a root table the base library and the chosen ones, as far as the dialect has them. */
  public void fill(Table root, Set<Library> libraries) {
    BaseFunction.register(methods, root);
    for (Library library : Library.values()) {
      if (libraries.contains(library)) {
        register(library, root);
      }
    }
  }

  /** A new table with the globals of every library in the newest release, whatever the dialect. */
  public Table whole() {
    Table table = vm.newTable();
    Installer installer = new Installer(vm, Dialect.NEWEST, true, offered);
    BaseFunction.register(installer, table);
    for (Library library : Library.values()) {
      register(library, installer, table);
    }
    return table;
  }

  /** The names in the dialect's choice that no built-in has, once all libraries are installed. */
  public Set<String> unknownNames() {
    Set<String> unknown = new TreeSet<>(vm.dialect.builtIns().added());
    unknown.addAll(vm.dialect.builtIns().removed());
    unknown.removeAll(offered);
    return unknown;
  }

  /** The library that was installed in a VM. */
  public static StandardLibrary of(Vm vm) {
    return (StandardLibrary) Objects.requireNonNull(vm.libraryState);
  }

  /** Puts the functions, classes and constants of a library into a table. */
  public void register(Library library, Table table) {
    granted.add(library);
    boolean hasLibrary = vm.dialect.builtIns().hasLibrary(library.name().toLowerCase(Locale.ROOT));
    register(library, new Installer(vm, vm.dialect, hasLibrary, offered), table);
  }

  private void register(Library library, Installer installer, Table table) {
    switch (library) {
      case BLOB -> BlobFunction.register(this, installer, table);
      case IO -> IoFunction.register(this, installer, table);
      case SYSTEM -> installer.addFunctions(table, SystemFunction.values());
      case MATH -> MathFunction.register(installer, table);
      case STRING -> StringFunction.register(installer, table);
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

  public void printOutput(SqString text) {
    if (print != null) {
      print.print(text.untilZero());
    }
  }

  public void printError(SqString text) {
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
