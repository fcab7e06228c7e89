package dev.scurry.tools.importers.brothers;

import dev.scurry.platform.draft.Draft;
import dev.scurry.platform.draft.Survey;
import dev.scurry.platform.draft.Usage;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Importer;
import dev.scurry.tools.importers.OwnDescriptions;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Parameter;
import dev.scurry.tools.importers.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the imported part of the platform {@code battle-brothers}. */
@Command(name = "import-battle-brothers", description = "Writes Battle Brothers' declarations.")
public final class BattleBrothersImporter extends Importer {
  private static final String HEADING =
      """
      Written by `./bench import-battle-brothers`. The words are in tools/src/main/resources/importers.
      /** @partial */\
      """;

  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "Copies of the game's data, each with a folder scripts. The last wins.")
  List<Path> copies = List.of();

  @Option(names = "--msu", required = true, paramLabel = "FOLDER", description = "MSU's checkout.")
  Path msuCheckout = Path.of("");

  @Override
  protected void run() throws IOException {
    Map<String, Script> scripts = new TreeMap<>();
    for (Path copy : copies) {
      scripts.putAll(scriptsIn(copy, "scripts"));
    }
    scripts.keySet().removeIf(path -> path.startsWith("scripts/!mods_preload/"));
    Survey survey = new Survey();
    Owner constants = new Owner(Form.TABLE, "Const");
    ScriptClasses classes = new ScriptClasses();
    MemberNames names = new MemberNames();
    scripts.forEach(
        (path, script) -> {
          survey.add(script);
          Reduction.addTo(constants, script);
          classes.add(path, script);
          names.add(script);
        });
    Owner msu = new Owner(Form.TABLE, "MSU");
    for (String folder : List.of("scripts/config", "msu")) {
      for (Script script : scriptsIn(msuCheckout, folder).values()) {
        Reduction.addTo(msu, script);
        names.add(script);
      }
    }

    List<ApiEntry> engine = engine(survey);
    List<ApiEntry> types = classes.types();
    OwnDescriptions descriptions = OwnDescriptions.of("battle-brothers");
    List.of(engine, types, List.of(constants, msu)).forEach(descriptions::mergeInto);
    // Use can't tell a global from an entity's native method or a slip, so we name the globals.
    engine.removeIf(global -> global.description().isEmpty());
    write("battle-brothers/api/engine.d.nut", HEADING, engine);
    write("battle-brothers/api/classes.d.nut", HEADING, types);
    write("battle-brothers/api/const.d.nut", HEADING, List.of(constants));
    write("battle-brothers/api/msu.d.nut", HEADING, List.of(msu));
    write("battle-brothers/api/paths.d.nut", HEADING, List.of(classes.paths()));
    write(
        "battle-brothers/api/members.d.nut",
        HEADING,
        List.of(names.without(List.of(engine, types, List.of(constants, msu)))));
    reportUnused(descriptions);
  }

  /** The scripts that compile, by the paths that the game knows them by. */
  private static Map<String, Script> scriptsIn(Path root, String folder) throws IOException {
    Map<String, Script> scripts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root.resolve(folder))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".nut")).toList()) {
        Script script = Script.parse(SourceText.decode(Files.readAllBytes(file)), Dialect.V3_0);
        String path = root.relativize(file).toString().replace('\\', '/');
        if (script.errors().isEmpty()) {
          scripts.put(path.substring(0, path.length() - ".nut".length()), script);
        }
      }
    }
    return scripts;
  }

  private static List<ApiEntry> engine(Survey survey) {
    List<ApiEntry> engine = new ArrayList<>();
    Draft.of(survey, Set.of())
        .learned()
        .forEach((name, usage) -> engine.add(of(name, usage, true)));
    return engine;
  }

  private static ApiEntry of(String name, Usage usage, boolean isGlobal) {
    Usage result = usage.result();
    if (result != null) {
      ApiFunction routine = new ApiFunction(name).returns(result.isRead() ? "any" : null);
      List<String> parameters = usage.parameterNames();
      for (int i = 0; i < parameters.size(); i++) {
        String fallback = i < usage.fewestArguments() ? null : "null";
        routine.parameter(new Parameter(parameters.get(i), "any", fallback));
      }
      // The game's own calls need not show every optional argument.
      return routine.makeVariadic();
    }
    if (!isGlobal || usage.members().isEmpty()) {
      return Slot.typed(name, usage.members().isEmpty() ? "integer" : "any");
    }
    Owner table = new Owner(Form.TABLE, name);
    usage.members().forEach((member, its) -> table.add(of(member, its, false)));
    return table;
  }
}
