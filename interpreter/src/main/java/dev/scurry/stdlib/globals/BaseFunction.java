package dev.scurry.stdlib.globals;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V2_2;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqFunction;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.Loader;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.stdlib.builtin.Quirks;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.text.SourceText;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Frame;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.operations.Operators;

/** The global functions that every VM has. */
public enum BaseFunction implements Builtin {
  SET_ERROR_HANDLER(named("seterrorhandler", 2, "")),
  SET_DEBUG_HOOK(named("setdebughook", 2, "")),
  ENABLE_DEBUG_INFO(named("enabledebuginfo", 2, "")),
  GET_STACK_INFOS(named("getstackinfos", 2, ".n")),
  GET_ROOT_TABLE(named("getroottable", 1, "")),
  SET_ROOT_TABLE(named("setroottable", 2, "")),
  GET_CONST_TABLE(named("getconsttable", 1, "")),
  SET_CONST_TABLE(named("setconsttable", 2, "")),
  ASSERT(named("assert", 2, "").until(V3_1)),
  ASSERT_WITH_MESSAGE(named("assert", -2, "").since(V3_2)),
  PRINT(named("print", 2, "")),
  ERROR(named("error", 2, "").since(V3_0)),
  COMPILE_STRING(named("compilestring", -2, ".ss")),
  NEW_THREAD(named("newthread", 2, ".c")),
  SUSPEND(named("suspend", -1, "")),
  ARRAY(named("array", -2, ".n")),
  TYPE(named("type", 2, "")),
  CALLEE(named("callee", 0, "").since(V3_0)),
  DUMMY(named("dummy", 0, "")),
  COLLECT_GARBAGE_ON_TABLE(named("collectgarbage", 1, "t").until(V2_2)),
  COLLECT_GARBAGE(named("collectgarbage", 0, "").since(V3_0)),
  RESURRECT_UNREACHABLE(named("resurrectunreachable", 0, "").since(V3_0));

  /** What a collection counts as. The heap's real size would differ from run to run. */
  private static final int COLLECTION_SIZE = 1 << 20;

  private final Definition definition;

  BaseFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  public static void register(Installer installer, Table root) {
    Vm vm = installer.vm;
    installer.addFunctions(root, values());
    if (vm.has(Quirk.HAS_VERSION_NUMBER)) {
      installer.addValue(root, "_versionnumber_", versionNumber(vm.dialect));
    }
    installer.addValue(
        root, "_version_", SqString.of("Squirrel " + release(vm.dialect) + " stable"));
    installer.addValue(root, "_charsize_", (long) Byte.BYTES);
    installer.addValue(root, "_intsize_", (long) vm.numbers.integerBytes());
    installer.addValue(root, "_floatsize_", (long) vm.numbers.floatBytes());
  }

  @Override
  public Object call(Arguments arguments) {
    SqThread thread = arguments.thread;
    return switch (this) {
      case SET_ERROR_HANDLER -> setErrorHandler(thread, arguments.get(1));
      case SET_DEBUG_HOOK -> setDebugHook(thread, arguments.get(1));
      case ENABLE_DEBUG_INFO -> enableDebugInfo(thread.vm, arguments.get(1));
      case GET_STACK_INFOS -> Infos.ofCall(thread, arguments.integer(1));
      case GET_ROOT_TABLE -> thread.root;
      case SET_ROOT_TABLE -> setRootTable(thread, arguments.get(1));
      case GET_CONST_TABLE -> thread.vm.constants;
      case SET_CONST_TABLE -> setConstTable(thread.vm, arguments.get(1));
      case ASSERT, ASSERT_WITH_MESSAGE -> check(arguments);
      case PRINT, ERROR -> print(thread, Operators.toString(thread, arguments.get(1)));
      case COMPILE_STRING -> compileString(arguments);
      case NEW_THREAD -> newThread(thread, arguments.get(1));
      case SUSPEND -> suspend(arguments);
      case ARRAY -> newArray(arguments);
      case TYPE -> Type.of(arguments.get(1)).label();
      case CALLEE -> callee(thread);
      case COLLECT_GARBAGE, COLLECT_GARBAGE_ON_TABLE -> collectGarbage(thread);
      // The JVM frees cycles like any other garbage, so none is ever left to bring back.
      case DUMMY, RESURRECT_UNREACHABLE -> Null.NULL;
    };
  }

  private static String release(Dialect dialect) {
    return switch (dialect.version()) {
      case V2_2 -> "2.2.5";
      case V3_0 -> "3.0.4";
      case V3_1, V3_2 -> dialect.label();
    };
  }

  /** The release as three digits: 3.0.4 is 304, and 3.2 is 320. */
  private static long versionNumber(Dialect dialect) {
    return Long.parseLong((release(dialect).replace(".", "") + "0").substring(0, 3));
  }

  private static Object setErrorHandler(SqThread thread, Object handler) {
    if (isFunctionOrNull(handler)) {
      thread.errorHandler = handler;
    }
    return Null.NULL;
  }

  private static Object setDebugHook(SqThread thread, Object hook) {
    if (isFunctionOrNull(hook)) {
      thread.setDebugHook(hook);
    }
    return Null.NULL;
  }

  private static boolean isFunctionOrNull(Object value) {
    return value instanceof SqFunction || value == Null.NULL;
  }

  private static Object enableDebugInfo(Vm vm, Object on) {
    vm.emitsLineEvents = vm.has(Quirk.DEBUG_INFO_TAKES_BOOL) ? Values.isTrue(on) : on != Null.NULL;
    return Null.NULL;
  }

  private static Object setRootTable(SqThread thread, Object root) {
    if (!(root instanceof Table) && root != Null.NULL) {
      throw Quirks.spelt(thread.vm, "invalid type", "ivalid type");
    }
    Table previous = thread.root;
    thread.root = root instanceof Table table ? table : thread.vm.newTable();
    return thread.vm.has(Quirk.RETURNS_REPLACED_TABLE) ? previous : Null.NULL;
  }

  private static Object setConstTable(Vm vm, Object constants) {
    if (!(constants instanceof Table table)) {
      throw Quirks.spelt(vm, "invalid type, expected table", "ivalid type, expected table");
    }
    Table previous = vm.constants;
    vm.constants = table;
    return vm.has(Quirk.RETURNS_REPLACED_TABLE) ? previous : Null.NULL;
  }

  private static Object check(Arguments arguments) {
    if (Values.isTrue(arguments.get(1))) {
      return Null.NULL;
    }
    if (!arguments.has(2)) {
      throw new ScriptError("assertion failed");
    }
    throw new ScriptError(Operators.toString(arguments.thread, arguments.get(2)).untilZero(), null);
  }

  private Object print(SqThread thread, SqString text) {
    thread.spend(text.length());
    if (this == ERROR) {
      StandardLibrary.of(thread.vm).printError(text);
    } else {
      StandardLibrary.of(thread.vm).printOutput(text);
    }
    return Null.NULL;
  }

  private static Object compileString(Arguments arguments) {
    arguments.thread.spend(arguments.string(1).length());
    SourceText source = SourceText.ofBytes(arguments.string(1).untilZero().bytes());
    SqString name = arguments.has(2) ? arguments.string(2) : SqString.of("unnamedbuffer");
    return Loader.compile(arguments.thread, name.untilZero(), source, null, null, false);
  }

  private static Object newThread(SqThread parent, Object body) {
    SqThread thread = parent.spawn();
    thread.body = body;
    return thread;
  }

  /** As in C, the resumer gets the last argument, which is {@code this} if there is no other. */
  private static Object suspend(Arguments arguments) {
    arguments.thread.suspend();
    return arguments.get(arguments.count() - 1);
  }

  private static Object newArray(Arguments arguments) {
    arguments.thread.spend(arguments.integer(1));
    SqArray array = new SqArray(0);
    array.resize(arguments.integer(1), arguments.has(2) ? arguments.get(2) : Null.NULL);
    return array;
  }

  private static Object callee(SqThread thread) {
    Frame caller = thread.frameAt(1);
    if (caller == null) {
      throw new ScriptError("no closure in the calls stack");
    }
    return caller.function();
  }

  /** Returns the number of reference cycles found, and the JVM doesn't look for those. */
  private static Object collectGarbage(SqThread thread) {
    thread.spend(COLLECTION_SIZE);
    thread.vm.collector.collect(thread);
    return 0L;
  }
}
