package dev.scurry.script;

import dev.scurry.api.CompileException;
import dev.scurry.api.Dialect;
import dev.scurry.api.ScriptFrame;
import dev.scurry.api.ScriptInterruptedException;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.api.Value;
import dev.scurry.bridge.Bridge;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import java.util.function.Supplier;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** One VM behind the {@code javax.script} interfaces. It has the libraries that reach nothing. */
final class Engine extends AbstractScriptEngine implements Compilable, Invocable {
  static final Dialect DIALECT = Dialect.V3_2;

  private final EngineFactory factory;
  private final Squirrel vm = Squirrel.builder().dialect(DIALECT).open();
  private final Globals globals = new Globals(vm);

  /** The context of the script that runs. */
  private ScriptContext active = context;

  Engine(EngineFactory factory) {
    this.factory = factory;
    vm.handlers().setPrint(text -> write(active.getWriter(), text));
    vm.handlers().setError(text -> write(active.getErrorWriter(), text));
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scope) throws ScriptException {
    return compile(script, scope).eval(scope);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext scope) throws ScriptException {
    return eval(read(reader), scope);
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader));
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    return compile(script, context);
  }

  private CompiledScript compile(String script, ScriptContext scope) throws ScriptException {
    String name = Objects.toString(scope.getAttribute(FILENAME), "eval");
    Value function;
    try {
      function = Bridge.compileForEval(vm, script, name);
    } catch (SquirrelException | ScriptInterruptedException failure) {
      throw translated(failure);
    }
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext where) throws ScriptException {
        return within(where, function::call).toJava();
      }

      @Override
      public ScriptEngine getEngine() {
        return Engine.this;
      }
    };
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeMethod(vm.root(), name, arguments);
  }

  @Override
  public @Nullable Object invokeMethod(Object self, String name, @Nullable Object... arguments)
      throws ScriptException, NoSuchMethodException {
    return invoke(scriptObject(self), name, arguments).toJava();
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return getInterface(vm.root(), type);
  }

  @Override
  public <T> @Nullable T getInterface(Object self, Class<T> type) {
    return ScriptedInterface.of(this, scriptObject(self), type);
  }

  Value invoke(Value self, String name, @Nullable Object @Nullable [] arguments)
      throws ScriptException, NoSuchMethodException {
    if (!hasFunction(self, Objects.requireNonNull(name, "name"))) {
      throw new NoSuchMethodException(name);
    }
    @Nullable Object[] passed = arguments == null ? new Object[0] : arguments;
    return within(context, () -> self.callMethod(name, passed));
  }

  boolean hasFunction(Value self, String name) {
    try {
      Value member =
          Bridge.attempt(
              vm,
              () -> {
                globals.copyIn(context);
                return self.get(name);
              });
      return switch (member.type()) {
        case CLOSURE, NATIVE_CLOSURE, CLASS -> true;
        default -> false;
      };
    } catch (SquirrelException missing) {
      return false;
    }
  }

  private Value scriptObject(@Nullable Object self) {
    Value value = vm.valueOf(self);
    return switch (value.type()) {
      case NULL, USER_POINTER -> throw new IllegalArgumentException("not a script object: " + self);
      default -> value;
    };
  }

  private Value within(ScriptContext scope, Supplier<Value> operation) throws ScriptException {
    try {
      // As one turn in the VM, so that a second thread is refused before it touches the bindings.
      return Bridge.attempt(
          vm,
          () -> {
            ScriptContext outer = active;
            globals.copyIn(scope);
            active = scope;
            try {
              return operation.get();
            } finally {
              active = outer;
              globals.copyOut(scope);
            }
          });
    } catch (SquirrelException | ScriptInterruptedException failure) {
      throw translated(failure);
    }
  }

  private static ScriptException translated(RuntimeException failure) {
    ScriptException exception =
        failure instanceof SquirrelException error
            ? located(error)
            : new ScriptException(failure.getMessage());
    exception.initCause(failure);
    return exception;
  }

  private static ScriptException located(SquirrelException failure) {
    String message = failure.getMessage();
    if (failure instanceof CompileException at) {
      return new ScriptException(message, at.sourceName(), at.line(), at.column());
    }
    for (ScriptFrame frame : failure.scriptStack()) {
      if (frame.sourceName() != null) {
        return new ScriptException(message, frame.sourceName(), frame.line(), frame.column());
      }
    }
    return new ScriptException(message);
  }

  private static String read(Reader reader) throws ScriptException {
    try {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      // A reader passes on the byte order mark of a file.
      return text.toString().startsWith("\uFEFF") ? text.toString().substring(1) : text.toString();
    } catch (IOException failure) {
      throw new ScriptException(failure);
    }
  }

  private static void write(@Nullable Writer writer, String text) {
    try {
      if (writer != null) {
        writer.write(text);
        writer.flush();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
