package dev.scurry.lsp.features.rename;

import dev.scurry.lsp.features.names.CodeInStrings;
import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.TokenPlace;
import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.features.refactor.Doubt;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which places change for certain, and which the user is asked about. */
final class Plan {
  private static final Doubt UNKNOWN_TYPE =
      new Doubt("Uses on a value of unknown type", "Accept those that mean what you are renaming.");
  private static final Doubt NAMESAKE =
      new Doubt(
          "Others of the same name",
          "A renamed use may reach these too. Accept each with all of its uses, or leave it.");
  private static final Doubt STRING =
      new Doubt(
          "Strings that spell the name", "Accept those that are used to look it up or to call it.");
  private static final Doubt CODE_IN_STRING =
      new Doubt("Code or data in strings", "Accept those that are compiled or parsed to reach it.");
  private static final Doubt COMPUTED =
      new Doubt(
          "The name may be put together at run time",
          "Code that joins strings into this name must be changed by hand.");
  private static final Doubt MADE_BY_SQUIRREL =
      new Doubt(
          "Squirrel makes this string itself",
          "Check that the key is not looked up with the result of typeof or tostring().");
  private static final Doubt UNREAD =
      new Doubt("No script uses this name", "Check that the host does not look for it.");

  private static final Doubt HANDED_OVER =
      new Doubt("The host is given this table", "Check that the host does not look for this key.");

  private static final Set<String> SQUIRRELS_WORDS =
      Set.of(
          "true false null bool integer float string table array function class instance"
              .split(" "));

  private final Family family;
  private final List<Project> projects;
  private final String name;
  private final String newName;
  private final Map<TokenPlace, Change> changes = new LinkedHashMap<>();

  Plan(Family family, List<Project> projects, String newName) {
    this.family = family;
    this.projects = projects;
    this.name = family.namesakes().name();
    this.newName = newName;
  }

  List<Change> changes() {
    Doubt overall = family.isVariable() ? null : overallDoubt();
    family.uses().forEach(use -> add(use.document(), use.span(), overall));
    for (Project project : projects) {
      DocMentions.of(family, project)
          .forEach(mention -> add(mention.document(), mention.name(), overall));
    }
    List<Use> possible = family.possibleUses();
    Rivals rivals = new Rivals(family, projects);
    for (Use use : possible) {
      offer(use, rivals.excludeAllBut(use) ? overall : UNKNOWN_TYPE);
    }
    rivals.entangled(possible).forEach(use -> offer(use, NAMESAKE));
    family
        .strings()
        .forEach(use -> offer(use, (use.namesAFunction() && rivals.areNone()) ? overall : STRING));
    if (!family.isVariable()) {
      for (Project project : projects) {
        CodeInStrings.in(project, name)
            .forEach(found -> add(found.document(), found.name(), CODE_IN_STRING));
      }
    }
    return List.copyOf(changes.values());
  }

  /** What speaks against the rename as a whole, though no edit would mend it. */
  private @Nullable Doubt overallDoubt() {
    if (family.isConstant()) {
      return null;
    }
    if (projects.stream().anyMatch(project -> Spellings.mayBeJoined(project, name))) {
      return COMPUTED;
    }
    if (SQUIRRELS_WORDS.contains(name)
        && family.declarations().stream().anyMatch(each -> each.node().hasParent(Kind.TABLE))) {
      return MADE_BY_SQUIRREL;
    }
    boolean isUnread =
        family.uses().stream().allMatch(Use::declares)
            && family.possibleUses().isEmpty()
            && family.strings().stream().noneMatch(Use::namesAFunction);
    if (isUnread && family.uses().stream().anyMatch(Plan::isWithinSightOfTheHost)) {
      return UNREAD;
    }
    return family.uses().stream().anyMatch(HandedTables::haveKey) ? HANDED_OVER : null;
  }

  /** A key of a table that the host is given, or a function where the host would look. */
  private static boolean isWithinSightOfTheHost(Use use) {
    HostKnowledge host = HostKnowledge.of(use.project());
    Declaration declaration = new Declaration(use.document(), use.token());
    Node literal = declaration.literal();
    if (host == HostKnowledge.NONE) {
      return false;
    }
    if (Callbacks.resemble(declaration.name(), use.project())) {
      return true;
    }
    if (literal == null) {
      // A map, or another file that is no script, may name any global function or class.
      return declaration.kind() == DeclarationKind.FUNCTION
          || declaration.kind() == DeclarationKind.CLASS;
    }
    if (literal.kind().isClass()) {
      Expr base = new ClassDefinition(literal).base();
      return host == HostKnowledge.UNKNOWN
          && base != null
          && use.semantics().typeOf(use.document(), base.node()).isUnknown();
    }
    // A table that is stored under a name of its own is taken for the scripts' own namespace.
    return declaration.kind() != DeclarationKind.METHOD || Holders.holder(literal) == null;
  }

  private void offer(Use use, @Nullable Doubt doubt) {
    if (!Obstacles.isForeign(use.document())) {
      add(use.document(), use.span(), doubt);
    }
  }

  private void add(Document document, Span span, @Nullable Doubt doubt) {
    changes.putIfAbsent(
        new TokenPlace(document.id(), span.start()),
        new Change(document, new Edit(span, newName), doubt));
  }
}
