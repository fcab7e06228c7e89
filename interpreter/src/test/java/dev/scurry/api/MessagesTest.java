package dev.scurry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest extends WithVm {
  @Test
  void anExceptionPrintsTheScriptsPlaceAndKeepsItsMessage() {
    Throwable failure =
        catchThrowable(() -> vm.eval("function f() {\n  sqrt(1) + boom\n}\nf()", "shop.nut"));
    StringWriter printed = new StringWriter();
    failure.printStackTrace(new PrintWriter(printed));

    assertThat(failure).hasMessage("the index 'boom' does not exist");
    assertThat(printed.toString().lines())
        .startsWith(
            "dev.scurry.api.SquirrelException: shop.nut:2: the index 'boom' does not exist",
            "\tat <squirrel>.f(shop.nut:2)",
            "\tat <squirrel>.main(shop.nut:4)");
  }

  @Test
  void aCompileErrorPrintsItsOwnPlace() {
    assertThat(failureOf("compilestring(\"\\n\\n)\", \"inner\")").toString())
        .startsWith("dev.scurry.api.CompileException: inner:3: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
      add(1, "2")        | expected a number, found string (argument 2 of 'add')
      add(1)             | argument 2 is missing: the call has 1 (in 'add')
      add(1, 1 << 40)    | 1099511627776 does not fit in 32 bits (argument 2 of 'add')
      game.add([], 1)    | expected a number, found array (argument 1 of 'add')
      plus(null, 1)      | expected a number, found null (argument 1 of 'plus')
      stacked("x")       | expected a number at index 2, found string (in 'stacked')
      checked("x")       | parameter 1 has an invalid type 'string' ; expected: 'integer' (in 'checked')
      sqrt("x")          | parameter 1 has an invalid type 'string' ; expected: 'integer|float'
      """)
  void aWrongArgumentNamesTheHostsFunctionAndThePosition(String call, String message) {
    HostFunction add = args -> args.get(0).asInt() + args.get(1).asInt();
    vm.define("add", add);
    vm.root().set("plus", add);
    vm.root().set("game", Map.of("add", add));
    register(
        "stacked",
        stack -> {
          stack.getInteger(2);
          return Outcome.NOTHING;
        });
    v.closures().newClosure(stack -> Outcome.NOTHING);
    v.closures().setParameterCheck(".i");
    v.closures().setName(-1, "checked");
    popInto("checked");

    assertThat(failureOf(call)).hasMessage(message);
  }

  @Test
  void aLoneNullIsOneArgument() {
    Value count = vm.eval("::count <- @(...) vargv");
    assertThat(vm.call("count", (Object[]) null)).hasToString("[null]");
    assertThat(count.call((Object[]) null)).hasToString("[null]");
  }
}
