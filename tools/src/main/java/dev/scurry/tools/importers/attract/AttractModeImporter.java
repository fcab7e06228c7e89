package dev.scurry.tools.importers.attract;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Importer;
import dev.scurry.tools.importers.OwnDescriptions;
import dev.scurry.tools.importers.Owner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Writes the API of the platform {@code attract-mode}. */
@Command(name = "import-attract-mode", description = "Writes Attract-Mode's declarations.")
public final class AttractModeImporter extends Importer {
  private static final String HEADING =
      "Written by `./bench import-attract-mode`. The words are in tools/src/main/resources/importers.";
  private static final Pattern SHARED_WITH_FE =
      Pattern.compile("^(?:(?:FeImage|FePresentableParent)\\.(?=add_)|fs\\.(?=path_))");

  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "Checkouts of Attract-Mode Plus and Attract-Mode. The first wins.")
  List<Path> checkouts = List.of();

  @Override
  protected void run() throws IOException {
    List<ApiEntry> api = new ArrayList<>();
    List<ApiEntry> constants = new ArrayList<>();
    List<ApiEntry> sets = new ArrayList<>();
    FeHeaders headers = new FeHeaders();
    Set<String> inLast = new HashSet<>();
    for (Path checkout : checkouts) {
      FeSources sources = new FeSources(checkout, headers);
      merge(FeBindings.of(sources), api);
      List<ApiEntry> own = FeConstants.of(sources);
      inLast.clear();
      own.forEach(constant -> inLast.add(constant.name()));
      merge(own, constants);
      merge(FeConstants.sets(sources), sets);
    }
    constants.replaceAll(each -> inLast.contains(each.name()) ? each : overridable(each));
    dropInherited(api);
    OwnDescriptions descriptions = OwnDescriptions.of("attract-mode");
    descriptions.mergeInto(api, path -> SHARED_WITH_FE.matcher(path).replaceFirst("fe."));
    descriptions.mergeInto(constants);
    write("attract-mode/api/classes.d.nut", HEADING, only(api, true));
    write("attract-mode/api/functions.d.nut", HEADING, only(api, false));
    write("attract-mode/api/constants.d.nut", HEADING, constants);
    write("attract-mode/api/strings.d.nut", HEADING, sets);
    reportUnused(descriptions);
  }

  /** Older layouts have classes with the names of newer enums, and a constant would hide those. */
  private static ApiEntry overridable(ApiEntry constant) {
    if (!(constant instanceof Owner enumeration)) {
      return constant;
    }
    Owner table = new Owner(Owner.Form.TABLE, constant.name());
    table.members().addAll(enumeration.members());
    return table;
  }

  /** In Sqrat an overload adds to those of the base class, where a declaration would hide them. */
  private static void dropInherited(List<ApiEntry> api) {
    for (ApiEntry each : api) {
      for (ApiEntry other : api) {
        if (each instanceof Owner derived
            && other instanceof Owner base
            && base.name().equals(derived.base())) {
          Set<String> inherited = new HashSet<>();
          base.members().forEach(member -> inherited.add(key(member)));
          derived.members().removeIf(member -> inherited.contains(key(member)));
        }
      }
    }
  }

  private static List<ApiEntry> only(List<ApiEntry> api, boolean classes) {
    return api.stream()
        .filter(
            each -> classes == (each instanceof Owner owner && owner.form() == Owner.Form.CLASS))
        .toList();
  }

  /** Adds what is new. Sqrat tells overloads apart by their counts alone. */
  private static void merge(List<ApiEntry> found, List<ApiEntry> into) {
    for (ApiEntry declaration : found) {
      ApiEntry same =
          into.stream().filter(each -> key(each).equals(key(declaration))).findFirst().orElse(null);
      if (declaration instanceof Owner owner) {
        List<ApiEntry> members = List.copyOf(owner.members());
        if (same == null) {
          owner.members().clear();
          into.add(owner);
        }
        merge(members, (same instanceof Owner known ? known : owner).members());
      } else if (same == null) {
        into.add(declaration);
      }
    }
  }

  private static String key(ApiEntry declaration) {
    return declaration.name()
        + (declaration instanceof ApiFunction routine ? "/" + routine.parameters().size() : "");
  }
}
