package dev.scurry.lsp.features;

/** What to show about something: a line of code, and prose. Both are plain text. */
public record Description(String code, String text) {
  static final Description NONE = new Description("", "");
}
