package dev.scurry.platform.project;

import dev.scurry.platform.Loader;
import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the scripts that load another by a path that is written out. */
final class LoadSites {
  private final ScriptProject project;

  LoadSites(ScriptProject project) {
    this.project = project;
  }

  List<Path> loadersOf(Path script) {
    String name = String.valueOf(script.getFileName()).toLowerCase(Locale.ROOT);
    String stem = name.endsWith(".nut") ? name.substring(0, name.length() - 4) : name;
    return project.scripts.stream()
        .filter(other -> !other.equals(script) && loads(other, script, stem))
        .toList();
  }

  private boolean loads(Path loader, Path script, String stem) {
    String text = ScriptProject.read(loader).text();
    String lower = text.toLowerCase(Locale.ROOT);
    if (!lower.contains(stem + '"') && !lower.contains(stem + ".nut\"")) {
      return false;
    }
    List<String> paths = new ArrayList<>();
    SyntaxTree tree = AutoDialect.parse(text, ParseOptions.of(Dialect.NEWEST));
    collect(tree.root(), paths);
    Directive.includesIn(tree).forEach(line -> paths.add(line.path()));
    Path folder = Objects.requireNonNull(loader.getParent());
    // A path that starts with a slash follows a folder's, which is not written out.
    return paths.stream()
        .map(path -> path.replaceFirst("^/", ""))
        .anyMatch(path -> script.equals(project.resolve(path, folder)));
  }

  private void collect(Node node, List<String> paths) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(Kind.CALL) && runsAScript(child.previousSibling())) {
        List<Expr> arguments = new Link.Call(child).arguments();
        Expr path = arguments.isEmpty() ? null : arguments.get(0).unwrapped();
        if (path instanceof Expr.Binary sum) {
          path = sum.operands().get(sum.operands().size() - 1);
        }
        if (path instanceof Expr.StringLiteral literal) {
          paths.add(literal.text());
        }
      }
      collect(child, paths);
    }
  }

  private boolean runsAScript(@Nullable Node callee) {
    Node last = callee != null && callee.childCount() > 0 ? callee.lastChild() : callee;
    if (last == null || !(last.is(Kind.NAME) || last.is(Kind.IDENTIFIER))) {
      return false;
    }
    String name = last.text();
    Loader loader = project.platform.loaders().getOrDefault(name, Loader.COMMON.get(name));
    return loader != null
        ? loader.role() == Loader.Role.RUNS
        : project.settings.loaders().contains(name);
  }
}
