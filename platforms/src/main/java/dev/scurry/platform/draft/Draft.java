package dev.scurry.platform.draft;

import java.util.Collections;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The globals that a project takes from its game.
 *
 * @param learned how each is used
 * @param doubted the names that were left out as likely mistakes, each with the reason
 * @param text the learned names, as a declaration file
 */
public record Draft(
    SortedMap<String, Usage> learned, SortedMap<String, String> doubted, String text) {

  /**
   * Learns from a survey of all the scripts of a project.
   *
   * @param known more globals that exist
   */
  public static Draft of(Survey survey, Set<String> known) {
    SortedMap<String, Usage> learned = new TreeMap<>();
    SortedMap<String, String> doubted = new TreeMap<>();
    for (String name : survey.usedGlobals()) {
      Verdict verdict = survey.global(name, known);
      if (verdict instanceof Verdict.Learned found && !NameHints.isKeyword(name)) {
        learned.put(name, found.usage());
      } else if (verdict instanceof Verdict.Doubted doubt) {
        doubted.put(name, doubt.reason());
      }
    }
    String text = DraftWriter.write(learned, name -> known.contains(name) || survey.defines(name));
    return new Draft(
        Collections.unmodifiableSortedMap(learned),
        Collections.unmodifiableSortedMap(doubted),
        text);
  }
}
