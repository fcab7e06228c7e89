package dev.scurry.tools.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The checkout that is being measured. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("scurry.root", "."));

  private Checkout() {}

  /** A command through the launcher, so with the JVM settings that users get. */
  public static ProcessBuilder scurry(String... args) {
    List<String> command = new ArrayList<>(List.of(ROOT.resolve("scurry").toString()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command);
  }

  /** The same, in the heap that we promise is enough. */
  public static ProcessBuilder scurryIn512Megabytes(String... args) {
    ProcessBuilder command = scurry(args);
    command.environment().merge("JDK_JAVA_OPTIONS", "-Xmx512m", (own, limit) -> own + " " + limit);
    return command;
  }
}
