package dev.scurry.tools.importers.imp;

import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.declared.Api;
import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Importer;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Parameter;
import dev.scurry.tools.importers.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * No source gives the types of Electric Imp's API, so its common functions are declared in files of
 * our own. This adds the constants, and the listed functions that those files lack.
 */
@Command(
    name = "import-electric-imp",
    description = "Imports Electric Imp's constants and rarer functions.")
public final class ImpImporter extends Importer {
  private static final String LISTED = "listed.d.nut";
  private static final Pattern CONSTANT = Pattern.compile("(?m)^const (\\w+) *= *(-?\\d+)");
  private static final Pattern CALL =
      Pattern.compile("\"body\": *\"(imp|server|hardware)\\.(\\w+)\\((.*)\\)\"");

  @Parameters(index = "0", paramLabel = "VSCODE", description = "A checkout of electricimp/vscode.")
  Path extension = Path.of("");

  @Parameters(index = "1", paramLabel = "NUTKIN", description = "A checkout of kiwipower/nutkin.")
  Path nutkin = Path.of("");

  @Override
  protected void run() throws IOException {
    write(
        "electric-imp/api/constants.d.nut", "The constants of both sides.", constantsOf("common"));
    write("electric-imp/api/agent/constants.d.nut", "An agent's constants.", constantsOf("agent"));
    write(
        "electric-imp/api/device/constants.d.nut", "A device's constants.", constantsOf("device"));
    write(
        "electric-imp/api/device/" + LISTED,
        "Functions of which only the names are known.",
        listedFunctions());
  }

  private List<Slot> constantsOf(String side) throws IOException {
    String stubs = Files.readString(nutkin.resolve("src/electric-imp-stubs/" + side + ".stub.nut"));
    return CONSTANT
        .matcher(stubs)
        .results()
        .map(found -> Slot.of(found.group(1), found.group(2)).makeConstant())
        .toList();
  }

  /** The list doesn't tell the sides apart, but all that an agent has is declared already. */
  private List<? extends ApiEntry> listedFunctions() throws IOException {
    String list =
        Files.readString(extension.resolve("snippets/electric-imp-squirrel-completions.json"));
    List<Api> declared = declaredByUs();
    Set<String> seen = new HashSet<>();
    Map<String, Owner> owners = new LinkedHashMap<>();
    for (Matcher call = CALL.matcher(list); call.find(); ) {
      String path = call.group(1) + "." + call.group(2);
      if (seen.add(path) && declared.stream().allMatch(api -> api.find(path) == null)) {
        owners
            .computeIfAbsent(call.group(1), name -> new Owner(Owner.Form.TABLE, name))
            .add(routine(call.group(2), call.group(3)));
      }
    }
    return List.copyOf(owners.values());
  }

  /** A snippet doesn't say which parameters are optional, so all are. */
  private static ApiFunction routine(String name, String snippet) {
    ApiFunction routine = new ApiFunction(name);
    String names = snippet.replaceAll("\\$\\{\\d+:([^}]*)}", "$1");
    for (String written : names.isBlank() ? List.<String>of() : List.of(names.split(" *, *", -1))) {
      // Some are given as the constants to choose from.
      String parameter = written.matches("[a-zA-Z]+") ? written : "option";
      routine.parameter(new Parameter(parameter, "any", "null"));
    }
    return name.startsWith("get") ? routine.returns("any") : routine;
  }

  private static List<Api> declaredByUs() throws IOException {
    Platform platform = Platforms.named("electric-imp", Path.of(""));
    List<Api> apis = new ArrayList<>();
    for (PlatformFile file : platform.api()) {
      if (!file.name().endsWith(LISTED)) {
        Api api = new Api();
        api.add(Api.parse(file.read()));
        apis.add(api);
      }
    }
    return apis;
  }
}
