package dev.scurry.dap.session;

import dev.scurry.api.CompileException;
import dev.scurry.api.Dialect;
import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.dap.client.FilePaths;
import dev.scurry.dap.client.Refusal;
import dev.scurry.dap.session.SetupChoice.Wishes;
import dev.scurry.platform.run.RunOptions;
import dev.scurry.platform.run.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.debug.RunInTerminalRequestArgumentsKind;
import org.jspecify.annotations.Nullable;

/** A launch configuration that has been checked: its files are there, and they compile. */
record LaunchPlan(
    Setup setup,
    Path folder,
    Map<String, String> environment,
    boolean stopsOnEntry,
    boolean isDebugged,
    boolean stepsBack,
    @Nullable RunInTerminalRequestArgumentsKind terminal,
    Preferences preferences) {

  String title() {
    return String.valueOf(setup.program().file().getFileName());
  }

  static LaunchPlan read(Attributes attributes, SetupChoice setups) {
    String written = attributes.text("program");
    if (written == null || written.isEmpty()) {
      throw new Refusal("set \"program\" to the script that you want to run");
    }
    String cwd = Objects.requireNonNullElse(attributes.text("cwd"), "");
    Path start = Attributes.pathOf(Attributes.PROCESS_FOLDER, cwd);
    if (!Files.isDirectory(start)) {
      throw new Refusal("\"cwd\" names no folder: " + FilePaths.textOf(start));
    }
    Path file = script(start, written);
    Path folder = cwd.isEmpty() ? Objects.requireNonNull(file.getParent()) : start;
    List<Path> preloads =
        attributes.texts("preload").stream().map(preload -> script(folder, preload)).toList();
    Program program = new Program(file, preloads, attributes.texts("args"));
    Setup setup = setupOf(program, wishes(attributes, start), setups);
    preloads.forEach(preload -> compile(preload, setup));
    compile(file, setup);
    return new LaunchPlan(
        setup,
        folder,
        attributes.environment("env"),
        attributes.flag("stopOnEntry"),
        !attributes.flag("noDebug"),
        !attributes.flag("noDebug") && attributes.flag("stepBack", true),
        terminalOf(attributes),
        Preferences.read(attributes));
  }

  private static @Nullable RunInTerminalRequestArgumentsKind terminalOf(Attributes attributes) {
    return switch (Objects.requireNonNullElse(attributes.text("console"), "internalConsole")) {
      case "internalConsole" -> null;
      case "integratedTerminal" -> RunInTerminalRequestArgumentsKind.INTEGRATED;
      case "externalTerminal" -> RunInTerminalRequestArgumentsKind.EXTERNAL;
      default ->
          throw new Refusal(
              "\"console\" must be internalConsole, integratedTerminal or externalTerminal");
    };
  }

  private static Path script(Path folder, String written) {
    Path file = Attributes.pathOf(folder, written);
    if (!Files.isRegularFile(file)) {
      String why = Files.isDirectory(file) ? "it is a folder" : "no such file";
      throw new Refusal("cannot read " + FilePaths.textOf(file) + ": " + why);
    }
    return file;
  }

  private static Wishes wishes(Attributes attributes, Path folder) {
    String dialect = attributes.text("dialect");
    if (dialect != null && !dialect.equals("auto") && Dialect.named(dialect).isEmpty()) {
      throw new Refusal("\"dialect\" must be auto, 2, 2.2, 3, 3.0, 3.1 or 3.2, not " + dialect);
    }
    String written = attributes.text("seconds");
    Double seconds = written == null ? null : RunOptions.secondsIn(written);
    if (written != null && seconds == null) {
      throw new Refusal("\"seconds\" must be a number that is not negative, not " + written);
    }
    RunOptions options =
        new RunOptions(attributes.text("call"), seconds, attributes.flag("listCalls"));
    return new Wishes(
        dialect, attributes.text("platform"), attributes.flag("__unconfigured"), folder, options);
  }

  private static Setup setupOf(Program program, Wishes wishes, SetupChoice choice) {
    try {
      return choice.of(program, wishes);
    } catch (IOException faultySettings) {
      throw new Refusal(faultySettings.getMessage());
    }
  }

  private static void compile(Path file, Setup setup) {
    String name = FilePaths.textOf(file);
    try (Squirrel scratch = setup.builder().open()) {
      scratch.load(file);
    } catch (CompileException error) {
      throw new Refusal(
          name + ":" + error.line() + ":" + error.column() + ": " + error.getMessage());
    } catch (SquirrelException notSource) {
      throw new Refusal("cannot run " + name + ": " + notSource.getMessage());
    } catch (IOException unreadable) {
      String why = Files.isReadable(file) ? unreadable.getMessage() : "permission denied";
      throw new Refusal("cannot read " + name + ": " + why);
    }
  }
}
