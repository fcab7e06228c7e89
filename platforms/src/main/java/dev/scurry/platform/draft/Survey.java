package dev.scurry.platform.draft;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.binding.Script;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Judges the names that scripts use. A verdict needs only the scripts in which its name stands, so
 * scripts can be added as names come up.
 */
public final class Survey {
  /** A spelling that so many files share is no slip of the hand. */
  private static final int FILES_THAT_CONFIRM = 3;

  private static final Verdict STALE = new Verdict.Doubted("is a local that is out of scope");

  private final NameSites seen = new NameSites();

  public void add(Script script) {
    seen.add(script);
  }

  /** Adds a declaration file or a library's script, whose own uses teach nothing. */
  public void addDefinitions(Script script) {
    NameSites library = new NameSites();
    library.add(script);
    seen.globals.addAll(library.globals);
    seen.members.addAll(library.members);
  }

  /** The names that are used where they could be globals. */
  public SortedSet<String> usedGlobals() {
    return new TreeSet<>(seen.globalUses.keySet());
  }

  /**
   * Judges a global.
   *
   * @param known the globals that exist without the scripts
   */
  public Verdict global(String name, Collection<String> known) {
    return defines(name) ? new Verdict.Unneeded() : undefinedGlobal(name, known);
  }

  /** Judges a global as if no script defined it. */
  public Verdict undefinedGlobal(String name, Collection<String> known) {
    if (known.contains(name) || ValueTrail.isCommonMethod(name)) {
      return new Verdict.Unneeded();
    }
    List<Mention> uses = new ArrayList<>(seen.globalUses.getOrDefault(name, List.of()));
    Set<Script> slotMakers = seen.slots.getOrDefault(name, Set.of());
    uses.removeIf(
        use ->
            !use.isRooted()
                && (seen.members.contains(name) || slotMakers.contains(use.script()))
                && Surroundings.isInMethod(use.node()));
    if (uses.isEmpty()) {
      return new Verdict.Unneeded();
    }
    if (uses.stream().allMatch(Mention::hasLocalNamesake)) {
      return STALE;
    }
    if (uses.stream().anyMatch(Mention::isBareAssignment)) {
      return new Verdict.Doubted("is assigned with '=' but never made with '<-' or 'local'");
    }
    Set<Script> testers = seen.tests.get(name);
    if (testers != null && uses.stream().allMatch(use -> testers.contains(use.script()))) {
      return new Verdict.Doubted("is tested for, so it may well be absent");
    }
    List<String> others = new ArrayList<>(known);
    others.addAll(seen.globals);
    return judge(name, uses, others);
  }

  /**
   * Judges a member of one of the game's objects, from every use of a slot of that name: which
   * receiver a use has shows only when it runs.
   *
   * @param known the names that the access could have found
   */
  public Verdict member(String name, Collection<String> known) {
    List<Mention> uses = usesOf(name);
    if (uses.isEmpty()) {
      return new Verdict.Unneeded();
    }
    return uses.stream().allMatch(Mention::hasLocalNamesake) ? STALE : judge(name, uses, known);
  }

  /** How slots of that name are used, whoever owns or defines them. */
  public Usage usageOf(String name) {
    return usage(usesOf(name));
  }

  /** What the one use that is nearest to an offset shows. It is for a survey of one script. */
  public Usage usageNear(String name, int offset) {
    Comparator<Mention> byDistance = Comparator.comparingInt(use -> use.distanceFrom(offset));
    return usage(usesOf(name).stream().min(byDistance).stream().toList());
  }

  private List<Mention> usesOf(String name) {
    List<Mention> uses = new ArrayList<>(seen.memberUses.getOrDefault(name, List.of()));
    for (Mention use : seen.globalUses.getOrDefault(name, List.of())) {
      if (!use.node().is(Kind.MEMBER_ACCESS)) {
        uses.add(use);
      }
    }
    return uses;
  }

  /** Whether the scripts define a global of that name. */
  public boolean defines(String name) {
    return seen.globals.contains(name);
  }

  private Verdict judge(String name, List<Mention> uses, Collection<String> known) {
    String meant = misspelt(name, uses, known);
    return meant != null
        ? new Verdict.Doubted("looks like a misspelling of '" + meant + "'")
        : new Verdict.Learned(usage(uses));
  }

  private static @Nullable String misspelt(
      String name, List<Mention> uses, Collection<String> known) {
    long files = uses.stream().map(use -> use.script().tree()).distinct().count();
    return files < FILES_THAT_CONFIRM ? NameHints.meantBy(name, known) : null;
  }

  private static Usage usage(List<Mention> uses) {
    Usage usage = new Usage();
    for (Mention use : uses) {
      ValueTrail.follow(use.node(), use.script().bindings(), usage);
    }
    return usage;
  }
}
