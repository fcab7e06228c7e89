package dev.scurry.lsp.types.slots;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.declared.TypeContext;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a slot holds: its first value, and all that is assigned to it anywhere. */
public final class Contents {
  private static final int MOST_DECLARATIONS = 12;
  private static final int MOST_WRITES = 32;

  private final Inference in;
  private final Solver.Memo<Node, Type> types;
  private final Solver.Memo<Node, Type> assignedTypes;

  public Contents(Inference inference) {
    this.in = inference;
    this.types = inference.solver.types();
    this.assignedTypes = inference.solver.searches();
  }

  public Type ofAll(List<Declaration> slots) {
    return Type.union(slots.subList(0, Math.min(slots.size(), MOST_DECLARATIONS)), this::of)
        .partialIf(slots.size() > MOST_DECLARATIONS);
  }

  public Type of(Declaration slot) {
    in.catalog.enter(slot.document());
    return types.get(slot.nameToken(), () -> compute(slot));
  }

  /** The type that a slot is declared with, read for one receiver. Null if it has none. */
  @Nullable Type documented(Declaration slot, Type receiver) {
    Node value = slot.value();
    // Some declaration files tag each class `@type {class}`, which says less than the code does.
    return value != null && (value.kind().isFunction() || value.kind().isClass())
        ? null
        : in.docTypes.tagged(new TypeContext(slot.node(), null, receiver), "type");
  }

  private Type compute(Declaration slot) {
    Type documented = documented(slot, Type.UNKNOWN);
    Node value = slot.value();
    if (!slot.document().isDeclaration()) {
      return in.docTypes.orInferred(documented, () -> inferred(slot, value));
    }
    Type given = value == null ? inferred(slot, null) : in.typeOf(value);
    boolean restatesIt =
        documented != null
            && given.isComplete()
            && documented.values().stream()
                .allMatch(v -> v instanceof RuntimeType plain && given.isSurely(plain));
    return documented == null || restatesIt ? given.partialIf(given.isUnknown()) : documented;
  }

  private Type inferred(Declaration slot, @Nullable Node value) {
    Node node = slot.node();
    if (value == null) {
      return node.is(Kind.ENUM_MEMBER) ? Type.INTEGER : Type.UNKNOWN;
    }
    Type initial = in.typeOf(value);
    if (node.is(Kind.CONST_DECLARATION)
        || node.is(Kind.ENUM_DECLARATION)
        || node.is(Kind.ENUM_MEMBER)) {
      return initial;
    }
    boolean isDefinition = value.kind().isFunction() || value.kind().isClass();
    if (!in.speculates && (initial.isPartial() || isAnObjectsField(slot, value))) {
      return initial.partial();
    }
    Type assigned =
        in.catalog.has(Relation.ASSIGNED, slot.name())
            ? assignedTypes.get(slot.nameToken(), () -> assigned(slot, initial, isDefinition))
            : Type.NOTHING;
    Type type = initial.or(assigned);
    // A slot that stays null is a placeholder, which code that we can't see fills.
    return type.partialIf(
        type.isUnknown() || (!isDefinition && !type.isPartial() && mayBeWrittenUnnamed(slot)));
  }

  /**
   * The game and other mods write the fields of a script's object, so no search can be complete.
   */
  private boolean isAnObjectsField(Declaration slot, Node value) {
    Node literal = slot.literal();
    return literal != null
        && !value.is(Kind.TABLE)
        && !value.kind().isFunction()
        && in.scripts.isPartOfAnObject(literal);
  }

  private boolean mayBeWrittenUnnamed(Declaration slot) {
    Node literal = slot.literal();
    return in.proves
        && literal != null
        && in.typeOf(literal).values().stream().anyMatch(in.mutations::hasComputedWrites);
  }

  /** A function or class keeps its own type; that it may be replaced only makes that partial. */
  private Type assigned(Declaration slot, Type initial, boolean isDefinition) {
    boolean isSample = in.catalog.count(Relation.ASSIGNED, slot.name()) > MOST_WRITES;
    if (isSample && (!in.speculates || isDefinition)) {
      return Type.UNKNOWN;
    }
    Type type = Type.NOTHING.partialIf(isSample);
    for (Occurrence write : nearestWrites(slot)) {
      boolean isEnough =
          !in.speculates || (!initial.isUnknown() && write.document() != slot.document());
      if (type.isPartial() && isEnough) {
        break;
      }
      Type written = writtenBy(in.catalog.token(write), slot, !isDefinition);
      type = type.or(written);
    }
    return type;
  }

  private Type writtenBy(Node token, Declaration slot, boolean wantsValue) {
    Expr.Assignment assignment = NamePaths.assignmentTo(NamePaths.expressionOf(token));
    if (assignment == null || (token.is(Kind.NAME) && in.variable(token) != null)) {
      return Type.NOTHING;
    }
    Type owner = in.slots.ownerOf(token);
    List<Declaration> written = in.slots.declarationsOf(token, owner);
    if (written.contains(slot)) {
      return wantsValue ? in.typeOf(assignment.node()) : Type.UNKNOWN;
    }
    if (!owner.isPartial()) {
      return Type.NOTHING;
    }
    // With no other slot of that name, a write to an unknown receiver is likely to be of this one.
    boolean isLikely =
        wantsValue && in.speculates && written.isEmpty() && in.slots.countNamed(slot.name()) == 1;
    return isLikely ? in.typeOf(assignment.node()).partial() : Type.UNKNOWN;
  }

  /** In a file with many classes, the writes that matter follow the declaration. */
  private List<Occurrence> nearestWrites(Declaration slot) {
    List<Occurrence> here = in.catalog.find(slot.document(), Relation.ASSIGNED, slot.name());
    if (here.size() <= MOST_WRITES) {
      return in.catalog.findFrom(slot.document(), Relation.ASSIGNED, slot.name(), MOST_WRITES);
    }
    return Occurrence.following(here, slot.nameToken().start(), MOST_WRITES / 4);
  }
}
