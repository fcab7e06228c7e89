package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The root table and the constants, which all files share. Of several declarations the nearest
 * wins.
 */
final class Globals {
  private static final Derived<Document, Map<String, Declaration>> TOP_LEVEL =
      new Derived<>(Globals::topLevelOf);

  private static final int SAME_FILE = -2;
  private static final int LOADED_FILE = -1;

  private record Lookup(String name, Document from) {}

  private final Inference in;
  private final Solver.Memo<String, List<Declaration>> declared;
  private final Solver.Memo<Lookup, List<Declaration>> ordered;
  private final Solver.Memo<Lookup, Type> types;
  private final Map<Dialect, Map<String, Declaration>> builtIns = new HashMap<>();

  Globals(Inference inference) {
    this.in = inference;
    this.declared = inference.solver.listMemo();
    this.ordered = inference.solver.listMemo();
    this.types = inference.solver.typeMemo();
  }

  /** Every declaration of a global, the nearest first. */
  List<Declaration> find(String name, Node from) {
    Document home = in.catalog.documentOf(from);
    return ordered.get(
        new Lookup(name, home),
        () -> {
          List<Declaration> all = new ArrayList<>(declared.get(name, () -> search(name)));
          if (all.size() > 1) {
            Map<Document, Integer> distances = new HashMap<>();
            all.forEach(slot -> distances.computeIfAbsent(slot.document(), d -> distance(home, d)));
            all.sort(Comparator.comparing(slot -> distances.get(slot.document())));
          }
          Declaration builtIn = builtIns(home.dialect()).get(name);
          if (builtIn != null && home.isBuiltIn()) {
            return List.of(builtIn);
          }
          if (builtIn != null && !builtIn.isHidden()) {
            // Another file's replacement counts only where it is known to be loaded.
            int nearer = 0;
            while (nearer < all.size() && distance(home, all.get(nearer).document()) < 0) {
              nearer++;
            }
            all.add(nearer, builtIn);
          }
          return all;
        });
  }

  /** An undeclared global is the host's. */
  Type typeOf(String name, Node from) {
    return types.get(
        new Lookup(name, in.catalog.documentOf(from)),
        () -> {
          List<Declaration> all = find(name, from);
          if (all.isEmpty()) {
            return Type.of(new Value.Host(name));
          }
          List<Declaration> winners = winners(all);
          Type type = in.members.typeOfAll(winners);
          boolean isContested = winners.size() < all.size() && !isSurelyLoaded(all.get(0), from);
          return isContested ? type.orOther() : type;
        });
  }

  /**
   * The declarations of the nearest file. A namespace that each file creates if it is not there yet
   * is one table, so those declarations all count.
   */
  private static List<Declaration> winners(List<Declaration> all) {
    if (all.size() == 1) {
      return all;
    }
    List<Declaration> guarded = new ArrayList<>();
    List<Declaration> winners = new ArrayList<>();
    for (Declaration slot : all) {
      if (isGuardedNamespace(slot)) {
        guarded.add(slot);
      } else if (winners.isEmpty() || winners.get(0).document() == slot.document()) {
        winners.add(slot);
      }
    }
    guarded.sort(Comparator.comparing(slot -> slot.document().id()));
    winners.addAll(guarded);
    return winners;
  }

  private boolean isSurelyLoaded(Declaration slot, Node from) {
    return distance(in.catalog.documentOf(from), slot.document()) < 0;
  }

  private static boolean isGuardedNamespace(Declaration slot) {
    Node value = slot.value();
    if (value == null) {
      return false;
    }
    boolean isConditional = value.is(Kind.CONDITIONAL) && value.child(Kind.TABLE) != null;
    return isConditional || (value.is(Kind.TABLE) && value.ancestor(Kind.IF_STATEMENT) != null);
  }

  private int distance(Document from, Document to) {
    if (from == to) {
      return SAME_FILE;
    }
    return in.scripts.loads(from, to) ? LOADED_FILE : Project.distance(from, to);
  }

  private List<Declaration> search(String name) {
    List<Declaration> found = new ArrayList<>();
    Value root = new Value.Root();
    for (Occurrence slot : in.catalog.find(Relation.GLOBAL, name)) {
      Node token = in.catalog.token(slot);
      Type owner = in.slots.ownerOf(token);
      if (owner.has(root) || owner.isUnknown()) {
        found.add(in.declaration(token));
      }
    }
    found.addAll(in.mutations.slotsAdded(root, name));
    return found;
  }

  /** The globals whose names pass a test, without looking for their declarations yet. */
  List<Candidate> candidates(Node from, Predicate<String> wanted) {
    Set<String> inFile = in.catalog.keys(in.catalog.documentOf(from), Relation.GLOBAL);
    Set<String> names = new HashSet<>(in.catalog.keys(Relation.GLOBAL));
    in.mutations.about(new Value.Root(), Relation.MUTATED).forEach(w -> names.add(w.detail()));
    List<Candidate> candidates = new ArrayList<>();
    for (String name : names) {
      if (wanted.test(name)) {
        Candidate.Rank rank =
            inFile.contains(name) ? Candidate.Rank.GLOBAL_IN_FILE : Candidate.Rank.GLOBAL;
        candidates.add(new Candidate(name, rank, () -> find(name, from).stream().findFirst()));
      }
    }
    for (Declaration builtIn : builtIns(from.tree().dialect()).values()) {
      if (!builtIn.isHidden() && !names.contains(builtIn.name()) && wanted.test(builtIn.name())) {
        candidates.add(Candidate.of(builtIn, Candidate.Rank.BUILT_IN));
      }
    }
    candidates.sort(Comparator.comparing(Candidate::rank).thenComparing(Candidate::name));
    return candidates;
  }

  Map<String, Declaration> builtIns(Dialect dialect) {
    return builtIns.computeIfAbsent(
        dialect,
        unused -> {
          Map<String, Declaration> all = new HashMap<>();
          for (Document library : in.project.standardLibrary(dialect)) {
            all.putAll(in.catalog.enter(library).derived(TOP_LEVEL));
          }
          return all;
        });
  }

  private static Map<String, Declaration> topLevelOf(Document library) {
    Map<String, Declaration> declarations = new HashMap<>();
    for (Stmt statement : Stmt.allIn(library.tree())) {
      Node name =
          statement instanceof Stmt.Expression wrapper
                  && wrapper.expression() instanceof Expr.Assignment assignment
              ? Paths.nameToken(assignment.target().node())
              : Paths.holder(statement.node());
      if (name != null) {
        declarations.put(name.text(), new Declaration(library, name));
      }
    }
    return declarations;
  }
}
