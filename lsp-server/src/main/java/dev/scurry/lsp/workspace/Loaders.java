package dev.scurry.lsp.workspace;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The functions that load a script, and the places where a file names one. */
public final class Loaders {
  /** A script's path, and where it stands without its quotes. */
  public record Reference(Span span, String path) {}

  private static final Set<String> KNOWN =
      Set.of(
          "dofile",
          "loadfile",
          "require",
          "include",
          "IncludeScript",
          "DoIncludeScript",
          "do_nut",
          "load_module",
          "donut");

  /** In Battle Brothers these take the path of the script that declares a class. */
  private static final Set<String> TAKING_A_CLASS = Set.of("inherit", "new");

  /** A line for Electric Imp's preprocessor. */
  private static final Pattern INCLUDE_LINE =
      Pattern.compile("(?m)^[ \\t]*@include[ \\t]+(?:once[ \\t]+)?\"([^\"\\r\\n]+)\"");

  private static final Derived<Document, List<Reference>> REFERENCES = new Derived<>(Loaders::find);

  private Loaders() {}

  /** A configured loader such as {@code Game.load} is known by its last part, like the others. */
  static boolean isLoader(String name, Configuration configuration) {
    if (KNOWN.contains(name)) {
      return true;
    }
    for (String loader : configuration.loaders()) {
      if (lastPart(loader).equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The names of all loaders. */
  public static List<String> names(Configuration configuration) {
    List<String> names = new ArrayList<>(KNOWN);
    configuration.loaders().forEach(loader -> names.add(lastPart(loader)));
    return names;
  }

  static String lastPart(String loader) {
    return loader.substring(Math.max(loader.lastIndexOf('.'), loader.lastIndexOf(':')) + 1);
  }

  public static List<Reference> referencesIn(Document document) {
    return document.derived(REFERENCES);
  }

  private static List<Reference> find(Document document) {
    List<Reference> found = new ArrayList<>();
    collect(document.tree().root(), document.configuration(), found);
    if (document.text().contains("@include")) {
      for (Matcher line = INCLUDE_LINE.matcher(document.text()); line.find(); ) {
        found.add(new Reference(new Span(line.start(1), line.end(1)), line.group(1)));
      }
    }
    return List.copyOf(found);
  }

  private static void collect(Node node, Configuration configuration, List<Reference> found) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(Kind.CALL) && takesAPath(child.previousSibling(), configuration)) {
        Expr.StringLiteral path = pathArgument(new Link.Call(child));
        if (path != null && !path.text().isEmpty()) {
          int start = path.start() + path.node().text().indexOf('"') + 1;
          found.add(new Reference(new Span(start, Math.max(start, path.end() - 1)), path.text()));
        }
      }
      collect(child, configuration, found);
    }
  }

  private static boolean takesAPath(@Nullable Node callee, Configuration configuration) {
    Node name = callee;
    if (callee != null && (callee.is(Kind.MEMBER_ACCESS) || callee.is(Kind.ROOT_ACCESS))) {
      name = callee.lastChild();
    }
    return name != null
        && (name.is(Kind.NAME) || name.is(Kind.IDENTIFIER))
        && (isLoader(name.text(), configuration) || TAKING_A_CLASS.contains(name.text()));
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
