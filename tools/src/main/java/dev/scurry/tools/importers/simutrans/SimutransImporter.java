package dev.scurry.tools.importers.simutrans;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.Importer;
import dev.scurry.tools.importers.OwnDescriptions;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "import-simutrans",
    description = "Writes the declarations of the simutrans platform.")
public final class SimutransImporter extends Importer {
  private static final String HEADING = "Written by `./bench import-simutrans`. Do not edit.";

  /** These show how the base script works, and scripts have no use for them. */
  private static final Set<String> INTERNALS =
      Set.of("text_raw", "text_tra", "var_strings", "var_values", "find_variables", "getz");

  @Parameters(paramLabel = "FOLDER", description = "The game's sources.")
  Path game = Path.of("");

  @Override
  protected void run() throws IOException {
    Exports bindings = bindings(game.resolve("src/simutrans"));
    List<ApiEntry> api = new ArrayList<>(bindings.globals());
    for (Owner owner : bindings.owners()) {
      owner.members().removeIf(member -> INTERNALS.contains(member.name()));
      api.add(owner);
    }
    OwnDescriptions descriptions = OwnDescriptions.of("simutrans");
    descriptions.mergeInto(api);
    reportUnused(descriptions);

    List<ApiEntry> rules = api.stream().filter(each -> each.name().equals("rules")).toList();
    api.removeAll(rules);
    write("simutrans/api/game.d.nut", HEADING, api);
    write("simutrans/api/scenario/rules.d.nut", HEADING, rules);
    write("simutrans/api/tool/toolkit.d.nut", HEADING, toolkit());
  }

  private Exports bindings(Path src) throws IOException {
    Path api = src.resolve("script/api");
    Signatures signatures = new Signatures();
    signatures.learn(GameFiles.read(api.resolve("squirrel_types_scenario.awk")));
    signatures.learn(GameFiles.read(api.resolve("squirrel_types_ai.awk")));
    HeaderConstants constants = new HeaderConstants(null);
    for (Path header : GameFiles.under(src, ".*\\.h")) {
      constants.scan(GameFiles.withoutComments(GameFiles.read(header)));
    }
    String base = GameFiles.read(game.resolve("simutrans/script/script_base.nut"));
    Exports bindings = new Exports(BaseScript.classesIn(base), signatures, constants);
    for (Path source : GameFiles.under(api, "api_(?!skeleton)\\w+\\.cc")) {
      bindings.read(GameFiles.read(source));
    }
    return bindings;
  }

  /** The steps that a recorded tool is made of. Only their constructors are for scripts. */
  private List<Owner> toolkit() throws IOException {
    List<Owner> steps = new ArrayList<>();
    for (Path script : GameFiles.under(game.resolve("simutrans/script"), "hm_\\w+\\.nut")) {
      for (Owner owner : BaseScript.classesIn(GameFiles.read(script))) {
        if (owner.name().endsWith("_tl")) {
          owner.members().removeIf(member -> !member.name().equals("constructor"));
          steps.add(owner.extend(null));
        } else if (owner.members().stream().noneMatch(ApiFunction.class::isInstance)) {
          steps.add(owner);
        }
      }
    }
    steps.sort(Comparator.comparing(Owner::name));
    return steps;
  }
}
