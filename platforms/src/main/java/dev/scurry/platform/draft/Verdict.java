package dev.scurry.platform.draft;

/** Whether a name that is missing can be taken to be the game's. */
public sealed interface Verdict {
  /** It is the game's, and is used like this. */
  record Learned(Usage usage) implements Verdict {}

  /** The project defines it, or never uses it, so there is nothing to learn. */
  record Unneeded() implements Verdict {}

  /** It looks like a mistake, which a stand-in would hide. The reason follows the name. */
  record Doubted(String reason) implements Verdict {}
}
