package dev.scurry.vm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.runtime.Closure;
import dev.scurry.runtime.SqArray;
import dev.scurry.syntax.Dialect;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Translates one operation for some types, and then gives it values of every type. */
class FastPathsTest {
  private static final List<String> OPERATIONS =
      """
      x + y; x - y; x * y; x / y; x % y; x & y; x | y; x ^ y; x << y; x >> y; x >>> y; -x; ~x; !x
      ordered(x, y) && x < y; ordered(x, y) && x <= y; ordered(x, y) && x > y
      ordered(x, y) && x >= y; x == y; x != y; x == null; x == "ab"; x in y; x instanceof y
      typeof x; x[y]; x[y] = 7; x[0] = y; x[y] <- 1.5; x.a; x.a = y; x.f(); x[y](); x(y); [x, y][1]
      (x + 1) * y - x; x.len(); x.append(y); x.push(y); x.top(); x.pop(); x.remove(y); x.slice(y)
      x.slice(1, y); x.rawin(y); x.rawget(y); x.tointeger(); x.tofloat(); x.tochar(); x.tostring()
      x.bindenv(y)(1); type(x); abs(x); fabs(x); sqrt(x); floor(x); ceil(x); getroottable().len()
      "".len.call(x); sumOf(x); (function() { return a }).pcall(x)
      (function(v) { return [::a = 0, a = v, ::a][2] }).pcall(x, y)
      """
          .lines()
          .flatMap(line -> Stream.of(line.split("; ")))
          .toList();

  private static final List<String> VALUES =
      """
      0; 1; -1; 2; 65; 1 << 62; (1 << 63) + 1; 0.0; -0.0; 2.5; -1.5; 3e10; sqrt(-1); ""; "a"; "ab"
      null; true; false; []; [1, "b"]; table(); heir(); Box; Box(); bytes(); same; type
      """
          .lines()
          .flatMap(line -> Stream.of(line.split("; ")))
          .toList();

  private static final String PRELUDE =
      """
      a <- 5
      class Box { a = 1; function f() { return typeof this } function _add(other) { return 9 } }
      function same(v) { return typeof this }
      // Two objects of one type compare by their addresses.
      function ordered(x, y) {
        return type(x) != type(y) || type(x) in { integer = 0, float = 0, string = 0 }
      }
      function table() { return { a = 2, [1] = 3, f = function() { return a } } }
      function heir() { return inherit({ _get = function(key) { return 4 } }) }
      function bytes() { local b = blob(2); b[1] = 200; return b }
      function plain(v) { return type(v) == "array" || type(v) == "table" ? type(v) : show(v) }
      function show(v) {
        if (type(v) == "array") return "[" + v.len() + (v.len() ? " " + plain(v.top()) : "")
        if (type(v) == "table") return "{" + v.len() + (v.rawin("a") ? " " + plain(v.a) : "")
        if (type(v) == "string" && v.find("0x") != null) return "address"
        local isObject = type(v) == "instance" || type(v) == "class" || type(v) == "function"
        return isObject ? type(v) : type(v) + " " + v
      }
      """;

  private static final String SUM_OF =
      "(function(all) { local n = 0; foreach (k, v in all) n += show(k).len() + show(v).len();"
          + " return n })(x)";

  private static final int TRAININGS = 4;

  static Stream<String> dialects() {
    return Stream.of("3.2", "2.2", "3.0 +int32", "3.2 +float64");
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void translatedCodeAgreesWithTheDefinitionsWhateverItWasMadeFor(String name) {
    Dialect dialect = Dialect.fromString(name);
    SqThread thread = Machine.INTERPRETED.open(dialect);
    Machine.ignoreBreakpoints(thread);
    String inherit = dialect.hasDelegateKeywords() ? "delegate d : {}" : "{}.setdelegate(d)";
    Machine.run(thread, "function inherit(d) { return " + inherit + " }\n" + PRELUDE);
    Closure values = Machine.compile(thread, "return [" + String.join(", ", VALUES) + "]");
    Random random = new Random(1);
    int translations = 0;
    for (String operation : OPERATIONS) {
      Trial general = new Trial(thread, values, operation);
      Machine.arm(general.function);
      String[] expected = general.outcomes();
      new Trial(thread, values, operation).mustGive(expected, operation);
      for (int i = 0; i < TRAININGS; i++) {
        Trial translated = new Trial(thread, values, operation);
        String training = translated.train(random, expected, 1 + i % 4 / 2);
        translated.mustGive(expected, operation + " after" + training);
        translations += translated.isTranslated() ? 1 : 0;
      }
    }
    assertThat(translations).isEqualTo(OPERATIONS.size() * TRAININGS);
  }

  private static final class Trial {
    final SqThread thread;
    final Closure values;
    final Closure function;

    Trial(SqThread thread, Closure values, String operation) {
      this.thread = thread;
      this.values = values;
      String source =
          "return function(x, y) { local r; try { r = (%s) } catch (e) { return \"!\" + show(e) }"
                  .formatted(operation.replace("sumOf(x)", SUM_OF))
              + " return show(r) + show(x) }";
      function = (Closure) thread.call(Machine.compile(thread, source), thread.root);
    }

    /** Prefers operands on which the operation succeeds, as only those have fast paths. */
    String train(Random random, String[] outcomes, int pairs) {
      StringBuilder training = new StringBuilder();
      thread.vm.translations.threshold = 0;
      for (int i = 0; i < pairs; i++) {
        int pair = random.nextInt(outcomes.length);
        for (int tries = 0; tries < 100 && outcomes[pair].startsWith("!"); tries++) {
          pair = random.nextInt(outcomes.length);
        }
        for (int run = 0; run < 3; run++) {
          outcome(pair);
        }
        training.append(operands(pair));
      }
      thread.vm.translations.threshold = Integer.MAX_VALUE;
      return training.toString();
    }

    String[] outcomes() {
      String[] outcomes = new String[VALUES.size() * VALUES.size()];
      for (int pair = 0; pair < outcomes.length; pair++) {
        outcomes[pair] = outcome(pair);
      }
      return outcomes;
    }

    void mustGive(String[] expected, String what) {
      for (int pair = 0; pair < expected.length; pair++) {
        String outcome = outcome(pair);
        if (!outcome.equals(expected[pair])) {
          assertThat(outcome).as(what + ", on" + operands(pair)).isEqualTo(expected[pair]);
        }
      }
    }

    private static String operands(int pair) {
      return " (%s, %s)"
          .formatted(VALUES.get(pair / VALUES.size()), VALUES.get(pair % VALUES.size()));
    }

    boolean isTranslated() {
      return function.prototype.translationAt(0) != null;
    }

    private String outcome(int pair) {
      SqArray fresh = (SqArray) thread.call(values, thread.root);
      Object x = fresh.get(pair / VALUES.size());
      return thread.call(function, thread.root, x, fresh.get(pair % VALUES.size())).toString();
    }
  }
}
