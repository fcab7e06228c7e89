package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins the declarations of one global class or table. A declaration file adds to a script's class
 * of the same name, and a platform adds to the one that it extends.
 */
public final class DeclarationParts {
  private static final int MOST_PARTS = 8;

  private static final Derived<Project, Set<String>> SIDES =
      new Derived<>(DeclarationParts::sidesOfScripts);

  private final Inference in;
  private final Map<Value, List<Value>> parts = new HashMap<>();
  private final Map<String, Integer> layers = new HashMap<>();

  public DeclarationParts(Inference inference) {
    this.in = inference;
  }

  /** The value itself and those that add to it, each before those that it overrules. */
  public List<Value> of(Value value) {
    if (!(value instanceof Value.ClassAt
        || value instanceof Value.TableAt
        || value instanceof Value.EnumAt)) {
      return List.of(value);
    }
    return parts.computeIfAbsent(value, unused -> find((Value.Created) value));
  }

  private List<Value> find(Value.Created value) {
    Node holder = Holders.holder(value.node());
    Document home = in.documentOf(value.node());
    List<Occurrence> namesakes =
        holder == null ? List.of() : in.catalog.find(Relation.GLOBAL, NamePaths.text(holder));
    if (holder == null || namesakes.size() < 2 || !isGlobal(in.declaration(holder))) {
      return List.of(value);
    }
    List<Declaration> all = new ArrayList<>(List.of(in.declaration(holder)));
    for (Occurrence other : namesakes) {
      boolean mayAdd =
          other.document().isDeclaration()
              || (home.isDeclaration() && value instanceof Value.ClassAt);
      if (mayAdd
          && all.size() < MOST_PARTS
          && in.project.sees(home, other.document())
          && isInUse(other.document())) {
        Declaration part = in.declaration(in.catalog.token(other));
        Node literal = part.value();
        if (literal != null
            && isAlike(literal, value.node())
            && isGlobal(part)
            && !all.contains(part)) {
          all.add(part);
        }
      }
    }
    all.sort(precedence());
    return all.stream()
        .map(
            part ->
                part.nameToken().equals(holder)
                    ? value
                    : in.typeOf(Objects.requireNonNull(part.value())).values().get(0))
        .toList();
  }

  private static boolean isAlike(Node literal, Node other) {
    return literal.kind() == other.kind() || (literal.kind().isClass() && other.kind().isClass());
  }

  private static boolean isGlobal(Declaration slot) {
    return !slot.isVariable()
        && slot.literal() == null
        && slot.containerName().isEmpty()
        && !slot.document().isBuiltIn();
  }

  /** Scripts, then the platform from the most derived to its base, then the user's declarations. */
  public Comparator<Declaration> precedence() {
    return Comparator.comparing((Declaration slot) -> slot.document().isDeclaration())
        .thenComparingInt(slot -> -layerOf(slot.document()));
  }

  /**
   * Drops from the declarations of one name, in order of precedence, those that a derived platform
   * replaces. A user's own stay as overloads, as they may know a newer game than we do.
   */
  public List<Declaration> unreplaced(List<Declaration> slots) {
    if (slots.size() < 2) {
      return slots;
    }
    // Where scripts are for several sides, a class has the parts of all, and none may hide another.
    int top =
        slots.stream()
            .map(Declaration::document)
            .filter(home -> sideOf(home) == null || sidesInUse().size() == 1)
            .mapToInt(this::layerOf)
            .max()
            .orElse(0);
    return slots.stream()
        .filter(
            slot -> {
              int layer = layerOf(slot.document());
              Node value = slot.value();
              return layer >= top || layer == 0 || (value != null && value.is(Kind.TABLE));
            })
        .toList();
  }

  /** Whether a declaration says that there may be more than it lists. */
  public boolean isPartial(Value.Created value) {
    Document home = in.documentOf(value.node());
    return home.isDeclaration()
        && (Comments.tag(home, value.node(), "partial") != null
            || DocComment.isPartialFile(home.tree().root())
            || (layerOf(home) > 0 && in.project.platform().isPartial()));
  }

  /** Higher for the files of a more derived platform or side; 0 for those of no platform. */
  public int layerOf(Document document) {
    PlatformFile file = in.project.apiFileOf(document);
    if (file == null) {
      return 0;
    }
    return layers.computeIfAbsent(
        folderOf(file),
        folder ->
            Math.max(
                    0,
                    in.project.platform().api().stream()
                        .map(DeclarationParts::folderOf)
                        .toList()
                        .indexOf(folder))
                + 1);
  }

  /** False for the API of a side that no script is for, which would else overrule the others. */
  public boolean isInUse(Document document) {
    String side = sideOf(document);
    return side == null || sidesInUse().isEmpty() || sidesInUse().contains(side);
  }

  private @Nullable String sideOf(Document document) {
    PlatformFile file = in.project.apiFileOf(document);
    return file == null ? null : file.side();
  }

  private Set<String> sidesInUse() {
    return in.project.lasting(SIDES);
  }

  private static Set<String> sidesOfScripts(Project project) {
    return project.documents().stream()
        .filter(document -> !document.isDeclaration())
        .flatMap(script -> Stream.ofNullable(script.configuration().side()))
        .collect(Collectors.toSet());
  }

  private static String folderOf(PlatformFile file) {
    return file.name().substring(0, file.name().lastIndexOf('/') + 1);
  }
}
