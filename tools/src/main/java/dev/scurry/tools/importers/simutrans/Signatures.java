package dev.scurry.tools.importers.simutrans;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Parameter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the types that the game logs with the names of parameters in its comments. */
final class Signatures {
  private static final Pattern LOGGED = Pattern.compile("\\[\"([\\w:]+)\"] = \"(.*)\"");
  private static final Pattern TYPE_MASK = Pattern.compile("@typemask (.*\\))");
  private static final Pattern PARAMETER = Pattern.compile("@param (\\w+)");

  private final Map<String, String> logged = new HashMap<>();

  /** Takes the text of a {@code squirrel_types_*.awk}. The first word on a function stands. */
  void learn(String log) {
    LOGGED.matcher(log).results().forEach(line -> logged.putIfAbsent(line.group(1), line.group(2)));
  }

  /** Parameters past the first {@code required} are optional. */
  ApiFunction of(String owner, String name, String comment, int required) {
    Matcher mask = TYPE_MASK.matcher(comment);
    String signature = mask.find() ? mask.group(1) : logged.get(owner + "::" + name);
    List<String> names = PARAMETER.matcher(comment).results().map(p -> p.group(1)).toList();
    ApiFunction routine = new ApiFunction(name);
    List<String> types = List.of();
    if (name.equals("_get") || name.equals("_nexti")) {
      return routine
          .parameter("index", "any")
          .returns(name.equals("_get") ? "any" : "integer|null");
    } else if (signature != null) {
      int open = signature.indexOf('(');
      String list = signature.substring(open + 1, signature.length() - 1).strip();
      types = list.isEmpty() ? List.of() : List.of(list.split(", *"));
      if (!name.equals("constructor")) {
        routine.returns(Types.result(signature.substring(0, open).strip()));
      }
    } else if (names.isEmpty()) {
      return name.equals("constructor") ? routine : routine.makeVariadic().returns("any");
    }
    for (int i = 0; i < Math.max(names.size(), types.size()); i++) {
      String fallback = i < required ? null : "null";
      if (names.size() > types.size()) {
        routine.parameter(
            new Parameter(names.get(i), Types.byParameterName(names.get(i)), fallback));
      } else {
        String word = names.size() == types.size() ? names.get(i) : Types.nameOf(types.get(i));
        routine.parameter(
            new Parameter(unique(word, routine), Types.parameter(types.get(i)), fallback));
      }
    }
    return comment.contains("@deprecated") ? routine.tag("@deprecated") : routine;
  }

  /** What the log has of an owner's functions and the source has since dropped or lengthened. */
  List<ApiFunction> outdated(Owner owner) {
    String prefix = owner.name() + "::";
    return logged.keySet().stream()
        .filter(path -> path.startsWith(prefix))
        .sorted()
        .map(path -> of(owner.name(), path.substring(prefix.length()), "", Integer.MAX_VALUE))
        .filter(old -> owner.members().stream().noneMatch(member -> isAlike(member, old)))
        .map(old -> old.tag("@deprecated Only in older versions of the game."))
        .toList();
  }

  private static boolean isAlike(ApiEntry member, ApiFunction old) {
    return member instanceof ApiFunction current
        && current.name().equals(old.name())
        && current.parameters().size() == old.parameters().size();
  }

  private static String unique(String name, ApiFunction routine) {
    boolean taken = routine.parameters().stream().anyMatch(each -> each.name().equals(name));
    return taken ? name + (routine.parameters().size() + 1) : name;
  }
}
