package dev.scurry.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@code docs/embedding.md} and {@code docs/stack-api.md} to the code. */
class GuideTest {
  private static final Path ROOT = Path.of(System.getProperty("scurry.root"));

  private static final String EXAMPLE =
      """
      import dev.scurry.api.*;
      import java.io.*;
      import java.util.*;
      import java.util.concurrent.*;
      import javax.script.*;
      public class Example { public static void run() throws Exception { %s } }
      """;

  private static final Map<String, Class<?>> RECEIVERS =
      Map.of(
          "v",
          ValueStack.class,
          "vm",
          Squirrel.class,
          "Squirrel",
          Squirrel.class,
          "value",
          Value.class);

  static Stream<String> examples() throws IOException {
    return matches("(?s)```java\n(.*?)```", guide()).map(match -> match.group(1));
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void eachExampleCompilesAndPrintsWhatItSays(String code, @TempDir Path folder) throws Exception {
    Path source = Files.writeString(folder.resolve("Example.java"), EXAMPLE.formatted(code));
    Path api = Path.of(Squirrel.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(null, messages, messages, "-proc:none", "-cp", api.toString(), source.toString());
    assertThat(messages.toString(UTF_8)).isEmpty();

    List<String> promised = matches("// prints: (.*)", code).map(match -> match.group(1)).toList();
    assertThat(outputOfExample(folder).lines().toList()).isNotEmpty().isEqualTo(promised);
  }

  @Test
  void eachJavaFormInTheTablesExistsAndIsTested() throws IOException {
    StringBuilder tests = new StringBuilder();
    try (Stream<Path> files =
        Files.list(ROOT.resolve("interpreter/src/test/java/dev/scurry/api"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        tests.append(Files.readString(file).replaceAll("\\s+", ""));
      }
    }
    List<MatchResult> forms = matches("`(\\w+)\\.(?:(\\w+)\\(\\)\\.)?(\\w+)\\(", tables()).toList();
    assertThat(forms).hasSizeGreaterThan(100);
    for (MatchResult form : forms) {
      Class<?> type = RECEIVERS.get(form.group(1));
      String group = form.group(2);
      type = group == null ? type : method(type, group).getReturnType();
      String name = method(type, form.group(3)).getName();
      String use = (group == null ? "" : group + "\\(\\)") + "(\\.|::)" + name + "\\b";
      assertThat(matches(use, tests.toString())).as("tests of " + form.group()).isNotEmpty();
    }
  }

  @Test
  void eachOperationOfTheStackIsInTheTables() throws IOException {
    String tables = tables();
    for (Method member : ValueStack.class.getDeclaredMethods()) {
      if (member.getReturnType().getSimpleName().endsWith("Ops")) {
        for (Method operation : member.getReturnType().getDeclaredMethods()) {
          String form = "`v." + member.getName() + "()." + operation.getName() + "(";
          assertThat(!Modifier.isPublic(operation.getModifiers()) || tables.contains(form))
              .as(form)
              .isTrue();
        }
      }
    }
  }

  private static String outputOfExample(Path folder) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Squirrel.class.getClassLoader())) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }

  private static Method method(Class<?> type, String name) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getName().equals(name))
        .findAny()
        .orElseThrow(() -> new AssertionError(type + " has no method " + name));
  }

  private static Stream<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }

  private static String tables() throws IOException {
    return guide().substring(guide().indexOf("## From C to Java"));
  }

  private static String guide() throws IOException {
    return (Files.readString(ROOT.resolve("docs/embedding.md"))
            + Files.readString(ROOT.resolve("docs/stack-api.md")))
        .replace("\r\n", "\n");
  }
}
