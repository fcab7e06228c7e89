package dev.scurry.stdlib.io;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;
import java.io.IOException;

/** The class {@code file}. */
enum FileMethod implements Builtin {
  CONSTRUCTOR(named("constructor", 3, "x")),
  TYPEOF(named("_typeof", 1, "x")),
  CLOSE(named("close", 1, "x").since(V3_0));

  private final Definition definition;

  FileMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    Instance self = (Instance) arguments.get(0);
    OpenFiles files = StandardLibrary.of(arguments.vm()).files;
    return switch (this) {
      case CONSTRUCTOR -> open(files, self, arguments);
      case TYPEOF -> SqString.of("file");
      case CLOSE -> close(files, self);
    };
  }

  private static Object open(OpenFiles files, Instance self, Arguments arguments) {
    if (!(arguments.get(1) instanceof SqString name && arguments.get(2) instanceof SqString mode)) {
      throw new ScriptError("wrong parameter");
    }
    try {
      FileMode parsed = FileMode.parse(mode.untilZero().toString());
      self.hostData = files.openFor(self, arguments.thread, name, parsed);
      return Null.NULL;
    } catch (IOException failure) {
      throw new ScriptError(SqString.of("cannot open file"), failure);
    }
  }

  /** The standard streams stay open. */
  private static Object close(OpenFiles files, Instance self) {
    try {
      if (self.hostData instanceof FileStream file) {
        files.close(file);
      }
      return Null.NULL;
    } catch (IOException failure) {
      throw StreamMethod.ioError(failure);
    }
  }
}
