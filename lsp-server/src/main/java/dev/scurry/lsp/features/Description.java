package dev.scurry.lsp.features;

/**
 * What to show about something: a line of code, and prose. Both are plain text.
 *
 * @param link the page about it in its game's reference; empty if none is known
 */
public record Description(String code, String text, String link) {
  public static final Description NONE = new Description("", "");

  public Description(String code, String text) {
    this(code, text, "");
  }
}
