package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Answers questions about the code of one project at one moment.
 *
 * <p>An instance remembers its answers and is for one thread: make one per request. As none is
 * shared, an answer never depends on what other requests asked before.
 */
public final class Semantics {
  private static final int MOST_GUESSED_DECLARATIONS = 50;

  private final Inference in;
  private final Openness openness;

  private Semantics(Inference inference) {
    this.in = inference;
    this.openness = new Openness(inference);
  }

  public static Semantics of(Project project) {
    return new Semantics(new Inference(project, true));
  }

  /** Leaves out what could only give inexact types, and is much quicker over a whole file. */
  public static Semantics cautious(Project project) {
    return new Semantics(new Inference(project, false));
  }

  /** Another instance for the same project, which remembers nothing. */
  public Semantics fresh() {
    return of(in.project);
  }

  /** Builds the indexes that questions need. */
  public static void prepare(Project project) {
    Catalog.prepare(project);
  }

  // Names

  /** Whether a token is a name, or a string that is used as one, as in {@code t["key"]}. */
  public static boolean isName(Node token) {
    if (!token.is(Kind.STRING)) {
      return token.is(Kind.NAME) || token.is(Kind.IDENTIFIER);
    }
    Node parent = Objects.requireNonNull(token.parent());
    return Paths.receiverOf(token) != null
        || (parent.is(Kind.COMPUTED_SLOT) && token.equals(Paths.memberName(parent)));
  }

  /** The name at a cursor, which may stand just after it. */
  public static Optional<Node> nameAt(Document document, int offset) {
    return Stream.of(offset, offset - 1)
        .map(document.tree()::tokenAt)
        .filter(token -> token.touches(offset) && isName(token))
        .findFirst();
  }

  /** What a name means, be it a use or a declaration. Falls back to slots of the same name. */
  public Resolution resolve(Document document, Node token) {
    Resolution known = resolveExactly(document, token);
    Node receiver = isName(token) ? Paths.receiverOf(token) : null;
    if (known.isExact() || !isName(token)) {
      return known;
    }
    Type owner = in.slots.ownerOf(token);
    boolean isClosed =
        (receiver == null && !token.is(Kind.NAME))
            || owner.equals(Type.ROOT)
            || openness.of(owner, Paths.text(token), token) == Absence.CERTAIN;
    return isClosed
        ? known
        : new Resolution(
            in.slots.named(Paths.text(token), token, MOST_GUESSED_DECLARATIONS), false, false);
  }

  /** Like {@link #resolve}, but with no declarations where that would guess. */
  public Resolution resolveExactly(Document document, Node token) {
    in.catalog.enter(document);
    if (!isName(token)) {
      return Resolution.NONE;
    }
    Variable variable = in.variable(token);
    while (variable != null && variable.source() != null) {
      variable = variable.source();
    }
    if (variable != null && variable.origin() != Variable.Origin.FREE) {
      boolean isWritten = variable.declaration().kind().isToken();
      return new Resolution(
          isWritten ? List.of(in.declaration(variable.declaration())) : List.of(), true, false);
    }
    Node name = variable == null ? token : variable.declaration();
    List<Declaration> found = slotsOf(name);
    if (found.isEmpty()) {
      return Resolution.NONE;
    }
    boolean isGlobal = found.get(0).literal() == null && isGlobal(found.get(0), name);
    return new Resolution(found, true, isGlobal);
  }

  /** All that a name may mean, the certain apart from the probable. */
  public Referents referentsOf(Document document, Node token) {
    List<Declaration> known = resolveExactly(document, token).declarations();
    boolean isComplete =
        in.variable(token) != null
            || (ownerOf(document, token).isComplete() && !known.isEmpty())
            || absenceOf(document, token) == Absence.CERTAIN;
    List<Declaration> namesakes = new ArrayList<>();
    if (!isComplete) {
      namesakes.addAll(in.slots.named(Paths.text(token), token, Integer.MAX_VALUE));
      namesakes.removeAll(known);
    }
    return new Referents(known, namesakes, isComplete);
  }

  private boolean isGlobal(Declaration slot, Node from) {
    return in.globals.find(slot.name(), from).contains(slot);
  }

  private List<Declaration> slotsOf(Node token) {
    Declaration own = in.declaration(token);
    List<Declaration> found = in.slots.declarationsOf(token);
    return !found.contains(own) && declares(token) ? List.of(own) : found;
  }

  /** Whether a name token creates a slot. */
  public static boolean declares(Node token) {
    Node expression = Paths.expressionOf(token);
    Expr.Assignment assignment = Paths.assignmentTo(expression);
    Node parent = Objects.requireNonNull(Paths.whole(expression).parent());
    if (assignment != null) {
      return assignment.operator() == Kind.NEW_SLOT;
    }
    return switch (parent.kind()) {
      case CLASS_DECLARATION -> true;
      case FUNCTION_DECLARATION -> token.equals(new Function(parent).nameToken());
      case CALL -> token.is(Kind.STRING) && Paths.isRawWriter(Paths.calleeName(parent));
      case SLOT, COMPUTED_SLOT, METHOD, ENUM_MEMBER, ENUM_DECLARATION, CONST_DECLARATION ->
          token.equals(Paths.memberName(parent)) && !parent.hasParent(Kind.INITIALIZER);
      default -> false;
    };
  }

  /** Whether a name that is no variable creates a slot, or finds one. */
  public boolean isDeclared(Document document, Node token) {
    in.catalog.enter(document);
    return !in.slots.declarationsOf(token).isEmpty() || declares(token);
  }

  // Types

  /** Takes an expression, or a link for the chain up to and including it. */
  public Type typeOf(Document document, Node expression) {
    in.catalog.enter(document);
    return in.typeOf(expression);
  }

  public Type typeOf(Declaration declaration) {
    in.catalog.enter(declaration.document());
    Variable variable = declaration.isVariable() ? in.variable(declaration.nameToken()) : null;
    return variable != null ? in.locals.typeOf(variable) : in.slots.typeOf(declaration);
  }

  /** The value in which a name is looked up first: its receiver, or {@code this}. */
  public Type ownerOf(Document document, Node token) {
    in.catalog.enter(document);
    return in.slots.ownerOf(token);
  }

  public Type returnTypeOf(Signature signature) {
    in.catalog.enter(signature.document());
    return in.calls.returnedBy(signature.function(), null, Type.UNKNOWN);
  }

  /** Such as {@code Player[]|null}; {@code any} if it is unknown. */
  public String label(Type type) {
    return new Labels(in).of(type);
  }

  /** The classes, tables, enums and functions behind a type, where they have a name. */
  public List<Declaration> declarationsOf(Type type) {
    List<Declaration> found = new ArrayList<>();
    for (Value value : type.values()) {
      if (Members.holderOfMembers(value) instanceof Value.Created created) {
        Node holder = created.node().is(Kind.FILE) ? null : Paths.holder(created.node());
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
        .filter(Value.Created.class::isInstance)
        .flatMap(value -> in.ancestry.childrenOf((Value.Created) value).stream())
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
    if (openness.isExcused(Paths.text(token))) {
      return Absence.DOUBTFUL;
    }
    Type owner = ownerOf(document, token);
    return owner.isComplete() && in.slots.declarationsOf(token, owner).isEmpty()
        ? openness.of(owner, Paths.text(token), token)
        : Absence.DOUBTFUL;
  }

  /** Whether inference sees every slot in which a lookup on that type could succeed. */
  public boolean canSeeAllOf(Type type) {
    return isRootTable(type) || openness.isSeen(type);
  }

  /** Whether the method around a node is also called on its class, as in {@code A.f()}. */
  public boolean mayRunOnItsClass(Document document, Node node) {
    Node method = Paths.holder(Paths.enclosingFunction(node));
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
    return new Dispatch(in, openness)
        .allTargets(call).stream()
            .map(function -> Signature.of(in.catalog.documentOf(function), function))
            .toList();
  }

  /** What a {@link Kind#CALL} may run. */
  public List<Signature> signatures(Document document, Node call) {
    return call.previousSibling() == null || !call.hasParent(Kind.CHAIN)
        ? List.of()
        : signatures(typeOf(document, Paths.callee(call)), document);
  }

  /** What calling a value of that type may run. */
  public List<Signature> signatures(Type callee, Document from) {
    return in.calls.targets(callee, in.catalog.enter(from).tree().root()).stream()
        .map(function -> Signature.of(in.catalog.documentOf(function), function))
        .toList();
  }

  /** The type that a declaration file gives the parameter for an argument. */
  public Optional<Type> declaredTypeOf(Signature signature, int index) {
    if (!signature.document().isDeclaration() || index >= signature.parameters().size()) {
      return Optional.empty();
    }
    in.catalog.enter(signature.document());
    return Optional.ofNullable(
        in.docTypes.parameter(signature.function(), signature.parameters().get(index).name()));
  }

  /** Whether no value of an argument fits its parameter's declared type. */
  public boolean rejects(Signature signature, int index, Type argument) {
    Type declared = declaredTypeOf(signature, index).orElse(Type.UNKNOWN);
    return declared.isComplete()
        && argument.isComplete()
        && argument.runtimeTypes().stream()
            .noneMatch(
                given ->
                    declared.runtimeTypes().stream()
                        .anyMatch(t -> t == given || (t.isNumeric() && given.isNumeric())));
  }

  /** Whether every function that a call can run has a body, and returns no value. */
  public boolean returnsNothing(Document document, Node call) {
    List<Signature> all = allPossibleSignatures(document, call);
    return !all.isEmpty()
        && typeOf(document, Paths.callee(call)).isSurely(RuntimeType.FUNCTION)
        && all.stream()
            .allMatch(s -> !s.document().isDeclaration() && in.calls.returnsNothing(s.function()));
  }

  /** Whether calling any value of a type would fail. */
  public boolean isUncallable(Document document, Type type) {
    in.catalog.enter(document);
    return openness.isClosed(type)
        && !type.runtimeTypes().contains(RuntimeType.FUNCTION)
        && !type.runtimeTypes().contains(RuntimeType.CLASS)
        && !in.members.isDeclaredByScript(type, "_call");
  }

  // What can be written

  /** The members of a type, own ones first. Those of the root table are {@link #globals}. */
  public List<Candidate> members(Type type, Document from) {
    return in.members.all(type, in.catalog.enter(from).tree().root());
  }

  public boolean isRootTable(Type type) {
    return type.has(new Value.Root());
  }

  public List<Candidate> globals(Document from, Predicate<String> wanted) {
    return in.globals.candidates(in.catalog.enter(from).tree().root(), wanted);
  }

  /** The locals at an offset and the members of {@code this}, the innermost first. */
  public List<Candidate> scope(Document document, int offset) {
    in.catalog.enter(document);
    List<Candidate> candidates = new ArrayList<>();
    Node here = document.tree().tokenAt(offset - 1);
    for (Variable variable : in.scopes.around(here).visibleAt(offset)) {
      Node token = variable.declaration();
      Optional<Declaration> declaration =
          Optional.of(token).filter(t -> t.is(Kind.IDENTIFIER)).map(in::declaration);
      candidates.add(new Candidate(variable.name(), Candidate.Rank.LOCAL, () -> declaration));
    }
    Collections.reverse(candidates);

    for (Candidate member : members(in.environments.thisAt(here), document)) {
      if (member.rank() != Candidate.Rank.BUILT_IN) {
        candidates.add(member);
      }
    }
    return candidates;
  }

  /** The members that a receiver may have beyond those of its type, the likeliest first. */
  public List<Candidate> guesses(Document document, Node receiver) {
    Type type = typeOf(document, receiver);
    return openness.isClosed(type) ? List.of() : new Guesses(in, receiver).rank(!type.isComplete());
  }

  /** The inherited members that a table or class body does not declare yet. */
  public List<Candidate> overridable(Document document, Node body) {
    Node literal = body.is(Kind.CLASS_BODY) ? Objects.requireNonNull(body.parent()) : body;
    return members(typeOf(document, literal), document).stream()
        .filter(member -> member.rank() == Candidate.Rank.INHERITED)
        .toList();
  }

  /** The functions that nearby code calls by a bare name. The host may have them. */
  public List<Candidate> hostFunctionsNear(Document document, int offset) {
    in.catalog.enter(document);
    return Guesses.functionsCalledNear(in, document, offset);
  }

  /** The facts of the project, for checks that ask whether a name occurs at all. */
  public Catalog catalog() {
    return in.catalog;
  }
}
