package dev.scurry.lsp.checks.source;

import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Code of a form that a project repeats so often that it must work. Passing over it spares most of
 * the inference in a large project, and a small one has none.
 */
public final class Commonplace {
  private static final int REPEATS = 50;
  private static final int SAMPLE = 4 * REPEATS;

  private static final Derived<Project, Map<String, Map<Integer, Long>>> ARGUMENT_COUNTS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private Commonplace() {}

  /** Whether this member is used that often on receivers of this one's name. */
  public static boolean isMember(Findings findings, Node name) {
    String receiver = Receivers.keyOf(name);
    return !receiver.isEmpty()
        && Receivers.membersOf(findings, receiver).getOrDefault(name.text(), 0) >= REPEATS;
  }

  /** Whether this name is called that often with this many arguments. */
  public static boolean isCall(Findings findings, Node call) {
    String name = CallSites.calleeName(call);
    Map<String, Map<Integer, Long>> known = findings.project().derived(ARGUMENT_COUNTS);
    Map<Integer, Long> counts = known.get(name);
    if (counts == null) {
      counts = countArguments(findings, name);
      known.put(name, counts);
    }
    return !counts.isEmpty() && counts.getOrDefault(call.expressionCount(), 0L) >= REPEATS;
  }

  private static Map<Integer, Long> countArguments(Findings findings, String name) {
    List<Occurrence> calls = findings.semantics().catalog().first(Relation.CALLED, name, SAMPLE);
    return calls.size() < REPEATS
        ? Map.of()
        : calls.stream()
            .collect(Collectors.groupingBy(Commonplace::argumentCountAt, Collectors.counting()));
  }

  public static int argumentCountAt(Occurrence callee) {
    Node call = NamePaths.nextLink(NamePaths.expressionOf(callee.token()));
    return call == null ? 0 : call.expressionCount();
  }
}
