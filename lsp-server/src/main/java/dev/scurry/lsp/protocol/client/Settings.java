package dev.scurry.lsp.protocol.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.scurry.lsp.features.InlayHints;

/** The user's preferences in the editor. One that is absent or malformed has its default. */
public final class Settings {
  private volatile JsonElement values;

  public Settings(JsonElement initializationOptions) {
    values = initializationOptions;
  }

  /** Takes the parameters of {@code didChangeConfiguration}. Some clients send them empty. */
  public void change(JsonObject params) {
    JsonElement ours = Client.at(params, "settings.scurry");
    if (ours.isJsonObject()) {
      values = ours;
    }
  }

  public boolean checksClosedFiles() {
    return isOn("checkClosedFiles");
  }

  public boolean completesArguments() {
    return isOn("completion.callArguments");
  }

  public boolean showsDebugLenses() {
    return isOn("debugLens");
  }

  public InlayHints.Choice hints() {
    InlayHints.Arguments named =
        is("inlayHints.parameterNames", new JsonPrimitive("none"))
            ? InlayHints.Arguments.NONE
            : is("inlayHints.parameterNames", new JsonPrimitive("all"))
                ? InlayHints.Arguments.ALL
                : InlayHints.Arguments.LITERALS;
    return new InlayHints.Choice(named, isOn("inlayHints.localTypes"));
  }

  private boolean isOn(String name) {
    return !is(name, new JsonPrimitive(false));
  }

  private boolean is(String name, JsonPrimitive value) {
    return Client.at(values, name).equals(value);
  }
}
