package dev.scurry.dap.relay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads another program's JSON. A member that is missing, or of another type, reads as empty. */
final class LenientJson {
  private LenientJson() {}

  static JsonObject object(@Nullable JsonElement owner, String name) {
    return member(owner, name) instanceof JsonObject found ? found : new JsonObject();
  }

  static List<JsonElement> list(@Nullable JsonElement owner, String name) {
    return member(owner, name) instanceof JsonArray found ? found.asList() : new ArrayList<>();
  }

  static String text(@Nullable JsonElement owner, String name) {
    return member(owner, name) instanceof JsonPrimitive found ? found.getAsString() : "";
  }

  static int number(@Nullable JsonElement owner, String name) {
    return member(owner, name) instanceof JsonPrimitive found && found.isNumber()
        ? found.getAsInt()
        : 0;
  }

  static boolean isTrue(@Nullable JsonElement owner, String name) {
    return text(owner, name).equals("true");
  }

  private static @Nullable JsonElement member(@Nullable JsonElement owner, String name) {
    return owner instanceof JsonObject object ? object.get(name) : null;
  }
}
