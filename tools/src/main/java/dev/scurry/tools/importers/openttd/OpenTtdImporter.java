package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.Importer;
import dev.scurry.tools.importers.OwnDescriptions;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "import-openttd", description = "Writes the declarations of the openttd platform.")
public final class OpenTtdImporter extends Importer {
  private static final String HEADING = "Written by `./bench import-openttd`. Do not edit.";

  @Parameters(paramLabel = "FOLDER", description = "The game's sources, of version 15 or later.")
  Path game = Path.of("");

  @Override
  protected void run() throws IOException {
    Path src = game.resolve("src");
    HeaderConstants engine = EngineConstants.constants(src);
    OwnDescriptions descriptions = OwnDescriptions.of("openttd");
    for (Side side : Side.values()) {
      Map<String, Owner> classes = classes(side, src, engine);
      Registration.complete(classes, side, src, engine);
      for (Path layer : GameFiles.under(game.resolve("bin/" + side.word), "compat_.*\\.nut")) {
        String version = layer.getFileName().toString().replaceAll("compat_|\\.nut", "");
        Compatibility.add(classes, version, GameFiles.read(layer));
      }
      List<Owner> api = basesFirst(classes);
      descriptions.mergeInto(api, path -> path.substring(side.name().length()));
      write("openttd/api/" + side.name().toLowerCase(Locale.ROOT) + "/classes.d.nut", HEADING, api);
    }
    settings(GameSettings.defaults(src, engine));
    reportUnused(descriptions);
  }

  private static Map<String, Owner> classes(Side side, Path src, HeaderConstants engine)
      throws IOException {
    Path api = src.resolve("script/api");
    HeaderConstants shared = new HeaderConstants(engine);
    shared.scan(EngineConstants.simplified(GameFiles.read(api.resolve("script_error.hpp"))));
    Header header = new Header(side, shared);
    Map<String, Owner> classes = new LinkedHashMap<>();
    for (Path file : GameFiles.under(api, "script_\\w+\\.hpp(\\.in)?")) {
      String text = withBorrowedEnums(GameFiles.read(file), api);
      header.classesIn(text).forEach(owner -> classes.put(owner.name(), owner));
    }
    return classes;
  }

  /** The game's build copies the enums of windows and widgets to where a comment names them. */
  private static String withBorrowedEnums(String text, Path api) throws IOException {
    Matcher order = Pattern.compile("// @enum (\\S+) ([^@\\s]+)/([^@/\\s]+)@\\w+@").matcher(text);
    StringBuilder result = new StringBuilder();
    while (order.find()) {
      Pattern wanted = Pattern.compile("(?m)^enum " + order.group(1) + "\\b[^{;]*\\{[^}]*}");
      StringBuilder enums = new StringBuilder();
      String names = order.group(3).replace("*", ".*");
      for (Path file : GameFiles.under(api.resolve(order.group(2)).normalize(), names)) {
        String header = GameFiles.withoutComments(GameFiles.read(file));
        wanted.matcher(header).results().forEach(found -> enums.append("\n\t" + found.group()));
      }
      order.appendReplacement(result, Matcher.quoteReplacement(enums.toString()));
    }
    return order.appendTail(result).toString();
  }

  private static List<Owner> basesFirst(Map<String, Owner> classes) {
    List<Owner> ordered = new ArrayList<>();
    classes.values().forEach(owner -> place(owner, classes, ordered));
    return ordered;
  }

  private static void place(Owner owner, Map<String, Owner> classes, List<Owner> ordered) {
    Owner base = classes.get(owner.base());
    if (base != null) {
      place(base, classes, ordered);
    }
    if (!ordered.contains(owner)) {
      ordered.add(owner);
    }
  }

  private void settings(Map<String, Long> defaults) throws IOException {
    ApiEntry names = Owner.strings("GameSetting", defaults.keySet());
    write("openttd/api/settings.d.nut", HEADING, List.of(names));
    Owner table = new Owner(Form.TABLE, "game.settings");
    defaults.forEach((name, value) -> table.add(Slot.of(name, value.toString())));
    write("openttd/standins/01-default-settings.nut", HEADING, List.of(table));
  }
}
