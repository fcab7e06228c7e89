package dev.scurry.lsp.workspace.loading;

import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.platform.Loader;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The functions that load a script, and the places where a file names one. */
public final class Loaders {
  /** A script's path, and where it stands without its quotes. */
  public record Reference(Span span, String path, boolean isIntoRoot) {}

  private static final Derived<Document, List<Reference>> REFERENCES = new Derived<>(Loaders::find);

  private Loaders() {}

  /** The names of the loaders that run a script. */
  public static List<String> names(Configuration configuration) {
    Set<String> names = new TreeSet<>(Loader.COMMON.keySet());
    names.addAll(configuration.platform().loaders().keySet());
    configuration.loaders().forEach(loader -> names.add(lastPart(loader)));
    return names.stream().filter(name -> runsAScript(name, configuration)).toList();
  }

  public static boolean runsAScript(String name, Configuration configuration) {
    Loader loader = configuration.loader(name);
    return loader != null && loader.role() == Loader.Role.RUNS;
  }

  /** A configured loader such as {@code Game.load} is known by its last part, like the others. */
  public static String lastPart(String loader) {
    return loader.substring(Math.max(loader.lastIndexOf('.'), loader.lastIndexOf(':')) + 1);
  }

  public static List<Reference> referencesIn(Document document) {
    return document.derived(REFERENCES);
  }

  private static List<Reference> find(Document document) {
    List<Reference> found = new ArrayList<>();
    document
        .tree()
        .root()
        .forEach(kind -> kind == Kind.CALL, call -> add(call, document.configuration(), found));
    for (Directive.Include line : Inclusions.in(document)) {
      Span path = new Span(line.pathStart(), line.pathStart() + line.path().length());
      found.add(new Reference(path, Inclusions.pathOf(line), false));
    }
    return List.copyOf(found);
  }

  private static void add(Node call, Configuration configuration, List<Reference> found) {
    Loader loader = loaderAt(call.previousSibling(), configuration);
    Expr.StringLiteral path = loader == null ? null : pathArgument(new Link.Call(call));
    if (loader != null && path != null && !path.text().isEmpty()) {
      int start = path.start() + path.node().text().indexOf('"') + 1;
      Span span = new Span(start, Math.max(start, path.end() - 1));
      found.add(new Reference(span, path.text(), isIntoRoot(new Link.Call(call), loader)));
    }
  }

  private static @Nullable Loader loaderAt(@Nullable Node callee, Configuration configuration) {
    Node name = callee;
    if (callee != null && (callee.is(Kind.MEMBER_ACCESS) || callee.is(Kind.ROOT_ACCESS))) {
      name = callee.lastChild();
    }
    boolean isNamed = name != null && (name.is(Kind.NAME) || name.is(Kind.IDENTIFIER));
    return name != null && isNamed ? configuration.loader(name.text()) : null;
  }

  /**
   * Whether the script is given the root table as its scope, or a name that is likely to hold it.
   */
  private static boolean isIntoRoot(Link.Call call, Loader loader) {
    List<Expr> arguments = call.arguments();
    if (loader.scope() == 0 || loader.scope() > arguments.size()) {
      return call.receiver().is(Kind.ROOT_ACCESS);
    }
    return arguments
        .get(loader.scope() - 1)
        .node()
        .text()
        .toLowerCase(Locale.ROOT)
        .contains("root");
  }

  /** The first argument if it is a string, or the string that ends it, as in {@code dir + "a"}. */
  private static Expr.@Nullable StringLiteral pathArgument(Link.Call call) {
    List<Expr> arguments = call.arguments();
    Expr path = arguments.isEmpty() ? null : arguments.get(0).unwrapped();
    if (path instanceof Expr.Binary sum && sum.firstOperator() == Kind.PLUS) {
      List<Expr> operands = sum.operands();
      path = operands.get(operands.size() - 1);
    }
    return path instanceof Expr.StringLiteral literal ? literal : null;
  }
}
