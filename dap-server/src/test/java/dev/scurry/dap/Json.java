package dev.scurry.dap;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A message, or a part of one, read by paths such as {@code body.source.name}. */
record Json(JsonElement element) {
  private static final Gson GSON = new GsonBuilder().serializeNulls().create();

  /** An object of names and values in turn. */
  static Map<String, Object> of(Object... pairs) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      object.put((String) pairs[i], pairs[i + 1] instanceof Path path ? "" + path : pairs[i + 1]);
    }
    return object;
  }

  static String write(Object value) {
    return GSON.toJson(value);
  }

  Json at(String path) {
    JsonElement found = element;
    for (String name : path.split("\\.")) {
      found =
          found instanceof JsonObject object && object.has(name)
              ? object.get(name)
              : JsonNull.INSTANCE;
    }
    return new Json(found);
  }

  String text(String path) {
    JsonElement found = at(path).element;
    return found.isJsonNull() ? null : found.getAsString();
  }

  int number(String path) {
    return at(path).element.getAsInt();
  }

  boolean is(String path) {
    return "true".equals(text(path));
  }

  List<Json> list(String path) {
    return at(path).element.getAsJsonArray().asList().stream().map(Json::new).toList();
  }

  /** That member of each object in a list. */
  List<String> each(String path, String member) {
    return list(path).stream().map(item -> item.text(member)).toList();
  }

  @Override
  public String toString() {
    return element.toString();
  }
}
