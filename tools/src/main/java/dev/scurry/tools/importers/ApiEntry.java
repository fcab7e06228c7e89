package dev.scurry.tools.importers;

import java.util.ArrayList;
import java.util.List;

/** One named thing of an API. It is mutable, as an importer learns of it from several sources. */
public abstract sealed class ApiEntry permits Owner, ApiFunction, Slot {
  private final String name;
  private final List<String> tags = new ArrayList<>();
  private String description = "";

  ApiEntry(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  /** Adds a line to the doc comment, such as {@code "@callback"} or {@code "@template T"}. */
  public ApiEntry tag(String tag) {
    if (!tags.contains(tag)) {
      tags.add(tag);
    }
    return this;
  }

  public List<String> tags() {
    return List.copyOf(tags);
  }

  public String description() {
    return description;
  }

  /** The line must be in our own words. */
  public void describe(String line) {
    description = line;
  }
}
