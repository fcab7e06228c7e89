package dev.scurry.tools.importers.source;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.GameFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what Portal 2: Community Edition dumps of itself, which includes Portal 2's API. */
final class StrataDumps {
  private static final Pattern SIGNATURE = Pattern.compile("(\\w+) (?:\\w+::)?(\\w+)\\((.*)\\)");
  private static final Map<String, String> TYPES =
      Map.of(
          "int", "integer",
          "entity", "CBaseEntity|null",
          "handle", "CBaseEntity|null",
          "object", "any");

  private StrataDumps() {}

  static ImportedApi api(Path folder) throws IOException {
    JsonObject dump = json(folder.resolve("vscript.json")).getAsJsonObject();
    ImportedApi api = new ImportedApi();
    for (JsonObject type : objects(dump.get("classes"))) {
      String name = type.get("class").getAsString();
      String base = type.get("extends").getAsString();
      api.classNamed(name).extend(base.isEmpty() ? null : base);
      objects(type.get("methods")).forEach(method -> add(api, name, method));
    }
    objects(dump.get("globals")).forEach(function -> add(api, null, function));
    return api;
  }

  static NameLists strings(Path folder) throws IOException {
    NameLists strings = new NameLists();
    for (JsonObject entity : objects(json(folder.resolve("entities_p2ce.json")))) {
      if (!entity.get("type").getAsString().equals("BASE")) {
        strings.add(NameLists.CLASSNAME, entity.get("classname").getAsString());
      }
      objects(entity.get("inputs")).forEach(input -> strings.add("Input", nameOf(input)));
      objects(entity.get("outputs")).forEach(output -> strings.add("Output", nameOf(output)));
    }
    return strings;
  }

  private static void add(ImportedApi api, @Nullable String owner, JsonObject entry) {
    Matcher signature = SIGNATURE.matcher(entry.get("signature").getAsString());
    if (signature.matches()) {
      ApiFunction routine = new ApiFunction(signature.group(2));
      for (String parameter : Text.items(signature.group(3))) {
        String[] words = parameter.split(" ", 2);
        routine.parameter(words[words.length - 1], type(words[0]));
      }
      String result = signature.group(1);
      api.put(owner, routine.returns(result.equals("void") ? null : type(result)));
    }
  }

  private static String type(String written) {
    return TYPES.getOrDefault(written, written);
  }

  private static String nameOf(JsonObject entry) {
    return entry.get("name").getAsString();
  }

  private static JsonElement json(Path file) throws IOException {
    return JsonParser.parseString(GameFiles.read(file));
  }

  private static List<JsonObject> objects(@Nullable JsonElement array) {
    return array == null
        ? List.of()
        : array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }
}
