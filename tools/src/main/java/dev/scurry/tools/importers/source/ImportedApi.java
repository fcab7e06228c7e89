package dev.scurry.tools.importers.source;

import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.DeclarationWriter;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A game's declarations, in which a later one replaces an earlier one of its name. */
final class ImportedApi {
  private final List<ApiEntry> globals = new ArrayList<>();

  /** Adds a member of a class, or a global if there is no owner. */
  void put(@Nullable String owner, ApiEntry declaration) {
    List<ApiEntry> siblings = owner == null ? globals : classNamed(owner).members();
    named(siblings, declaration.name())
        .ifPresentOrElse(
            old -> siblings.set(siblings.indexOf(old), declaration),
            () -> siblings.add(declaration));
  }

  Optional<ApiEntry> find(@Nullable String owner, String name) {
    return owner == null
        ? named(globals, name)
        : findClass(owner).flatMap(found -> named(found.members(), name));
  }

  /** The class, which is added if it is new. */
  Owner classNamed(String name) {
    Owner owner = findClass(name).orElseGet(() -> new Owner(Form.CLASS, name));
    put(null, owner);
    return owner;
  }

  /** Each class follows its base, as a reader of the file expects. */
  List<ApiEntry> declarations() {
    Set<ApiEntry> ordered = new LinkedHashSet<>();
    globals.forEach(global -> addAfterBase(global, ordered));
    return List.copyOf(ordered);
  }

  /** Drops what a base platform already declares in the same way. */
  void subtract(ImportedApi base) {
    globals.removeIf(global -> !(global instanceof Owner) && base.repeats(null, global));
    for (ApiEntry global : List.copyOf(globals)) {
      if (global instanceof Owner owner && base.findClass(owner.name()).isPresent()) {
        owner.members().removeIf(member -> base.repeats(owner.name(), member));
        if (owner.members().isEmpty()) {
          globals.remove(owner);
        }
      }
    }
  }

  /** Drops whatever a base platform declares, for a source whose types are the poorer. */
  void deferTo(ImportedApi base) {
    globals.removeIf(
        global -> !(global instanceof Owner) && base.find(null, global.name()).isPresent());
    for (ApiEntry global : globals) {
      if (global instanceof Owner owner) {
        owner.members().removeIf(member -> base.find(owner.name(), member.name()).isPresent());
        base.findClass(owner.name()).ifPresent(known -> owner.extend(known.base()));
      }
    }
  }

  private boolean repeats(@Nullable String owner, ApiEntry declaration) {
    return find(owner, declaration.name())
        .filter(d -> text(d).equals(text(declaration)))
        .isPresent();
  }

  private void addAfterBase(ApiEntry declaration, Set<ApiEntry> ordered) {
    if (declaration instanceof Owner owner && owner.base() != null) {
      findClass(owner.base()).ifPresent(base -> addAfterBase(base, ordered));
    }
    ordered.add(declaration);
  }

  private Optional<Owner> findClass(String name) {
    return named(globals, name).filter(Owner.class::isInstance).map(Owner.class::cast);
  }

  private static Optional<ApiEntry> named(List<ApiEntry> siblings, String name) {
    return siblings.stream().filter(each -> each.name().equals(name)).findFirst();
  }

  private static String text(ApiEntry declaration) {
    return DeclarationWriter.write("", List.of(declaration));
  }
}
