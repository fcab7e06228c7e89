package dev.scurry.tools.importers.attract;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The facts in {@code Layouts.md}: the names of parameters, and the defaults of properties. */
final class Manual {
  private static final Pattern SECTION = Pattern.compile("^### `fe\\.(\\w+)`");
  private static final Pattern CALL =
      Pattern.compile("^(?:fe\\.|fs\\.|-\\s+`)(\\w+)\\( *([a-z]\\w*(?:, *[a-z]\\w*)*) *\\)");
  private static final Pattern DEFAULT =
      Pattern.compile("^-\\s+`(\\w+)`.*[Dd]efault(?: value)? is `(-?[\\d.]+|true|false)`");

  private final Map<String, List<String>> parameters = new HashMap<>();
  private final Map<String, String> defaults = new HashMap<>();

  Manual(String text) {
    String section = "";
    for (String line : text.lines().toList()) {
      Matcher heading = SECTION.matcher(line);
      Matcher call = CALL.matcher(line.replaceAll("[\\[\\]?]", ""));
      Matcher property = DEFAULT.matcher(line);
      if (heading.find()) {
        section = heading.group(1);
      } else if (call.find()) {
        List<String> names = List.of(call.group(2).split(", *"));
        parameters.putIfAbsent(call.group(1) + "/" + names.size(), names);
      } else if (property.find()) {
        defaults.putIfAbsent(section + "." + property.group(1), property.group(2));
        defaults.putIfAbsent(property.group(1), property.group(2));
      }
    }
  }

  /** The names for a call with so many arguments, or the first ones of a longer call. */
  List<String> parameters(String function, int count) {
    for (int longer = count; longer < count + 4; longer++) {
      List<String> names = parameters.get(function + "/" + longer);
      if (names != null) {
        return names.subList(0, count);
      }
    }
    return List.of();
  }

  /** As the class's own section gives it, or else the first section to have the property. */
  @Nullable String defaultOf(String className, String property) {
    return defaults.getOrDefault(className + "." + property, defaults.get(property));
  }
}
