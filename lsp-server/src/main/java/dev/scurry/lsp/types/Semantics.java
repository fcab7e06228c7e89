package dev.scurry.lsp.types;

import dev.scurry.lsp.types.calls.Dispatch;
import dev.scurry.lsp.types.declared.Expectations;
import dev.scurry.lsp.types.declared.OverloadFit;
import dev.scurry.lsp.types.declared.TypeContext;
import dev.scurry.lsp.types.loaders.GameScripts;
import dev.scurry.lsp.types.offers.Candidates;
import dev.scurry.lsp.types.offers.Definitions;
import dev.scurry.lsp.types.offers.HostNames;
import dev.scurry.lsp.types.offers.MemberRanking;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Answers questions about the code of one project at one moment.
 *
 * <p>An instance remembers its answers and is for one thread: make one per request. As none is
 * shared, an answer never depends on what other requests asked before.
 */
public final class Semantics {
  private final Inference in;
  private final Resolver resolver;
  private final Candidates candidates;

  private Semantics(Inference inference) {
    this.in = inference;
    this.resolver = new Resolver(inference);
    this.candidates = new Candidates(inference);
  }

  public static Semantics of(Project project) {
    return new Semantics(new Inference(project, Inference.Purpose.EXPLAINING));
  }

  /** For a keystroke: finds the same values, but spends little on showing that they are all. */
  public static Semantics quick(Project project) {
    return new Semantics(new Inference(project, Inference.Purpose.SUGGESTING));
  }

  /** Leaves out what could only give partial types, and is much quicker over a whole file. */
  public static Semantics cautious(Project project) {
    return new Semantics(new Inference(project, Inference.Purpose.CHECKING));
  }

  /** Another instance for the same project, which remembers nothing. */
  public Semantics fresh() {
    return of(in.project);
  }

  // Names

  /** What a name means, be it a use or a declaration. Falls back to slots of the same name. */
  public Resolution resolve(Document document, Node token) {
    in.catalog.enter(document);
    return resolver.resolve(token);
  }

  /** Like {@link #resolve}, but with no declarations where that would guess. */
  public Resolution resolveExactly(Document document, Node token) {
    in.catalog.enter(document);
    return resolver.resolveExactly(token);
  }

  /** All that a name may mean, the certain apart from the probable. */
  public Referents referentsOf(Document document, Node token) {
    in.catalog.enter(document);
    return resolver.referentsOf(token);
  }

  /** Whether a name that is no variable creates a slot, or finds one. */
  public boolean isDeclared(Document document, Node token) {
    in.catalog.enter(document);
    return !in.slots.declarationsOf(token).isEmpty() || NameTokens.declares(token);
  }

  // Types

  /** Takes an expression, or a link for the chain up to and including it. */
  public Type typeOf(Document document, Node expression) {
    in.catalog.enter(document);
    return in.typeOf(expression);
  }

  public Type typeOf(Declaration declaration) {
    in.catalog.enter(declaration.document());
    LocalVariable variable = declaration.isVariable() ? in.variable(declaration.nameToken()) : null;
    return variable != null ? in.locals.typeOf(variable) : in.contents.of(declaration);
  }

  /** The value in which a name is looked up first: its receiver, or {@code this}. */
  public Type ownerOf(Document document, Node token) {
    in.catalog.enter(document);
    return in.slots.ownerOf(token);
  }

  public Type returnTypeOf(Signature signature) {
    in.catalog.enter(signature.document());
    return in.returns.of(TypeContext.of(signature.function()));
  }

  /** Such as {@code Player[]|null}; {@code any} if it is unknown. */
  public String label(Type type) {
    return new Labels(in).of(type);
  }

  /** The classes, tables, enums and functions behind a type, where they have a name. */
  public List<Declaration> declarationsOf(Type type) {
    List<Declaration> found = new ArrayList<>();
    for (Value value : type.values()) {
      if (value.holder() instanceof Value.Created created) {
        Node holder = created.node().is(Kind.FILE) ? null : Holders.holder(created.node());
        if (holder != null) {
          found.add(in.declaration(holder));
        }
      }
    }
    return found.stream().distinct().toList();
  }

  // Classes and tables

  /** The classes that a class extends, or the tables that a table delegates to or inherits from. */
  public List<Declaration> bases(Declaration type) {
    return declarationsOf(in.ancestry.parentsOf(typeOf(type)));
  }

  /** The classes or objects that directly extend one. */
  public List<Declaration> subtypes(Declaration type) {
    return typeOf(type).values().stream()
        .flatMap(value -> in.ancestry.childrenOf(value).stream())
        .flatMap(child -> declarationsOf(Type.of(child)).stream())
        .toList();
  }

  /** One declaration for each member that a class or table does not inherit. */
  public List<Declaration> ownMembers(Declaration type) {
    return typeOf(type).values().stream()
        .flatMap(value -> in.members.allOwn(value).stream())
        .toList();
  }

  /** The classes or tables that a member is declared in or added to. */
  public List<Declaration> containersOf(Declaration member) {
    return member.isVariable()
        ? List.of()
        : declarationsOf(ownerOf(member.document(), member.nameToken()));
  }

  /** How sure it is that the slot that a name token uses does not exist. */
  public Absence absenceOf(Document document, Node token) {
    in.catalog.enter(document);
    return resolver.absenceOf(token);
  }

  /**
   * Whether the values known to own a token's slot may have it after all: a script adds it or tests
   * for it, a subclass has it, or they have a {@code _get} or an ancestor that is unknown.
   */
  public boolean mayBeProvided(Document document, Node token) {
    Type owner = ownerOf(document, token);
    return !in.openness.areKnownValuesSeen(owner) || in.openness.isProvidedFor(owner, token);
  }

  /** Whether a value of that type is written under keys that the code does not spell. */
  public boolean takesComputedKeys(Type type) {
    return in.openness.takesComputedKeys(type);
  }

  /** Whether inference sees every slot in which a lookup on that type could succeed. */
  public boolean canSeeAllOf(Type type) {
    return isRootTable(type) || in.openness.isSeen(type);
  }

  /** Whether the method around a node is also called on its class, as in {@code A.f()}. */
  public boolean mayRunOnItsClass(Document document, Node node) {
    Node method = Holders.holder(NamePaths.enclosingFunction(node));
    if (method == null) {
      return false;
    }
    Declaration declaration = new Declaration(document, method);
    String type = declaration.containerName();
    return declaration.kind() != DeclarationKind.CONSTRUCTOR
        && (isNamespace(type)
            || in.catalog.find(Relation.USED, type).stream()
                .anyMatch(use -> use.detail().equals(declaration.name())));
  }

  /** Whether the class of that name is only ever used for its members, and never instantiated. */
  public boolean isNamespace(String className) {
    return in.catalog.has(Relation.USED, className)
        && !in.catalog.has(Relation.CALLED, className)
        && !in.catalog.has(Relation.EXTENDED, className);
  }

  // Calls

  /** Every function that a call could run; none if that can't be told. */
  public List<Signature> allPossibleSignatures(Document document, Node call) {
    in.catalog.enter(document);
    return new Dispatch(in)
        .allTargets(call).stream()
            .map(function -> Signature.of(in.catalog.documentOf(function), function))
            .toList();
  }

  /** What a {@link Kind#CALL} may run. */
  public List<Signature> signatures(Document document, Node call) {
    return call.previousSibling() == null || !call.hasParent(Kind.CHAIN)
        ? List.of()
        : signatures(typeOf(document, CallSites.callee(call)), document);
  }

  /** What calling a value of that type may run. */
  public List<Signature> signatures(Type callee, Document from) {
    return in.calls.targets(callee, in.catalog.enter(from).tree().root()).stream()
        .map(function -> Signature.of(in.catalog.documentOf(function), function))
        .toList();
  }

  /** The type that a declaration file gives the parameter for an argument. */
  public Optional<Type> declaredTypeOf(Signature signature, int index) {
    in.catalog.enter(signature.document());
    return signature.document().isDeclaration()
        ? Optional.ofNullable(in.docTypes.parameter(TypeContext.of(signature.function()), index))
        : Optional.empty();
  }

  /** Whether no value of an argument fits its parameter's declared type. */
  public boolean rejects(Signature signature, int index, Type argument) {
    return declaredTypeOf(signature, index)
        .filter(declared -> new OverloadFit(in).rejects(declared, argument))
        .isPresent();
  }

  /** The overload that suits a call best, or the first of those that suit it equally. */
  public Signature bestFor(List<Signature> overloads, Node call) {
    OverloadFit judge = new OverloadFit(in);
    return Collections.max(
        overloads, Comparator.comparingInt(each -> judge.score(each.function(), call)));
  }

  /** Whether every function that a call can run has a body, and returns no value. */
  public boolean returnsNothing(Document document, Node call) {
    List<Signature> all = allPossibleSignatures(document, call);
    return !all.isEmpty()
        && typeOf(document, CallSites.callee(call)).isSurely(RuntimeType.FUNCTION)
        && all.stream().allMatch(s -> in.returns.returnsNothing(s.function()));
  }

  /** Whether calling any value of a type would fail. */
  public boolean isUncallable(Document document, Type type) {
    return type.isComplete()
        && in.openness.isClosed(type, in.catalog.enter(document).tree().root())
        && !type.runtimeTypes().contains(RuntimeType.FUNCTION)
        && !type.runtimeTypes().contains(RuntimeType.CLASS)
        && !in.members.isDeclaredByScript(type, "_call");
  }

  // What can be written

  /** The members of a type, own ones first. Those of the root table are {@link #globals}. */
  public List<Candidate> members(Type type, Document from) {
    return candidates.members(type, in.catalog.enter(from).tree().root());
  }

  public boolean isRootTable(Type type) {
    return type.has(new Value.Root());
  }

  public List<Candidate> globals(Document from, Predicate<String> wanted) {
    return candidates.globals(in.catalog.enter(from), wanted);
  }

  /** The locals at an offset and the members of {@code this}, the innermost first. */
  public List<Candidate> scope(Document document, int offset) {
    return candidates.scope(in.catalog.enter(document), offset);
  }

  /** The members that a receiver has, with guesses if it may have others, the likeliest first. */
  public List<Candidate> likelyMembers(Document document, Node receiver) {
    in.catalog.enter(document);
    return new MemberRanking(in, receiver).rank();
  }

  /** The members that a table or class body inherits, or is expected to have, and lacks. */
  public List<Candidate> overridable(Document document, Node body) {
    in.catalog.enter(document);
    return new Definitions(in).membersFor(body);
  }

  /**
   * The names that a function which is being declared may take: overrides, and the game's
   * callbacks.
   */
  public List<Candidate> definable(Document document, Node function) {
    in.catalog.enter(document);
    return new Definitions(in).namesFor(function);
  }

  /** The written types that say what an expression should be, such as that of its parameter. */
  public List<DocType> expectedOf(Document document, Node expression) {
    in.catalog.enter(document);
    return new Expectations(in).of(expression);
  }

  /** The names that the project uses and does not declare, the most used first. */
  public List<Candidate> hostNames(Document document, int offset, Predicate<String> wanted) {
    return new HostNames(in).near(in.catalog.enter(document), offset, wanted);
  }

  /** The strings that a written type suggests, such as those of the set in {@code string<Set>}. */
  public Set<String> stringsOf(DocType type, Document from) {
    return in.stringSets.stringsOf(type, in.catalog.enter(from).tree().root());
  }

  /** The scripts that load one. */
  public List<Document> loadersOf(Document script) {
    return in.scripts.loadersOf(script);
  }

  /** The paths of the game's own scripts, as far as its declarations list them. */
  public List<String> gameScripts(Document from) {
    return new GameScripts(in).paths(in.catalog.enter(from).tree().root());
  }

  /** The facts of the project, for checks that ask whether a name occurs at all. */
  public Catalog catalog() {
    return in.catalog;
  }

  public Project project() {
    return in.project;
  }
}
