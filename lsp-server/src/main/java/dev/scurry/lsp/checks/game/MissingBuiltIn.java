package dev.scurry.lsp.checks.game;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.source.TestCode;
import dev.scurry.lsp.checks.source.Uses;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.library.LibraryDeclarations;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A function or method of Squirrel's own library that this game leaves out. */
public final class MissingBuiltIn implements Check {
  private record Lacked(Set<String> globals, Set<String> methods) {}

  private static final Derived<Project, Map<List<Dialect>, Lacked>> LACKED =
      new Derived<>(project -> new ConcurrentHashMap<>());

  @Override
  public void run(Findings findings) {
    Document document = findings.document();
    if (document.configuration().platform().isNone()) {
      return;
    }
    // Where a platform's games differ in dialect, a newer built-in may be there after all.
    Dialect stock =
        document.configuration().dialect() == null ? document.dialect().preset() : Dialect.NEWEST;
    Lacked lacked =
        findings
            .project()
            .lasting(LACKED)
            .computeIfAbsent(
                List.of(stock, document.dialect()),
                unused ->
                    new Lacked(
                        lacked(findings, stock, Relation.GLOBAL),
                        lacked(findings, stock, Relation.MEMBER)));
    for (Kind kind : List.of(Kind.NAME, Kind.ROOT_ACCESS, Kind.MEMBER_ACCESS)) {
      for (Node use : findings.nodes(kind)) {
        Node name = NamePaths.nameToken(use);
        boolean isLacked =
            name != null
                && (kind == Kind.MEMBER_ACCESS
                    ? lacked.methods().contains(name.text())
                        && Uses.isCalled(use)
                        && mayBeABuiltInType(findings, name)
                    : lacked.globals().contains(name.text())
                        && document.bindings().variable(name) == null);
        if (name != null && isLacked && !isSupplied(findings, name) && !mayRunElsewhere(findings)) {
          String message =
              "%s has no built-in '%s'"
                  .formatted(document.configuration().platform().title(), name.text());
          findings.report(Code.MISSING_BUILT_IN, name, message).restsOnPlatform();
        }
      }
    }
  }

  private static Set<String> lacked(Findings findings, Dialect stock, Relation relation) {
    Set<String> names = namesIn(findings, LibraryDeclarations.documents(stock), relation);
    names.removeAll(
        namesIn(
            findings, findings.project().standardLibrary(findings.document().dialect()), relation));
    return names;
  }

  private static Set<String> namesIn(Findings findings, List<Document> library, Relation relation) {
    Set<String> names = new HashSet<>();
    library.forEach(file -> names.addAll(findings.semantics().catalog().keys(file, relation)));
    return names;
  }

  /** On a game whose API is partial, an unknown value may be one of its objects. */
  private static boolean mayBeABuiltInType(Findings findings, Node name) {
    Type owner = findings.semantics().ownerOf(findings.document(), name);
    return owner.isUnknown()
        ? !findings.document().configuration().platform().isPartial()
        : !owner.runtimeTypes().contains(RuntimeType.INSTANCE);
  }

  /** A project that imitates the game for its tests has files that are for a desktop Squirrel. */
  private static boolean mayRunElsewhere(Findings findings) {
    Document document = findings.document();
    Project project = findings.project();
    return document.configuration().detectsPlatform()
        && (isADouble(findings, document)
            || (!namesTheGame(findings, Index.MENTIONS.keysOf(document))
                && project.documents().stream().anyMatch(file -> isADouble(findings, file))));
  }

  private static boolean isADouble(Findings findings, Document file) {
    return !file.isDeclaration()
        && TestCode.isNamedSo(file.id().name())
        && namesTheGame(findings, findings.semantics().catalog().keys(file, Relation.GLOBAL));
  }

  private static boolean namesTheGame(Findings findings, Set<String> names) {
    return names.stream()
        .flatMap(name -> findings.semantics().catalog().find(Relation.GLOBAL, name).stream())
        .anyMatch(global -> findings.project().apiFileOf(global.document()) != null);
  }

  private static boolean isSupplied(Findings findings, Node name) {
    Catalog catalog = findings.semantics().catalog();
    return Uses.isTried(name)
        || findings.document().configuration().globals().contains(name.text())
        || findings.semantics().isDeclared(findings.document(), name)
        || Stream.of(Relation.GLOBAL, Relation.MEMBER, Relation.ADDED, Relation.TESTED)
            .flatMap(relation -> catalog.find(relation, name.text()).stream())
            .anyMatch(slot -> name.hasParent(Kind.MEMBER_ACCESS) || !slot.document().isBundled());
  }
}
