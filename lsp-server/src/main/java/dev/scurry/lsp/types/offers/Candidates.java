package dev.scurry.lsp.types.offers;

import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Labels;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The names that inference knows to be there: members, globals and locals. */
public final class Candidates {
  private final Inference in;

  public Candidates(Inference inference) {
    this.in = inference;
  }

  /** Every member of a type, each name once, ranked by how far up it is inherited from. */
  public List<Candidate> members(Type type, Node from) {
    Map<String, Candidate> all = new LinkedHashMap<>();
    for (Value value : type.values()) {
      offer(all, in.members.allOwn(value), Candidate.Rank.OWN);
      if (value instanceof Value.RecordOf record) {
        record.fields().forEach((name, field) -> all.putIfAbsent(name, field(name, field)));
      }
    }
    Set<Value> ancestors = new LinkedHashSet<>();
    type.values().forEach(value -> ancestors.addAll(in.ancestry.ancestorsOf(value).values()));
    ancestors.forEach(
        ancestor -> offer(all, in.members.allOwn(ancestor), Candidate.Rank.INHERITED));
    for (Value value : type.values()) {
      in.members
          .builtIn(value, from.tree().dialect())
          .values()
          .forEach(slots -> offer(all, slots, Candidate.Rank.BUILT_IN));
    }
    return new ArrayList<>(all.values());
  }

  /** What the game declares as an entity may be a player, and scripts don't cast. */
  List<Candidate> membersOfDerived(Type type) {
    Map<String, Candidate> all = new LinkedHashMap<>();
    for (Value value : type.values()) {
      if (value instanceof Value.InstanceOf instance
          && in.documentOf(instance.type().node()).isDeclaration()) {
        for (Value derived : in.ancestry.descendantsOf(value)) {
          if (in.documentOf(((Value.Created) derived).node()).isDeclaration()) {
            offer(all, in.members.allOwn(derived), Candidate.Rank.DERIVED);
          }
        }
      }
    }
    return new ArrayList<>(all.values());
  }

  private Candidate field(String name, Type type) {
    return new Candidate(
        name,
        Candidate.Rank.OWN,
        Optional::empty,
        type.isSurely(RuntimeType.FUNCTION),
        new Labels(in).of(type));
  }

  private static void offer(
      Map<String, Candidate> all, Collection<Declaration> slots, Candidate.Rank rank) {
    slots.forEach(slot -> all.computeIfAbsent(slot.name(), unused -> Candidate.of(slot, rank)));
  }

  /** The globals whose names pass a test, without looking for their declarations yet. */
  public List<Candidate> globals(Document from, Predicate<String> wanted) {
    Node file = from.tree().root();
    Value root = new Value.Root();
    Set<String> inFile = in.catalog.keys(from, Relation.GLOBAL);
    Set<String> names = new HashSet<>(in.catalog.keys(Relation.GLOBAL));
    in.mutations.slotsAdded(root).forEach(slot -> names.add(slot.name()));
    in.copies
        .allSourcesOf(root)
        .forEach(source -> names.addAll(in.members.literalOf(source).keySet()));
    List<Candidate> candidates = new ArrayList<>();
    for (String name : names) {
      if (wanted.test(name)) {
        Candidate.Rank rank =
            inFile.contains(name) ? Candidate.Rank.GLOBAL_IN_FILE : Candidate.Rank.GLOBAL;
        candidates.add(
            new Candidate(
                name, rank, () -> in.globals.findOne(name, file).filter(Candidates::exists)));
      }
    }
    for (Declaration builtIn : in.library.globals(from.dialect()).values()) {
      if (!builtIn.isHidden() && !names.contains(builtIn.name()) && wanted.test(builtIn.name())) {
        candidates.add(Candidate.of(builtIn, Candidate.Rank.BUILT_IN));
      }
    }
    Map<String, Integer> uses = in.catalog.freeNames(from);
    candidates.sort(
        Comparator.comparingInt((Candidate each) -> -uses.getOrDefault(each.name(), 0))
            .thenComparing(Candidate::rank)
            .thenComparing(Candidate::name));
    return candidates;
  }

  private static boolean exists(Declaration global) {
    return !global.document().isDeclaration() || !global.hasTag("callback");
  }

  /** The locals at an offset and the members of {@code this}, the innermost first. */
  public List<Candidate> scope(Document document, int offset) {
    List<Candidate> candidates = new ArrayList<>();
    Node here = document.tree().tokenAt(offset - 1);
    for (LocalVariable variable : in.scopes.around(here).visibleAt(offset)) {
      Optional<Declaration> declaration =
          Optional.of(variable.declaration())
              .filter(name -> name.is(Kind.IDENTIFIER))
              .map(in::declaration);
      candidates.add(new Candidate(variable.name(), Candidate.Rank.LOCAL, () -> declaration));
    }
    Collections.reverse(candidates);
    for (Candidate member : members(in.environments.thisAt(here), here)) {
      if (member.rank() != Candidate.Rank.BUILT_IN) {
        candidates.add(member);
      }
    }
    return candidates;
  }
}
