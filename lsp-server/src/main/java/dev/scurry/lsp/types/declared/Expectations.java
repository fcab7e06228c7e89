package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The written types that say what an expression should be, by where it stands. */
public final class Expectations {
  private final Inference in;

  public Expectations(Inference inference) {
    this.in = inference;
  }

  /** The alternatives of each type, with no unions among them. */
  public List<DocType> of(Node expression) {
    return written(NamePaths.whole(expression))
        .filter(Objects::nonNull)
        .flatMap(type -> type.alternatives().stream())
        .distinct()
        .toList();
  }

  private Stream<@Nullable DocType> written(Node expression) {
    Node parent = Objects.requireNonNull(expression.parent());
    return switch (parent.kind()) {
      case CALL ->
          in.calls.targets(parent).stream()
              .map(f -> in.docTypes.writtenParameter(f, CallSites.argumentIndex(expression)));
      case ASSIGNMENT, BINARY -> sourcesOf(Objects.requireNonNull(parent.firstChild()));
      case CASE_CLAUSE ->
          sourcesOf(new Stmt.Switch(Objects.requireNonNull(parent.parent())).subject().node());
      case ARRAY ->
          of(parent).stream()
              .map(type -> type instanceof DocType.ArrayOf array ? array.element() : null);
      case SLOT ->
          fieldsOf(Objects.requireNonNull(parent.parent()))
              .filter(field -> field.name().equals(new Member.Slot(parent).name()))
              .map(DocType.Field::type);
      default -> Stream.empty();
    };
  }

  /** The slots that a table literal is meant to have. */
  public Stream<DocType.Field> fieldsOf(Node table) {
    return table.is(Kind.TABLE)
        ? of(table).stream()
            .flatMap(
                type ->
                    type instanceof DocType.Record record
                        ? record.fields().stream()
                        : Stream.empty())
        : Stream.empty();
  }

  /** What the function or slot that an expression reads is declared with. */
  private Stream<@Nullable DocType> sourcesOf(Node expression) {
    Node tip = NamePaths.tip(expression);
    if (tip.is(Kind.CALL)) {
      return in.calls.targets(tip).stream().map(function -> tagged(function, "returns"));
    }
    Node name = NamePaths.nameToken(tip);
    return name == null || in.variable(name) != null
        ? Stream.empty()
        : in.slots.declarationsOf(name).stream().map(slot -> tagged(slot.node(), "type"));
  }

  private @Nullable DocType tagged(Node node, String name) {
    DocComment.Tag tag = node.is(Kind.FILE) ? null : Comments.tag(in.documentOf(node), node, name);
    return tag == null ? null : tag.parsedType();
  }
}
