package dev.scurry.lsp.checks;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Real slips are rare and scattered, as the code has been run. So where one piece of evidence gives
 * many findings in a file, it is the evidence that is at fault, and they are only hints.
 */
public final class Clusters {
  /** A slip is seldom made more often than this, nor are more made in one way. */
  public static final int MOST_SLIPS = 3;

  /** They say that code throws or misbehaves on each run, and rest on an inferred type alone. */
  private static final Set<Code> OF_INFERRED_TYPES =
      EnumSet.of(
          Code.NULL_USE,
          Code.NOT_CALLABLE,
          Code.NO_RESULT,
          Code.UNCALLED_FUNCTION,
          Code.NEW_SLOT_ON_INSTANCE);

  private record Claim(String evidence, String subject) {}

  private final Map<Finding, Claim> claims = new HashMap<>();

  /** Notes that a finding about a subject, such as a name, has only this evidence for it. */
  public void add(Finding finding, String evidence, String subject) {
    claims.put(finding, new Claim(evidence, subject));
  }

  void soften(List<Finding> found) {
    Map<String, Set<String>> subjects = new HashMap<>();
    for (Finding finding : found) {
      if (OF_INFERRED_TYPES.contains(finding.code())) {
        add(finding, finding.message(), String.valueOf(finding.span().start()));
      }
    }
    for (Claim claim : claims.values()) {
      subjects.computeIfAbsent(claim.evidence(), unused -> new HashSet<>()).add(claim.subject());
    }
    claims.forEach(
        (finding, claim) -> {
          if (subjects.getOrDefault(claim.evidence(), Set.of()).size() > MOST_SLIPS) {
            finding.makeAHint();
          }
        });
  }
}
