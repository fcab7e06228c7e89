package dev.scurry.tools.importers.source;

import static java.util.stream.Collectors.toSet;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.Importer;
import dev.scurry.tools.importers.OwnDescriptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes the declarations of {@code source}, {@code tf2} and {@code l4d2}. */
@Command(name = "import-source", description = "Imports the APIs of the Source engine's games.")
public final class SourceImporter extends Importer {
  private static final String WRITTEN = ". Written by ./bench import-source.";
  private static final Pattern FIELD = Pattern.compile("\\bm_\\w+");

  @Parameters(
      paramLabel = "FOLDER",
      description = "Holds the clones that docs/platforms/source.md lists.")
  Path clones = Path.of(".");

  private final ImportedApi common = new ImportedApi();
  private OwnDescriptions descriptions = OwnDescriptions.parse("");
  private NameLists commonStrings = new NameLists();

  @Override
  protected void run() throws IOException {
    descriptions = OwnDescriptions.of("source");
    Path library = clones.resolve("p2ce-vscript-support");
    Path strata = clones.resolve("Wiki/dumps");
    Map<Path, String> mapbase = CppSources.read(clones.resolve("source-sdk-2013/sp/src"));

    // TF2's signatures are the best typed, so the other games borrow those that they share.
    ImportedApi tf2 = Tf2Library.read(GameFiles.read(library.resolve("vscript_lib/vscript.nut")));
    Listing.apply("tf2", tf2, tf2);
    Listing.apply("common", common, tf2);
    ImportedApi l4d2 = Listing.apply("l4d2", new ImportedApi(), tf2);
    ImportedApi portal2 = StrataDumps.api(strata);
    ImportedApi csgo = Listing.apply("csgo", new ImportedApi(), portal2);
    ImportedApi mapbaseApi = MapbaseBindings.read(mapbase);
    Path panels = clones.resolve("source-sdk-2013/sp/src/game/client/mapbase/vscript_vgui.nut");
    MapbaseBindings.addEnums(mapbaseApi, GameFiles.read(panels));
    portal2.deferTo(common);
    mapbaseApi.deferTo(common);
    Listing.apply("portal2", portal2, tf2);
    Listing.apply("mapbase", mapbaseApi, tf2);

    NameLists tf2Strings = NameLists.ofTf2(library.resolve("crates/string_literals/data"));
    NameLists portalStrings = StrataDumps.strings(strata);
    commonStrings = sharedStrings(tf2Strings, portalStrings, mapbase);
    descriptions.mergeInto(common.declarations());
    write(
        "source/api/common.d.nut",
        "What every Source game has" + WRITTEN,
        InputOverloads.addedTo(common.declarations()));
    writeStrings("source/api/", "Source", commonStrings);

    GameEvents tf2Events =
        GameEvents.ofWikiPage(
            GameFiles.read(clones.resolve("tf2-vscript-support/globals_parsing/events/input.txt")));
    writeGame("tf2/api/", "Team Fortress 2", tf2, tf2Events.addNamesTo(tf2Strings));
    writeEvents("tf2/api/", "Team Fortress 2", tf2Events);

    writeL4d2(l4d2);

    writeGame("source/api/portal2/", "Portal 2", portal2, withPortalClasses(portalStrings));
    writeGame(
        "source/api/csgo/",
        "CS:GO",
        csgo,
        new NameLists().addClassname("player", "CBaseMultiplayerPlayer"));
    writeGame(
        "source/api/mapbase/",
        "Mapbase",
        mapbaseApi,
        eventsOf("portal").addNamesTo(new NameLists()));
    reportUnused(descriptions);
  }

  /** A name that two games of different branches have is taken to be the engine's. */
  private NameLists sharedStrings(NameLists tf2, NameLists portal2, Map<Path, String> mapbase) {
    Set<String> fields =
        mapbase.values().stream()
            .flatMap(text -> FIELD.matcher(text).results().map(MatchResult::group))
            .collect(toSet());
    return tf2.select(
            (set, name) ->
                set.endsWith("Prop")
                    ? fields.containsAll(List.of(name.split("\\.", -1)))
                    : portal2.has(set, name)
                        || name.matches("player|(sv|mp)_(cheats|gravity|timelimit)"))
        .limitClassesTo(common.declarations().stream().map(ApiEntry::name).collect(toSet()));
  }

  /** Valve's own scripts show the names that no list has. */
  private void writeL4d2(ImportedApi api) throws IOException {
    List<String> scripts = new ArrayList<>();
    for (Path file : GameFiles.under(clones.resolve("Official-Vscripts-Decompiled"), ".*\\.nut")) {
      scripts.add(GameFiles.read(file));
    }
    DirectorOptions.addTo(api, scripts);
    GameEvents events = eventsOf("left4dead2");
    NameLists strings = withL4d2Classes(ScriptUsage.read(scripts));
    writeGame("l4d2/api/", "Left 4 Dead 2", api, events.addNamesTo(strings));
    writeEvents("l4d2/api/", "Left 4 Dead 2", events);
  }

  private static NameLists withL4d2Classes(NameLists strings) {
    return strings
        .addClassname("player", "CTerrorPlayer")
        .addClassname("point_script_template", "CPointScriptTemplate")
        .addClassname("point_script_use_target", "CPointScriptUseTarget")
        .classify("weapon_(?!.*spawn).*", "CTerrorWeapon")
        .classify("trigger_(?!finale).*|script_trigger_.*", "CBaseTrigger");
  }

  private static NameLists withPortalClasses(NameLists strings) {
    return strings
        .addClassname("player", "CPortal_Player")
        .addClassname("prop_portal", "CPropPortal")
        .addClassname("prop_weighted_cube", "CPropWeightedCube")
        .addClassname("linked_portal_door", "CLinkedPortalDoor");
  }

  private GameEvents eventsOf(String game) throws IOException {
    return GameEvents.ofResources(clones.resolve("SourceEventRESFiles").resolve(game));
  }

  private void writeGame(String folder, String game, ImportedApi api, NameLists strings)
      throws IOException {
    descriptions.mergeInto(api.declarations());
    api.subtract(common);
    write(
        folder + "game.d.nut",
        "What " + game + " adds" + WRITTEN,
        InputOverloads.addedTo(api.declarations()));
    writeStrings(folder, game, strings.beyond(commonStrings));
  }

  private void writeEvents(String folder, String game, GameEvents events) throws IOException {
    List<ApiEntry> callbacks = events.callbacks();
    descriptions.mergeInto(callbacks);
    write(folder + "events.d.nut", "The game events of " + game + WRITTEN, callbacks);
  }

  private void writeStrings(String folder, String game, NameLists strings) throws IOException {
    write(
        folder + "names.d.nut",
        "Names that are passed as strings in " + game + WRITTEN,
        strings.declarations("(?!.*Prop$).*"));
    List<ApiEntry> netprops = strings.declarations(".*Prop");
    if (!netprops.isEmpty()) {
      write(folder + "netprops.d.nut", "The netprops of " + game + WRITTEN, netprops);
    }
  }
}
