package dev.scurry.lsp.features;

import dev.scurry.lsp.features.Rename.Refusal;
import dev.scurry.lsp.features.Usages.Usage;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.Paths;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.text.Encoding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * All that must change its name together: a declaration, the members that override it or that it
 * overrides, and any other declaration that one of their usages may also mean.
 */
final class RenameGroup {
  private static final Set<String> CALLED_BY_NAME =
      Set.of(
          "constructor",
          "_get",
          "_set",
          "_newslot",
          "_delslot",
          "_add",
          "_sub",
          "_mul",
          "_div",
          "_modulo",
          "_unm",
          "_typeof",
          "_cmp",
          "_call",
          "_cloned",
          "_nexti",
          "_tostring",
          "_inherited",
          "_newmember");

  private final Project project;
  private final Semantics semantics;
  private final String name;
  private final Set<Declaration> declarations = new LinkedHashSet<>();

  /** Every token that spells the name, in the files that could use the declarations. */
  private final List<Usage> namesakes;

  RenameGroup(Project project, Document document, Node token) {
    this.project = project;
    this.semantics = Semantics.of(project);
    this.name = Paths.text(token);
    Usages usages = new Usages(project, semantics);
    List<Declaration> start = semantics.resolveExactly(document, token).declarations();
    namesakes = usages.named(name, usages.documentsFor(start, document));
    gather(start);
  }

  /** Whether the language itself looks for a member of this name. */
  static boolean isCalledByName(String name) {
    return CALLED_BY_NAME.contains(name);
  }

  Set<Declaration> declarations() {
    return declarations;
  }

  List<Usage> usages() {
    return namesakes.stream().filter(usage -> usage.means(declarations)).toList();
  }

  private void gather(List<Declaration> start) {
    Overrides overrides = new Overrides(semantics);
    Deque<Declaration> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      while (!pending.isEmpty()) {
        Declaration next = pending.remove();
        if (declarations.add(next)) {
          pending.addAll(overrides.related(next));
        }
      }
      for (Usage usage : usages()) {
        usage.meaning().stream()
            .filter(other -> !declarations.contains(other))
            .forEach(pending::add);
      }
    }
  }

  void checkSafety() throws Refusal {
    if (declarations.isEmpty()) {
      throw new Refusal(cannot("its declaration is not known"));
    }
    for (Declaration declaration : declarations) {
      checkDeclaration(declaration);
    }
    boolean isVariable = declarations.stream().allMatch(Declaration::isVariable);
    if (!isVariable && !project.isComplete()) {
      throw new Refusal(cannot("the project is still being indexed"));
    }
    for (Usage usage : namesakes) {
      if (usage.token().ancestor(Kind.SKIPPED) != null) {
        throw refusal("it stands in code with a syntax error", usage);
      } else if (usage.means(declarations)) {
        checkEditable(usage);
      } else if (!isVariable && usage.meaning().isEmpty()) {
        checkUnknown(usage);
      }
    }
  }

  private void checkDeclaration(Declaration declaration) throws Refusal {
    Document document = declaration.document();
    if (document.isBuiltIn() || (isCalledByName(name) && !declaration.isVariable())) {
      throw new Refusal(cannot("it is built in"));
    }
    if (document.isDeclaration() && !declaration.isVariable()) {
      throw new Refusal(cannot("it is the host's, as " + document.id().name() + " declares"));
    }
    Node value = declaration.value();
    boolean isNamedByFile = name.equals(document.id().stem()) && !declaration.isVariable();
    if (isNamedByFile
        && value != null
        && Paths.tip(value).is(Kind.CALL)
        && Paths.isInheritance(Paths.tip(value))) {
      throw new Refusal(cannot("the game finds it by the name of its file"));
    }
  }

  private void checkEditable(Usage usage) throws Refusal {
    if (usage.document().isLibrary()) {
      throw refusal("a library has it", usage);
    }
    if (hasUncertainColumn(usage)) {
      throw refusal("a file in a legacy encoding has it; open that file first", usage);
    }
  }

  /** We read such a file byte by byte, so the editor may count the line's columns differently. */
  private boolean hasUncertainColumn(Usage usage) {
    Document document = usage.document();
    if (document.tree().options().encoding() != Encoding.BYTES
        || project.openDocuments().contains(document)) {
      return false;
    }
    int start = usage.token().start();
    String before = document.text().substring(start - document.lines().column(start), start);
    return before.chars().anyMatch(c -> c > Byte.MAX_VALUE);
  }

  /** A token that means nothing we know of may mean this, for all we know. */
  private void checkUnknown(Usage usage) throws Refusal {
    Node token = usage.token();
    if (Semantics.isName(token)) {
      if (!isConstant() && !semantics.resolve(usage.document(), token).declarations().isEmpty()) {
        throw refusal("a value of unknown type is used with that name", usage);
      }
    } else if (isFunction() && isPassedToTheHost(usage)) {
      throw refusal("the host is given its name as a string", usage);
    }
  }

  private boolean isPassedToTheHost(Usage string) {
    Node call = string.token().parent();
    return call != null
        && call.is(Kind.CALL)
        && semantics.signatures(string.document(), call).stream()
            .allMatch(
                callee -> callee.document().isDeclaration() && !callee.document().isBuiltIn());
  }

  /** Constants are replaced as the file compiles, so no member access can reach one. */
  private boolean isConstant() {
    return declarations.stream()
        .map(Declaration::kind)
        .allMatch(
            kind ->
                kind == DeclarationKind.CONSTANT
                    || kind == DeclarationKind.ENUM
                    || kind == DeclarationKind.ENUM_MEMBER);
  }

  private boolean isFunction() {
    return declarations.stream()
        .map(Declaration::kind)
        .anyMatch(kind -> kind == DeclarationKind.FUNCTION || kind == DeclarationKind.METHOD);
  }

  private Refusal refusal(String reason, Usage usage) {
    return new Refusal(cannot(reason), usage.document(), usage.token());
  }

  private String cannot(String reason) {
    return "Cannot rename '" + name + "' safely: " + reason;
  }
}
