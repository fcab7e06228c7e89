package dev.scurry.lsp.checks.traps;

import dev.scurry.lsp.checks.Check;
import dev.scurry.lsp.checks.Code;
import dev.scurry.lsp.checks.Findings;
import dev.scurry.lsp.checks.Fix;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Resolution;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.HashSet;
import java.util.Set;

/** A bare global in {@code _get} is looked up in {@code this} first, which calls {@code _get}. */
public final class GlobalInGet implements Check {
  private static final String GETTER = "_get";

  @Override
  public void run(Findings findings) {
    if (!findings.document().text().contains(GETTER)) {
      return;
    }
    Set<Node> getters = new HashSet<>();
    for (Kind kind :
        Set.of(Kind.METHOD, Kind.FUNCTION_DECLARATION, Kind.FUNCTION_EXPRESSION, Kind.LAMBDA)) {
      findings.nodes(kind).stream().filter(GlobalInGet::isGetter).forEach(getters::add);
    }
    for (Node name : findings.nodes(Kind.NAME)) {
      if (getters.contains(NamePaths.enclosingFunction(name)) && isGlobal(name, findings)) {
        findings.report(
            Code.GLOBAL_IN_GET,
            name,
            "looking up '%s' here calls _get again; write '::%1$s'".formatted(name.text()),
            Fix.replace("Write '::" + name.text() + "'", Span.at(name.start()), prefixFor(name)));
      }
    }
  }

  /** Straight after the colon of a case, three in a row would be read the wrong way round. */
  private static String prefixFor(Node name) {
    return name.tree().text().startsWith(":", name.start() - 1) ? " ::" : "::";
  }

  /** One that is bound to another environment has another {@code this}. */
  private static boolean isGetter(Node function) {
    Node name = Holders.holder(function);
    return name != null
        && NamePaths.text(name).equals(GETTER)
        && !function.hasParent(Kind.CHAIN)
        && function.child(Kind.ENVIRONMENT) == null;
  }

  private static boolean isGlobal(Node name, Findings findings) {
    Resolution meaning = findings.semantics().resolveExactly(findings.document(), name);
    return meaning.isGlobal()
        && meaning.declarations().stream()
            .map(Declaration::kind)
            .noneMatch(kind -> kind == DeclarationKind.CONSTANT || kind == DeclarationKind.ENUM);
  }
}
