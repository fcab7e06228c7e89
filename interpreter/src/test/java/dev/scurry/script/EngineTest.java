package dev.scurry.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scurry.api.HostFunction;
import dev.scurry.api.SquirrelException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class EngineTest {
  private final ScriptEngineManager manager = new ScriptEngineManager();
  private final ScriptEngine engine = manager.getEngineByName("squirrel");
  private final Invocable invocable = (Invocable) engine;

  @Test
  void evaluatesToJavaObjects() throws ScriptException {
    assertThat(engine.eval("1 + 2")).isEqualTo(3L);
    assertThat(engine.eval(new StringReader("\uFEFFreturn {a = [1.5, null]}")))
        .isEqualTo(Map.of("a", Arrays.asList(1.5f, null)));
    assertThat(manager.getEngineByExtension("nut").eval("\"system\" in getroottable()"))
        .isEqualTo(false);
  }

  @Test
  void bindingsAreGlobals() throws ScriptException {
    manager.put("shared", 1);
    engine.put("own", 2);
    engine.put("twice", (HostFunction) args -> 2 * args.get(0).asLong());
    engine.eval("made <- twice(shared + own); own = 5");
    assertThat(engine.get("made")).isEqualTo(6L);
    assertThat(engine.get("own")).isEqualTo(5L);
    assertThat(engine.get("print")).isNull();

    engine.put("own", 7);
    assertThat(engine.eval("delete ::made; own")).isEqualTo(7L);
    assertThat(engine.get("made")).isNull();
  }

  @Test
  void aCollectionShowsWhatScriptsDidToIt() throws ScriptException {
    engine.put("list", List.of(1));
    engine.eval("list.append(2)");
    engine.eval("list.append(3)");
    assertThat(engine.get("list")).isEqualTo(List.of(1L, 2L, 3L));
  }

  @Test
  void separateBindingsAreSeparateGlobals() throws ScriptException {
    Bindings other = engine.createBindings();
    engine.eval("where <- 1; abs <- @(n) \"mine\"");
    assertThat(engine.eval("there <- 2; [\"where\" in this, abs(-1)]", other))
        .isEqualTo(List.of(false, 1L));
    assertThat(engine.eval("[where, \"there\" in this, abs(-1)]"))
        .isEqualTo(List.of(1L, false, "mine"));
    assertThat(other).containsOnlyKeys("there");
  }

  @Test
  void printsToTheContextsWriters() throws ScriptException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    engine.getContext().setWriter(out);
    engine.getContext().setErrorWriter(err);
    ScriptEngineFactory factory = engine.getFactory();
    engine.eval(
        factory.getProgram(
            factory.getOutputStatement("\"é\\\n") + " // a comment",
            factory.getMethodCallSyntax("[1]", "apply", "error")));
    assertThat(out).hasToString("\"é\\\n");
    assertThat(err).hasToString("1");
  }

  @Test
  void errorsHaveAPosition() {
    engine.put(ScriptEngine.FILENAME, "a.nut");
    assertThatThrownBy(() -> engine.eval("\nthrow \"oops\""))
        .isInstanceOf(ScriptException.class)
        .hasMessage("oops in a.nut at line number 2 at column number 1")
        .hasCauseInstanceOf(SquirrelException.class);
    assertThatThrownBy(() -> engine.eval("\n\nlocal = 1")).hasMessageContaining("line number 3");
  }

  @Test
  void aCompiledScriptRunsAgain() throws ScriptException {
    CompiledScript script = ((Compilable) engine).compile("++n");
    engine.put("n", 0);
    script.eval();
    assertThat(script.eval()).isEqualTo(2L);
  }

  @Test
  void invokesFunctionsAndMethods() throws Exception {
    Object counter = engine.eval("function add(a, b) { return a + b }; ({n = 1, next = @() ++n})");
    assertThat(invocable.invokeFunction("add", 1, 2)).isEqualTo(3L);
    assertThat(invocable.invokeMethod(counter, "next")).isEqualTo(2L);
    assertThatThrownBy(() -> invocable.invokeMethod(counter, "n"))
        .isInstanceOf(NoSuchMethodException.class);
    assertThatThrownBy(() -> invocable.invokeMethod(null, "n"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  @SuppressWarnings("unchecked")
  void implementsInterfaces() throws ScriptException {
    assertThat(invocable.getInterface(IntBinaryOperator.class)).isNull();
    Object order = engine.eval("applyAsInt <- @(a, b) a / b; ({compare = @(a, b) a <=> b})");
    IntBinaryOperator divide = invocable.getInterface(IntBinaryOperator.class);
    assertThat(divide.applyAsInt(6, 2)).isEqualTo(3);
    assertThatThrownBy(() -> divide.applyAsInt(1, 0)).isInstanceOf(SquirrelException.class);
    Comparator<Integer> comparator = invocable.getInterface(order, Comparator.class);
    assertThat(Stream.of(1, 3, 2).sorted(comparator.reversed())).containsExactly(3, 2, 1);
  }
}
