package dev.scurry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * A host that was written against a release must go on compiling and linking. {@code
 * api-released.txt} lists what has been released, and only ever grows. {@code api-unreleased.txt}
 * lists what has been added since; a release moves its lines over.
 */
class ReleasedApiTest {
  private static final Set<String> CURRENT = ApiListing.ofScurry();

  /** With {@code import java.util.*} beside ours, a name that both have is an error. */
  private static final List<String> OFTEN_IMPORTED =
      List.of(
          "java.lang",
          "java.io",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "javax.script");

  @Test
  void nothingThatWasReleasedHasGoneOrChanged() throws IOException {
    assertThat(without(listed("api-released.txt"), CURRENT)).isEmpty();
  }

  @Test
  void eachAdditionIsListed() throws IOException {
    assertThat(additions())
        .as("all that is public here is promised for good; if you mean it, add it to the listing")
        .containsExactlyInAnyOrderElementsOf(listed("api-unreleased.txt"));
  }

  @Test
  void noAdditionBreaksAHost() throws IOException {
    assertThat(breaks(listed("api-released.txt"), additions())).isEmpty();
  }

  @Test
  void anAbstractMethodAnOverloadAndATakenNameAreBreaks() {
    List<String> released =
        List.of(
            "api.Listener: public abstract interface",
            "api.Vm: public final class",
            "api.Vm#run(String): public void");
    List<String> harmful =
        List.of(
            "api.Listener#heard(): public abstract void",
            "api.Vm#run(): public void",
            "api.Vm#run(api.Script): public void",
            "api.Timer: public final class",
            "api.debug.Vm: public final class");
    List<String> all = new ArrayList<>(harmful);
    all.addAll(
        List.of(
            "api.Listener#saw(): public void",
            "api.Vm#stop(): public void",
            "api.Script: public abstract interface",
            "api.Script#run(): public abstract void"));

    assertThat(breaks(released, all)).isEqualTo(harmful);
  }

  /**
   * Any overload counts: even one that takes more arguments makes a method reference inexact, and
   * so {@code executor.submit(vm::interrupt)} ambiguous.
   */
  private static List<String> breaks(Collection<String> released, Collection<String> additions) {
    Set<String> taken = released.stream().map(ReleasedApiTest::name).collect(Collectors.toSet());
    return additions.stream()
        .filter(
            line -> {
              String name = name(line);
              int member = name.indexOf('#');
              return member < 0
                  ? isTypeNameTaken(name.substring(name.lastIndexOf('.') + 1), taken)
                  : taken.contains(name)
                      || (line.contains(" abstract ") && taken.contains(name.substring(0, member)));
            })
        .toList();
  }

  private static boolean isTypeNameTaken(String simpleName, Set<String> released) {
    return released.stream().anyMatch(name -> name.endsWith("." + simpleName))
        || OFTEN_IMPORTED.stream()
            .map(owner -> owner.replace('.', '/') + "/" + simpleName + ".class")
            .anyMatch(file -> ClassLoader.getSystemResource(file) != null);
  }

  /** {@code Type} or {@code Type#member}. */
  private static String name(String line) {
    return line.split("[(:]", 2)[0];
  }

  private static Set<String> additions() throws IOException {
    return without(CURRENT, listed("api-released.txt"));
  }

  private static Set<String> without(Collection<String> lines, Collection<String> others) {
    Set<String> rest = new TreeSet<>(lines);
    others.forEach(rest::remove);
    return rest;
  }

  private static List<String> listed(String file) throws IOException {
    try (InputStream text = ReleasedApiTest.class.getResourceAsStream(file)) {
      return new String(text.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
