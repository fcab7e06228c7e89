package dev.scurry.tools.importers.openttd;

import java.util.List;

/** The two kinds of script. The game's class {@code ScriptX} is {@code AIX} or {@code GSX}. */
enum Side {
  AI("ai"),
  GS("game");

  /** What the game's sources call it, in folders and {@code @api} tags. */
  final String word;

  Side(String word) {
    this.word = word;
  }

  String rename(String scriptClass) {
    return scriptClass.replaceFirst("^Script", name());
  }

  /** Whether something with this {@code @api} tag is given to this side. */
  boolean gets(String tag, boolean otherwise) {
    List<String> words = List.of(tag.strip().split(" +"));
    if (words.contains("none") || words.contains("-all") || words.contains("-" + word)) {
      return false;
    }
    return words.contains(word) || otherwise;
  }
}
