package dev.scurry.dap.relay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import java.util.List;
import java.util.function.Consumer;

/** What the program said that it can do. The client has been told of Scurry's already. */
record Abilities(JsonObject declared) {
  /** Whether it is Scurry, which knows its files by their paths. */
  boolean isScurry() {
    return filterIds().contains(ExceptionFilter.UNCAUGHT);
  }

  /** A client merges this into what it knows, so what the program lacks has to be denied. */
  JsonObject inPlaceOf(JsonElement ours) {
    JsonObject all = declared.deepCopy();
    for (String name : ours.getAsJsonObject().keySet()) {
      if (LenientJson.isTrue(ours, name) && !all.has(name)) {
        all.addProperty(name, false);
      }
    }
    return all;
  }

  /**
   * The arguments of {@code setExceptionBreakpoints}, for a client that still goes by our filters.
   */
  JsonObject filtersFor(JsonObject wanted, Consumer<String> note) {
    JsonArray plain = new JsonArray();
    JsonArray withOptions = new JsonArray();
    LenientJson.list(wanted, "filters").stream()
        .filter(JsonElement::isJsonPrimitive)
        .forEach(id -> plain.add(nearest(id.getAsString())));
    for (JsonElement options : LenientJson.list(wanted, "filterOptions")) {
      if (LenientJson.isTrue(declared, "supportsExceptionFilterOptions")) {
        withOptions.add(options);
      } else {
        plain.add(nearest(LenientJson.text(options, "filterId")));
        if (!LenientJson.text(options, "condition").isBlank()) {
          note.accept(
              "The program can't put a condition on errors, so it stops whatever the error is.");
        }
      }
    }
    JsonObject arguments = new JsonObject();
    arguments.add("filters", plain);
    if (!withOptions.isEmpty()) {
      arguments.add("filterOptions", withOptions);
    }
    return arguments;
  }

  /** What a debugger has on by default is its filter for uncaught errors. */
  private String nearest(String id) {
    if (isScurry() || filterIds().contains(id)) {
      return id;
    }
    return filters().stream()
        .filter(filter -> LenientJson.isTrue(filter, "default"))
        .map(filter -> LenientJson.text(filter, "filter"))
        .findFirst()
        .orElse(id);
  }

  private List<String> filterIds() {
    return filters().stream().map(filter -> LenientJson.text(filter, "filter")).toList();
  }

  private List<JsonElement> filters() {
    return LenientJson.list(declared, "exceptionBreakpointFilters");
  }
}
