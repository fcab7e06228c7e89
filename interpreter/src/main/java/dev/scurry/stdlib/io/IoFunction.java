package dev.scurry.stdlib.io;

import static dev.scurry.stdlib.builtin.Definition.named;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.SavedClosure;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.SqThread;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** The global functions of the io library. */
public enum IoFunction implements Builtin {
  LOAD_FILE(named("loadfile", -2, ".sb")),
  DO_FILE(named("dofile", -2, ".sb")),
  WRITE_CLOSURE_TO_FILE(named("writeclosuretofile", 3, ".sc"));

  private final Definition definition;

  IoFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  public static void register(StandardLibrary library, Installer installer, Table table) {

    SqClass file = library.streamClasses.file();
    installer.addFunctions(table, values());
    installer.addValue(table, "file", file);
    installer.addValue(table, "stdout", StreamClasses.wrap(file, library.stdout));
    installer.addValue(table, "stdin", StreamClasses.wrap(file, new StandardInput(library)));
    installer.addValue(table, "stderr", StreamClasses.wrap(file, library.stderr));
  }

  @Override
  public Object call(Arguments arguments) {
    return switch (this) {
      case LOAD_FILE -> load(arguments);
      case DO_FILE -> arguments.thread.callReporting(load(arguments), arguments.get(0));
      case WRITE_CLOSURE_TO_FILE -> save(arguments.thread, arguments.string(1), arguments.get(2));
    };
  }

  private static Closure load(Arguments arguments) {
    boolean reportsErrors = arguments.has(2) && Values.isTrue(arguments.get(2));
    return Loader.loadFile(arguments.thread, arguments.string(1), reportsErrors);
  }

  /** The file is opened last, so a closure that can't be saved doesn't cost the old contents. */
  private static Closure save(SqThread thread, SqString name, Object function) {
    if (!(function instanceof Closure closure)) {
      throw new ScriptError("wrong argument type, expected 'function' got 'function'");
    }
    byte[] saved = SavedClosure.write(closure);
    OpenFiles files = StandardLibrary.of(thread.vm).files;
    SeekableByteChannel channel;
    try {
      channel = files.open(thread, files.resolve(name), FileMode.parse("w"));
    } catch (IOException failure) {
      throw new ScriptError(SqString.of("cannot open the file"), failure);
    }
    try (OutputStream file = Channels.newOutputStream(channel)) {
      file.write(saved);
    } catch (IOException failure) {
      throw StreamMethod.ioError(failure);
    }
    return closure;
  }
}
