package dev.scurry.platform;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An object in a {@code platform.json}. It knows its place, so that every fault can be named.
 *
 * @param place the file, and the keys that lead here
 */
record Manifest(String place, JsonObject json) {
  static Manifest read(PlatformFile file) throws PlatformException {
    JsonReader reader = new JsonReader(new StringReader(file.read().text()));
    reader.setStrictness(Strictness.STRICT);
    JsonElement root;
    try {
      root = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new MalformedJsonException("more follows");
      }
    } catch (JsonParseException | IOException malformed) {
      // Gson tells its position only as text.
      Matcher at = Pattern.compile("line (\\d+) column (\\d+)").matcher(reader.toString());
      String position = at.find() ? ":" + at.group(1) + ":" + at.group(2) : "";
      throw new PlatformException(file + position + ": this is not valid JSON");
    }
    if (!(root instanceof JsonObject object)) {
      throw new PlatformException(file + ": it must hold a JSON object");
    }
    return new Manifest(file + ": ", object);
  }

  PlatformException fault(String key, String why) {
    return new PlatformException(place + key + " " + why);
  }

  void allowOnly(String... keys) throws PlatformException {
    for (String key : keys()) {
      if (!List.of(keys).contains(key)) {
        throw fault(key, "is unknown; the keys here are " + String.join(", ", keys));
      }
    }
  }

  Set<String> keys() {
    return json.keySet();
  }

  boolean has(String key) {
    return json.has(key);
  }

  String text(String key, String absent) throws PlatformException {
    return has(key) ? text(key, json.get(key)) : absent;
  }

  boolean flag(String key, boolean absent) throws PlatformException {
    if (json.get(key) instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    if (has(key)) {
      throw fault(key, "must be true or false");
    }
    return absent;
  }

  double number(String key, double absent) throws PlatformException {
    if (json.get(key) instanceof JsonPrimitive value
        && value.isNumber()
        && value.getAsDouble() >= 0) {
      return value.getAsDouble();
    }
    if (has(key)) {
      throw fault(key, "must be a number, and not negative");
    }
    return absent;
  }

  List<String> texts(String key) throws PlatformException {
    List<String> texts = new ArrayList<>();
    for (JsonElement element : list(key)) {
      texts.add(text(key + "[" + texts.size() + "]", element));
    }
    return List.copyOf(texts);
  }

  /** One that is absent is empty. */
  Manifest object(String key) throws PlatformException {
    return object(key, has(key) ? json.get(key) : new JsonObject());
  }

  List<Manifest> objects(String key) throws PlatformException {
    List<Manifest> objects = new ArrayList<>();
    for (JsonElement element : list(key)) {
      objects.add(object(key + "[" + objects.size() + "]", element));
    }
    return objects;
  }

  private String text(String key, JsonElement element) throws PlatformException {
    if (element instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw fault(key, "must be a string");
  }

  private Manifest object(String key, JsonElement element) throws PlatformException {
    if (element instanceof JsonObject object) {
      return new Manifest(place + key + ".", object);
    }
    throw fault(key, "must be an object");
  }

  private List<JsonElement> list(String key) throws PlatformException {
    if (has(key) && !json.get(key).isJsonArray()) {
      throw fault(key, "must be a list");
    }
    return has(key) ? json.getAsJsonArray(key).asList() : List.of();
  }
}
