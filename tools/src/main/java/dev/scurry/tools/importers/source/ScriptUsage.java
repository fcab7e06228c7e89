package dev.scurry.tools.importers.source;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Collects the names that a game's own scripts pass as strings, where no list is published. */
final class ScriptUsage {
  private static final Pattern NETPROP =
      Pattern.compile("[GS]etProp(Int|Float|String|Vector|Entity)\\w*\\([^\"\\n]*\"(m_[\\w.]+)\"");
  private static final Map<String, Pattern> OTHERS =
      Map.of(
          NameLists.CLASSNAME,
          Pattern.compile(
              "(?:classname\\s*=|SpawnEntityFromTable\\(|FindByClassname\\w*\\([\\w ]*,?)"
                  + "\\s*\"([a-z]\\w+)\"|\"?\\b(weapon_[a-z\\d_]+)\"?\\s*=\\s*0"),
          "Convar",
          Pattern.compile("Convars\\.\\w+\\(\\s*\"(\\w+)\""),
          "Input",
          Pattern.compile("EntFire\\([^,\\n]+,\\s*\"([A-Z]\\w+)\""),
          "Output",
          Pattern.compile("(?m)^\\s*(On[A-Z]\\w+) =\\s*\\{\\s*cmd1"));

  private ScriptUsage() {}

  static NameLists read(List<String> scripts) {
    NameLists strings = new NameLists();
    for (String text : scripts) {
      for (var use : Text.matches(NETPROP, text)) {
        strings.add(NameLists.propSet(use.group(1)), use.group(2));
      }
      OTHERS.forEach(
          (set, pattern) -> {
            for (var use : Text.matches(pattern, text)) {
              strings.add(set, use.group(use.group(1) == null ? 2 : 1));
            }
          });
    }
    return strings;
  }
}
