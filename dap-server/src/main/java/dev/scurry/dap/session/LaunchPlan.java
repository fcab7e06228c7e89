package dev.scurry.dap.session;

import dev.scurry.api.CompileException;
import dev.scurry.api.Dialect;
import dev.scurry.api.Program;
import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.dap.client.FilePaths;
import dev.scurry.dap.client.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A launch configuration that has been checked: its files are there, and they compile. */
record LaunchPlan(
    Program program,
    Dialect dialect,
    Path folder,
    Map<String, String> environment,
    boolean stopsOnEntry,
    boolean isDebugged) {

  static LaunchPlan read(Attributes attributes, DialectChoice dialects) {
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
    Dialect dialect = dialectOf(program, attributes.text("dialect"), dialects);
    preloads.forEach(preload -> compile(preload, dialect));
    compile(file, dialect);
    return new LaunchPlan(
        program,
        dialect,
        folder,
        attributes.environment("env"),
        attributes.flag("stopOnEntry"),
        !attributes.flag("noDebug"));
  }

  private static Path script(Path folder, String written) {
    Path file = Attributes.pathOf(folder, written);
    if (!Files.isRegularFile(file)) {
      String why = Files.isDirectory(file) ? "it is a folder" : "no such file";
      throw new Refusal("cannot read " + FilePaths.textOf(file) + ": " + why);
    }
    return file;
  }

  private static Dialect dialectOf(
      Program program, @Nullable String setting, DialectChoice choice) {
    if (setting != null && !setting.equals("auto") && Dialect.named(setting).isEmpty()) {
      throw new Refusal("\"dialect\" must be auto, 2, 2.2, 3, 3.0, 3.1 or 3.2, not " + setting);
    }
    try {
      return choice.of(program, setting);
    } catch (IOException faultySettings) {
      throw new Refusal(faultySettings.getMessage());
    }
  }

  private static void compile(Path file, Dialect dialect) {
    String name = FilePaths.textOf(file);
    try (Squirrel scratch = Squirrel.builder().dialect(dialect).libraries().open()) {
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
