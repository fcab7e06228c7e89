package dev.scurry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ScriptOptionsTest {
  private static final Path OPTIONS =
      Path.of(System.getProperty("scurry.root"), "cli/jvm/script.options");
  private static final Pattern NOT_INLINED = Pattern.compile("dontinline,(.+)::(.+)");

  /** HotSpot says nothing about a method that was renamed, and scripts only get slower. */
  @Test
  void eachMethodThatIsNotInlinedExists() throws IOException, ClassNotFoundException {
    List<MatchResult> rules = NOT_INLINED.matcher(Files.readString(OPTIONS)).results().toList();
    assertThat(rules).isNotEmpty();
    for (MatchResult rule : rules) {
      assertThat(Class.forName(rule.group(1)).getDeclaredMethods())
          .as(rule.group())
          .extracting(Method::getName)
          .anyMatch(name -> name.matches(rule.group(2).replace("*", ".*")));
    }
  }
}
