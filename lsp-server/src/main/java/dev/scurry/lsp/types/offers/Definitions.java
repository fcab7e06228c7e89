package dev.scurry.lsp.types.offers;

import dev.scurry.lsp.types.Candidate;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.declared.Expectations;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a script may want to define: overrides, the slots of a record, and the game's callbacks. */
public final class Definitions {
  private static final Derived<Document, List<Declaration>> CALLBACKS =
      new Derived<>(Definitions::callbacksIn);

  private final Inference in;

  public Definitions(Inference inference) {
    this.in = inference;
  }

  /** Takes a table or a class body. */
  public List<Candidate> membersFor(Node body) {
    Node literal = body.is(Kind.CLASS_BODY) ? Objects.requireNonNull(body.parent()) : body;
    Type type = in.typeOf(literal);
    List<Candidate> missing = new ArrayList<>(inheritedBy(type, body));
    new Expectations(in)
        .fieldsOf(body)
        .filter(field -> !in.members.isDeclaredByScript(type, field.name()))
        .forEach(
            field ->
                missing.add(
                    new Candidate(
                        field.name(),
                        Candidate.Rank.OWN,
                        Optional::empty,
                        false,
                        field.type().toString())));
    return missing;
  }

  /** Takes a method or a function statement. */
  public List<Candidate> namesFor(Node function) {
    Node body = Objects.requireNonNull(function.parent());
    Node separator = function.child(Kind.DOUBLE_COLON);
    Type owner = Type.ROOT;
    if (function.is(Kind.METHOD)) {
      owner = in.typeOf(body.is(Kind.CLASS_BODY) ? Objects.requireNonNull(body.parent()) : body);
    } else if (separator != null) {
      owner = in.typeOfOptional(separator.previousSibling());
    }
    List<Candidate> names = new ArrayList<>(inheritedBy(owner, function));
    names.removeIf(
        member ->
            member
                .declaration()
                .get()
                .filter(slot -> slot.kind() == DeclarationKind.METHOD)
                .isEmpty());
    if (!owner.isSurely(RuntimeType.CLASS)) {
      names.addAll(callbacks(in.documentOf(function)));
    }
    return names;
  }

  /** Callbacks come first, as they are there to be overridden. */
  private List<Candidate> inheritedBy(Type type, Node from) {
    return new Candidates(in)
        .members(type, from).stream()
            .filter(member -> member.rank() == Candidate.Rank.INHERITED)
            .sorted(
                Comparator.comparing(
                    member ->
                        member
                            .declaration()
                            .get()
                            .filter(slot -> slot.hasTag("callback"))
                            .isEmpty()))
            .toList();
  }

  private List<Candidate> callbacks(Document from) {
    return in.project.documents().stream()
        .filter(document -> document.isDeclaration() && in.project.sees(from, document))
        .flatMap(document -> in.catalog.enter(document).derived(CALLBACKS).stream())
        .map(callback -> Candidate.of(callback, Candidate.Rank.INHERITED))
        .toList();
  }

  private static List<Declaration> callbacksIn(Document document) {
    return document.tree().root().children(Kind.FUNCTION_DECLARATION).stream()
        .map(function -> new Function(function).nameToken())
        .filter(Objects::nonNull)
        .map(name -> new Declaration(document, name))
        .filter(function -> function.hasTag("callback"))
        .toList();
  }
}
