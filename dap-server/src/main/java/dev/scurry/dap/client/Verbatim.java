package dev.scurry.dap.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** A body that is sent just as it is. Gson would leave out the members that are null. */
public record Verbatim(JsonElement json) {
  static final class Adapter extends TypeAdapter<Verbatim> {
    @Override
    public void write(JsonWriter out, Verbatim body) throws IOException {
      out.jsonValue(body.json.toString());
    }

    @Override
    public Verbatim read(JsonReader in) {
      return new Verbatim(JsonParser.parseReader(in));
    }
  }
}
