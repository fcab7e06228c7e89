package dev.scurry.stdlib.globals;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V2_2;
import static dev.scurry.syntax.traits.Version.V3_0;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.Host;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Vm;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** The system library. */
public enum SystemFunction implements Builtin {
  GETENV(named("getenv", 2, ".s")),
  SYSTEM(named("system", 2, ".s")),
  CLOCK_WITHOUT_ARGUMENTS(named("clock", 1, "").until(V2_2)),
  CLOCK(named("clock", 0, "").since(V3_0)),
  TIME(named("time", 1, "")),
  DATE(named("date", -1, ".nn")),
  REMOVE(named("remove", 2, ".s")),
  RENAME(named("rename", 3, ".ss"));

  private final Definition definition;

  SystemFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    StandardLibrary library = StandardLibrary.of(arguments.vm());
    return switch (this) {
      case GETENV -> getenv(library.host, arguments.string(1));
      case SYSTEM -> system(library, arguments);
      case CLOCK, CLOCK_WITHOUT_ARGUMENTS -> arguments.vm().numbers.real(library.host.clock());
      case TIME -> arguments.vm().numbers.integer(library.host.time());
      case DATE -> date(library.host, arguments);
      case REMOVE, RENAME -> changeFile(library, arguments);
    };
  }

  private static Object getenv(Host host, SqString name) {
    String value = host.getenv(name.untilZero().toString());
    return value == null ? Null.NULL : SqString.of(value);
  }

  private static long system(StandardLibrary library, Arguments arguments) {
    library.flush();
    try {
      return library.host.system(
          arguments.string(1).untilZero().toString(), arguments.thread::poll);
    } catch (IOException noShell) {
      return -1;
    }
  }

  private static Table date(Host host, Arguments arguments) {
    long seconds = arguments.has(1) ? arguments.integer(1) : host.time();
    boolean isUniversal = arguments.has(2) && arguments.integer(2) == 'u';
    ZonedDateTime date;
    try {
      date = Instant.ofEpochSecond(seconds).atZone(isUniversal ? ZoneOffset.UTC : host.timeZone());
    } catch (DateTimeException outOfRange) {
      throw new ScriptError("crt api failure");
    }
    Vm vm = arguments.vm();
    Table fields = vm.newTable();
    fields.put(vm.name("sec"), (long) date.getSecond());
    fields.put(vm.name("min"), (long) date.getMinute());
    fields.put(vm.name("hour"), (long) date.getHour());
    fields.put(vm.name("day"), (long) date.getDayOfMonth());
    fields.put(vm.name("month"), date.getMonthValue() - 1L);
    fields.put(vm.name("year"), (long) date.getYear());
    fields.put(vm.name("wday"), date.getDayOfWeek().getValue() % 7L);
    fields.put(vm.name("yday"), date.getDayOfYear() - 1L);
    return fields;
  }

  private Object changeFile(StandardLibrary library, Arguments arguments) {
    try {
      Path file = library.files.resolve(arguments.string(1));
      if (this == REMOVE) {
        library.host.remove(file);
      } else {
        library.host.rename(file, library.files.resolve(arguments.string(2)));
      }
      return Null.NULL;
    } catch (IOException failure) {
      throw new ScriptError(SqString.of(definition.name() + "() failed"), failure);
    }
  }
}
