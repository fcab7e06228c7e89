package dev.scurry.vm;

import java.util.Random;

/** Writes a script that ends, and returns a log of all the values and errors that it met. */
final class RandomProgram {
  private static final String PRELUDE =
      """
      local log = "", a = 1, b = 2.5, c = "c", shared = 3, list = [1, 2, 3], table = { x = 1 }
      local function note(v) { log += (type(v) == "string" ? v.len() : v) + " "; return v }
      class Box { x = 2; constructor(v) { x = v } function _add(o) { return x + o } }
      local box = Box(4)
      function same(v, unused = 0) { return v }
      function count(n) { for (local i = 0; i < n; i++) yield i }
      local bump = @(v) shared += v
      """;
  private static final String[] PLACES = {
    "a", "b", "c", "shared", "list[a & 1]", "table.x", "box.x"
  };
  private static final String[] LITERALS = {
    "0", "1", "7", "-3", "0.5", "-0.0", "\"s\"", "null", "true", "0x8000000000000001", "4294967296"
  };
  private static final String[] OPERATORS =
      "+ + - * / % & | ^ << >> >>> < <= > >= == != <=> && ||".split(" ");
  private static final String[] WRAPPERS = {
    "same(%s)",
    "bump(%s)",
    "Box(%s).x",
    "(box + %s)",
    "[%s][0]",
    "({ k = %s }).k",
    "(%s in table)",
    "(-(%s))",
    "(!%s)",
    "(@(v) same(v))(%s)"
  };

  private final Random random;

  RandomProgram(long seed) {
    random = new Random(seed);
  }

  String text() {
    return PRELUDE + statements(12, 3) + "return log";
  }

  private String statements(int count, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append("try { ").append(statement(depth)).append(" } catch (e) { note(e) }\n");
    }
    return text.toString();
  }

  private String statement(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> "note(" + expression(3) + ")";
      case 1 -> pick(PLACES) + pick(" = ", " -= ") + expression(2);
      case 2 -> "if (" + expression(2) + ") " + block(depth) + " else " + block(depth);
      case 3 -> "for (local i = 0; i < 3; i++) " + block(depth);
      case 4 ->
          "foreach (k, v in "
              + pick("list", "table", "count(2)", "\"ab\"")
              + ") if (note(v) != 2) "
              + block(depth);
      case 5 -> "switch (" + expression(1) + ") { case 1: " + block(depth) + " default: note(0) }";
      default ->
          "do { if (" + expression(1) + ") continue; throw " + expression(1) + " } while (0)";
    };
  }

  private String block(int depth) {
    return "{\n" + statements(1 + random.nextInt(3), depth - 1) + "}";
  }

  private String expression(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> pick(PLACES);
      case 1 -> pick(LITERALS);
      case 2 -> pick(WRAPPERS).replace("%s", expression(depth - 1));
      case 3 -> "(" + expression(depth - 1) + " ? " + pick(PLACES) + "-- : " + pick(LITERALS) + ")";
      default ->
          "(" + expression(depth - 1) + " " + pick(OPERATORS) + " " + expression(depth - 1) + ")";
    };
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
