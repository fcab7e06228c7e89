package dev.scurry.syntax.binding;

import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which variable each name in a tree stands for. Immutable once it is handed out. */
public final class Bindings {
  /** In Squirrel 2, a name that would be that outer local, had the function listed it. */
  public record UnlistedUse(Node name, LocalVariable outer) {}

  private final FunctionScope file;

  // The tokens that declare or use a variable, by ascending offset.
  private int[] offsets = new int[32];
  private LocalVariable[] targets = new LocalVariable[32];
  private int count;

  final List<LocalVariable> variables = new ArrayList<>();
  final Map<Node, FunctionScope> functions = new HashMap<>();
  final List<UnlistedUse> unlistedUses = new ArrayList<>();
  final List<SyntaxError> errors = new ArrayList<>();

  Bindings(FunctionScope file) {
    this.file = file;
  }

  public static Bindings of(SyntaxTree tree) {
    return of(tree, List.of());
  }

  /** Binds a text that a debugger evaluates among the locals of a frame. */
  public static Bindings of(SyntaxTree tree, List<String> ambientLocals) {
    return new Binder(tree, 0, tree.text().length()).bind(ambientLocals);
  }

  /**
   * Binds one node, at a cost that hardly depends on the rest of the file. Variables from outside
   * it are found, but their other uses may not be.
   */
  public static Bindings within(Node node) {
    return new Binder(node.tree(), node.start(), node.end()).bind(List.of());
  }

  /**
   * Binds one name throughout a file, at a cost that depends on how often it stands there. Its
   * variables have all their uses; nothing else in the result is complete.
   */
  public static Bindings ofName(SyntaxTree tree, String name) {
    return new Binder(tree, 0, tree.text().length()).bindOnly(name);
  }

  /**
   * The variable that a token declares or uses. Null for a name that is none: that is a constant,
   * or else a slot of {@code this} or of the root table.
   */
  public @Nullable LocalVariable variable(Node token) {
    int index = Arrays.binarySearch(offsets, 0, count, token.start());
    return index < 0 ? null : targets[index];
  }

  /** The scope of the top level. */
  public FunctionScope file() {
    return file;
  }

  /** The scope of a function's node. */
  public FunctionScope function(Node function) {
    FunctionScope scope = functions.get(function);
    if (scope == null) {
      throw new IllegalArgumentException("not a function that was bound: " + function.kind());
    }
    return scope;
  }

  /** Every variable, in the order in which they come into scope. */
  public List<LocalVariable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The variables that a name at that offset could stand for. */
  public List<LocalVariable> visibleAt(int offset) {
    Map<String, LocalVariable> visible = new LinkedHashMap<>();
    FunctionScope innermost = file;
    boolean lexical = file.node().tree().dialect().hasLexicalClosures();
    for (FunctionScope scope : lexical ? List.<FunctionScope>of() : functions.values()) {
      if (scope.node().touches(offset) && scope.node().start() >= innermost.node().start()) {
        innermost = scope;
      }
    }
    for (LocalVariable variable : variables) {
      if (variable.visibleFrom <= offset
          && offset <= variable.visibleTo
          && (lexical || variable.function() == innermost)) {
        visible.put(variable.name(), variable);
      }
    }
    return new ArrayList<>(visible.values());
  }

  public List<UnlistedUse> unlistedUses() {
    return Collections.unmodifiableList(unlistedUses);
  }

  /** The errors that need scopes. {@link Script#errors()} merges them with the parser's. */
  public List<SyntaxError> errors() {
    return Collections.unmodifiableList(errors);
  }

  void record(Node token, LocalVariable variable) {
    if (count == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * count);
      targets = Arrays.copyOf(targets, 2 * count);
    }
    offsets[count] = token.start();
    targets[count++] = variable;
  }
}
