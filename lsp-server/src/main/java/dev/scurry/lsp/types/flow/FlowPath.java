package dev.scurry.lsp.types.flow;

import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A variable or a path of slots, such as {@code a} or {@code this.a.b}, whose value flow can
 * follow.
 *
 * @param root the token that it starts with; two paths are one place if their roots mean the same
 * @param path the names, without a leading {@code this}
 */
public record FlowPath(Node root, String path) {
  private static final int MOST_LINKS = 5;

  public static @Nullable FlowPath of(Node expression) {
    String path = "";
    Node node = NamePaths.tip(expression);
    for (int links = 0; node.kind().isLink(); links++) {
      String name = NamePaths.name(node);
      if (name.isEmpty() || links == MOST_LINKS) {
        return null;
      }
      path = "." + name + path;
      node = Objects.requireNonNull(node.previousSibling());
    }
    return switch (node.kind()) {
      case NAME, IDENTIFIER -> new FlowPath(node, node.text() + path);
      case ROOT_ACCESS -> new FlowPath(node, "::" + NamePaths.name(node) + path);
      case THIS -> path.isEmpty() ? null : new FlowPath(node, path.substring(1));
      default -> null;
    };
  }

  /** Its path and those that lead to it: {@code a.b} and {@code a}. */
  List<String> pathsToIt() {
    List<String> paths = new ArrayList<>();
    for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
      paths.add(path.substring(0, end));
    }
    return paths;
  }
}
