package dev.scurry.lsp.features.names;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declarations of one name that belong together, and their uses. */
public final class Family {
  private final SpeltAlike namesakes;
  private final Map<TokenPlace, Declaration> declarations = new LinkedHashMap<>();
  private final Set<Use> followed = Collections.newSetFromMap(new IdentityHashMap<>());

  private Family(SpeltAlike namesakes, List<Declaration> start) {
    this.namesakes = namesakes;
    start.forEach(this::add);
  }

  /** Some declarations, the members that override them, and those that they override. */
  public static Family withOverrides(
      SpeltAlike namesakes, List<Declaration> start, Semantics semantics) {
    Family family = new Family(namesakes, start);
    start.forEach(member -> new Overrides(semantics).related(member).forEach(family::add));
    return family;
  }

  /** All that must keep one name: overrides of overrides, and whatever else a use may also mean. */
  public static Family closed(SpeltAlike namesakes, List<Declaration> start) {
    Family family = new Family(namesakes, start);
    Map<Declaration, List<Declaration>> overridden =
        family.isVariable() ? Map.of() : namesakes.overridden();
    for (int size = 0; size < family.declarations.size(); ) {
      size = family.declarations.size();
      namesakes.uses().stream().filter(family::isMeantBy).forEach(family::follow);
      overridden.forEach(
          (member, above) -> {
            if (above.stream().anyMatch(family::has)) {
              family.add(member);
            }
          });
    }
    return family;
  }

  private void follow(Use use) {
    if (followed.add(use)) {
      use.known().forEach(this::add);
      if (use.declares()) {
        new Overrides(use.semantics())
            .related(new Declaration(use.document(), use.token()))
            .forEach(this::add);
      }
    }
  }

  private void add(Declaration declaration) {
    declarations.putIfAbsent(TokenPlace.of(declaration), declaration);
  }

  public SpeltAlike namesakes() {
    return namesakes;
  }

  public Collection<Declaration> declarations() {
    return declarations.values();
  }

  public boolean has(Declaration declaration) {
    return declarations.containsKey(TokenPlace.of(declaration));
  }

  public boolean isMeantBy(Use use) {
    return use.known().stream().anyMatch(this::has);
  }

  public boolean isOf(DeclarationKind... kinds) {
    return declarations().stream().allMatch(each -> List.of(kinds).contains(each.kind()));
  }

  public boolean isVariable() {
    return declarations().stream().allMatch(Declaration::isVariable);
  }

  /** Constants are replaced as a file compiles, so no value leads to one. */
  public boolean isConstant() {
    return isOf(DeclarationKind.CONSTANT, DeclarationKind.ENUM, DeclarationKind.ENUM_MEMBER);
  }

  /** The uses that inference led here, each once. */
  public List<Use> uses() {
    return distinct(namesakes.uses().stream().filter(this::isMeantBy));
  }

  /** The names that inference did not lead here, and could not rule out. */
  public List<Use> possibleUses() {
    Set<TokenPlace> sure = uses().stream().map(Use::place).collect(Collectors.toSet());
    // Of the projects that share a file, the one that knows most about a use is believed.
    namesakes.uses().stream()
        .filter(use -> !use.isOpen() && !use.known().isEmpty())
        .forEach(use -> sure.add(use.place()));
    return distinct(
        namesakes.uses().stream()
            .filter(use -> use.isOpen() && !sure.contains(use.place()))
            .filter(this::mayBeMeantBy));
  }

  private boolean mayBeMeantBy(Use use) {
    if (isVariable()) {
      Declaration variable = declarations().iterator().next();
      return use.token().is(Kind.NAME)
          && use.known().isEmpty()
          && !use.document().id().equals(variable.document().id())
          && SpeltAlike.mayBeIncluded(variable, use.project());
    }
    if (isConstant()) {
      return use.known().isEmpty()
          && (use.token().is(Kind.NAME)
              ? !isOf(DeclarationKind.ENUM_MEMBER)
              : readsConstants(use.document()));
    }
    return !use.document().isDeclaration()
        && !use.isMemberOfTheHost()
        && (isVisibleIn(use.project())
            || (use.referents().namesakes().isEmpty() && use.known().isEmpty()))
        && declarations().stream().anyMatch(declaration -> Reach.allows(use, declaration));
  }

  private static boolean readsConstants(Document document) {
    return Index.MENTIONS.keysOf(document).contains("getconsttable");
  }

  /** Whether a project has one of the declarations among its files. */
  public boolean isVisibleIn(Project project) {
    return declarations.keySet().stream()
        .anyMatch(place -> project.document(place.file()).isPresent());
  }

  /** The strings that spell the name and may be used to look it up. */
  public List<Use> strings() {
    if (isVariable()) {
      return List.of();
    }
    return distinct(
        namesakes.uses().stream()
            .filter(
                use ->
                    !use.isName() && !use.document().isDeclaration() && isVisibleIn(use.project()))
            .filter(use -> !isConstant() || readsConstants(use.document()))
            .filter(
                use ->
                    Reach.mayBecomeAKey(use.token(), use.document()) && !use.namesSomethingElse()));
  }

  private static List<Use> distinct(Stream<Use> uses) {
    Set<TokenPlace> seen = new HashSet<>();
    return uses.filter(use -> seen.add(use.place())).toList();
  }
}
