package dev.scurry.stdlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each script in the folders of testdata/scripts, in each dialect, and compares what it prints
 * with its comments:
 *
 * <pre>
 * // dialects: 3.0-3.2      the script is for these dialects only
 * // traits: +int32        each dialect is varied so
 * // expect: TEXT           the next line of output
 * // expect 2.2-3.0: TEXT   the same, in these dialects only
 * </pre>
 */
class ScriptsTest {
  private static final String RANGE = "(\\d\\.\\d)(?:-(\\d\\.\\d))?";
  private static final Pattern DIALECTS = Pattern.compile("// dialects: " + RANGE);
  private static final Pattern TRAITS = Pattern.compile("// traits:(.*)");
  private static final Pattern EXPECT = Pattern.compile("// expect(?: " + RANGE + ")?: ?(.*)");

  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> scripts() throws IOException {
    Path root = Sandbox.PRELUDE.getParent();
    List<DynamicTest> tests = new ArrayList<>();
    try (var files = Files.walk(root)) {
      for (Path script : files.filter(ScriptsTest::isScript).sorted().toList()) {
        String text = Files.readString(script);
        Matcher limit = DIALECTS.matcher(text);
        boolean isLimited = limit.find();
        for (Dialect dialect : Dialect.PRESETS) {
          if (!isLimited || includes(limit, dialect)) {
            String name = root.relativize(script) + " in " + dialect.label();
            tests.add(dynamicTest(name, () -> check(name, script, text, dialect)));
          }
        }
      }
    }
    return tests;
  }

  private static boolean isScript(Path file) {
    return file.toString().endsWith(".nut") && !file.equals(Sandbox.PRELUDE);
  }

  private void check(String name, Path script, String text, Dialect dialect) throws Throwable {
    List<String> expected = new ArrayList<>();
    for (Matcher comment = EXPECT.matcher(text); comment.find(); ) {
      if (comment.group(1) == null || includes(comment, dialect)) {
        expected.add(comment.group(3));
      }
    }
    Matcher traits = TRAITS.matcher(text);
    Sandbox.inBothEngines(
        traits.find() ? Dialect.fromString(dialect + traits.group(1)) : dialect,
        folder,
        sandbox -> {
          sandbox.run(script);
          assertThat(sandbox.lines()).as(name).isNotEmpty().containsExactlyElementsOf(expected);
        });
  }

  private static boolean includes(Matcher range, Dialect dialect) {
    Dialect first = Dialect.parse(range.group(1));
    Dialect last = range.group(2) == null ? first : Dialect.parse(range.group(2));
    return dialect.isBetween(first, last);
  }
}
