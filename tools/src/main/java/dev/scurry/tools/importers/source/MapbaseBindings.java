package dev.scurry.tools.importers.source;

import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the macros with which Mapbase gives its server and its client to scripts. */
final class MapbaseBindings {
  private static final Pattern MACRO =
      Pattern.compile(
          "(?m)^[ \\t]*+(#define )?(BEGIN_\\w*SCRIPT(?:DESC|ENUM)\\w*|DEFINE_(?:VGUI_)?SCRIPTFUNC\\w*"
              + "|DEFINE_MEMBERVAR|DEFINE_ENUMCONST\\w*|ScriptRegister(?:Function|Constant)\\w*)[ \\t]*\\(");
  private static final Pattern ENUM = Pattern.compile("(?m)^enum (\\w+)\\s*\\{([^}]*)}");
  private static final Pattern ENUM_MEMBER = Pattern.compile("(\\w+)(?:\\s*=\\s*(-?\\w+))?");
  private static final String PANEL = "DEFINE_VGUI_SCRIPTFUNC_";
  private static final Map<String, String> FIELDS =
      Map.of(
          "FIELD_FLOAT",
          "float",
          "FIELD_VECTOR",
          "Vector",
          "FIELD_CSTRING",
          "string",
          "FIELD_HSCRIPT",
          "any");

  private final ImportedApi api = new ImportedApi();
  private final Map<String, String> scriptNames = new HashMap<>();
  private final CppSignatures signatures;
  private final CppConstants constants;
  private String cppClass = "";
  private @Nullable Owner owner;

  private MapbaseBindings(Map<Path, String> sources) {
    signatures = new CppSignatures(sources);
    constants = new CppConstants(sources.values());
  }

  /** The two sides become one API. Where they differ the server wins, as its files come later. */
  static ImportedApi read(Map<Path, String> sources) {
    MapbaseBindings bindings = new MapbaseBindings(sources);
    sources.forEach(bindings::readFile);
    for (var declaration : bindings.api.declarations()) {
      if (declaration instanceof Owner type && type.base() != null) {
        type.extend(bindings.scriptNames.get(type.base()));
      }
    }
    return bindings.api;
  }

  /** Adds the enums that the game declares in Squirrel. */
  static void addEnums(ImportedApi api, String script) {
    for (var found : Text.matches(ENUM, script.replaceAll("//.*|/\\*[\\s\\S]*?\\*/", ""))) {
      Owner enumeration = new Owner(Form.ENUM, found.group(1));
      int counted = 0;
      for (var member : Text.matches(ENUM_MEMBER, found.group(2))) {
        String value = member.group(2) == null ? String.valueOf(counted++) : member.group(2);
        enumeration.add(Slot.of(member.group(1), value));
      }
      api.put(null, enumeration);
    }
  }

  private void readFile(Path file, String text) {
    owner = null;
    if (!file.toString().endsWith(".cpp")) {
      return;
    }
    for (var macro : Text.matches(MACRO, text)) {
      String name = macro.group(2);
      String list = text.substring(macro.end(), Text.closing(text, macro.end() - 1));
      List<String> arguments = Text.items(list).stream().map(a -> a.replace("\"", "")).toList();
      if (name.startsWith(PANEL)) {
        panel(name.substring(PANEL.length()), macro.group(1) != null);
      } else if (name.equals("BEGIN_SCRIPTDESC_VGUI") && !list.contains("panelClass")) {
        panel(list.strip(), true);
      } else if (macro.group(1) == null && arguments.size() > 1 && !list.contains("#")) {
        readMacro(name, arguments, file);
      }
    }
  }

  /** Each kind of panel defines a macro of its methods, which begins with that of its base. */
  private void panel(String kind, boolean isDefinition) {
    if (isDefinition) {
      open("IScript_" + kind, kind, null);
    } else if (owner != null) {
      owner.extend("IScript_" + kind);
    }
  }

  private void readMacro(String macro, List<String> arguments, Path file) {
    boolean isNamed = macro.contains("NAMED") || macro.contains("Named");
    String first = arguments.get(0);
    if (macro.startsWith("ScriptRegister")) {
      String cppName = arguments.get(1);
      String name = arguments.get(isNamed ? 2 : 1);
      if (macro.contains("Function")) {
        api.put(null, signatures.routine(name, cppName, "", file));
      } else {
        constant(name, cppName).ifPresent(slot -> api.put(null, slot));
      }
    } else if (macro.equals("BEGIN_SCRIPTENUM")) {
      owner = new Owner(Form.ENUM, first);
      api.put(null, owner);
    } else if (macro.startsWith("BEGIN")) {
      boolean isRoot = macro.contains("ROOT");
      String name = isNamed ? arguments.get(isRoot ? 1 : 2) : first;
      open(first, name, isRoot ? null : arguments.get(1));
    } else if (owner != null) {
      String name = arguments.get(isNamed ? 1 : 0);
      if (macro.contains("ENUMCONST")) {
        constant(name, first).ifPresent(owner::add);
      } else if (macro.contains("MEMBERVAR")) {
        api.put(owner.name(), Slot.typed(first, FIELDS.getOrDefault(arguments.get(1), "integer")));
      } else {
        ApiFunction method = signatures.routine(name, first, cppClass, file);
        api.put(owner.name(), method);
      }
    }
  }

  private void open(String cppName, String scriptName, @Nullable String cppBase) {
    String name = scriptName.replaceFirst("^C_", "C");
    cppClass = cppName;
    scriptNames.put(cppName, name);
    owner = api.classNamed(name);
    // A second description of a class is the one for builds without Mapbase.
    if (owner.base() == null) {
      owner.extend(cppBase);
    }
  }

  private Optional<Slot> constant(String name, String expression) {
    return constants.valueOf(expression).map(value -> Slot.of(name, value));
  }
}
