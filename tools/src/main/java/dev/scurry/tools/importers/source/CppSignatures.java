package dev.scurry.tools.importers.source;

import dev.scurry.tools.importers.ApiFunction;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the types of a C++ function that a binding names. */
final class CppSignatures {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?m)^[ \\t]*+(?:(?:static|inline|virtual|const|unsigned|extern|FORCEINLINE)\\s++)*+"
              + "(?!return|else|new|delete)([\\w:]++)([ \\t*&]++)(?:(\\w++)::)?(\\w++)[ \\t]*+\\(");
  private static final Pattern CLASS =
      Pattern.compile("(?m)^(?:abstract_)?(?:class|struct) (\\w++)[^;\\n]*$");
  private static final Pattern PARAMETER =
      Pattern.compile("(?:(?:const|unsigned) )*([\\w:]+)([ *&]*)(?:const )?(\\w*).*");

  private record Found(Path file, String owner, String result, String parameters) {}

  private final Map<String, List<Found>> byName = new HashMap<>();

  CppSignatures(Map<Path, String> sources) {
    sources.forEach(this::index);
  }

  /** One whose types are not found takes and gives anything. */
  ApiFunction routine(String scriptName, String cppName, String cppClass, Path boundIn) {
    ApiFunction routine = new ApiFunction(scriptName);
    Optional<Found> best =
        byName.getOrDefault(cppName, List.of()).stream()
            .max(Comparator.comparingInt(found -> closeness(found, cppClass, boundIn)));
    if (best.isEmpty()) {
      return routine.makeVariadic().returns("any");
    }
    for (String item : Text.items(best.get().parameters())) {
      Matcher parameter = PARAMETER.matcher(item.replaceAll("\\s+", " "));
      if (parameter.matches() && !item.equals("void")) {
        String name =
            parameter.group(3).isEmpty()
                ? "arg" + (routine.parameters().size() + 1)
                : parameter.group(3);
        routine.parameter(name, type(parameter.group(1), parameter.group(2)));
      }
    }
    return routine.returns(best.get().result().equals("void") ? null : best.get().result());
  }

  private void index(Path file, String text) {
    Matcher classes = CLASS.matcher(text);
    boolean more = classes.find();
    String enclosing = "";
    for (var head : Text.matches(HEAD, text)) {
      for (; more && classes.start() < head.start(); more = classes.find()) {
        enclosing = classes.group(1);
      }
      boolean isIndented = Character.isWhitespace(text.charAt(head.start()));
      String owner = head.group(3) != null ? head.group(3) : isIndented ? enclosing : "";
      String parameters = text.substring(head.end(), Text.closing(text, head.end() - 1));
      byName
          .computeIfAbsent(head.group(4), unused -> new ArrayList<>())
          .add(new Found(file, owner, type(head.group(1), head.group(2)), parameters));
    }
  }

  /** Failing its own class, an inherited method is most likely an entity's. */
  private static int closeness(Found found, String cppClass, Path boundIn) {
    return (found.owner().equals(cppClass) ? 4 : 0)
        + (found.file().equals(boundIn) ? 2 : 0)
        + (found.owner().matches("C_?Base\\w+") ? 1 : 0);
  }

  private static String type(String cpp, String marks) {
    return switch (cpp) {
      case "void", "bool", "float" -> cpp;
      case "double", "vec_t" -> "float";
      case "char" -> marks.contains("*") ? "string" : "integer";
      case "Vector", "QAngle" -> "Vector";
      case "HSCRIPT", "ScriptVariant_t" -> "any";
      default -> "integer"; // Scripts see each enum and handle of the engine as one.
    };
  }
}
