package dev.scurry.tools.importers.brothers;

import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Script;
import dev.scurry.tools.importers.ApiEntry;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The game's classes, of which each script defines one. Those that mods call most get a type. */
final class ScriptClasses {
  private static final Set<String> TYPED =
      Set.of(
          """
          skill skill_container character_background character_trait injury item item_container \
          weapon shield armor helmet entity actor human player world_entity party location \
          settlement agent behavior event contract faction tag_collection world_state \
          tactical_state asset_manager faction_manager entity_manager event_manager \
          contract_manager statistics_manager tactical_entity_manager turn_sequence_bar\
          """
              .split(" "));

  private record Definition(@Nullable String parent, List<Member> members) {}

  private final Map<String, Definition> definitions = new TreeMap<>();

  /** For each typed name, the path that has it: the shortest, if several scripts share a name. */
  private final Map<String, String> typedPaths = new HashMap<>();

  void add(String path, Script script) {
    String name = nameOf(path);
    for (Stmt statement : script.statements()) {
      if (statement instanceof Stmt.Expression line
          && line.expression() instanceof Expr.Assignment assignment
          && assignment.target().node().text().equals("this." + name)) {
        definitions.putIfAbsent(path, definition(assignment.value()));
        if (TYPED.contains(name)) {
          typedPaths.merge(name, path, (one, other) -> other.length() < one.length() ? other : one);
        }
      }
    }
  }

  private static Definition definition(Expr value) {
    if (value instanceof Expr.Chain chain
        && chain.links().get(chain.links().size() - 1) instanceof Link.Call call
        && call.arguments().size() == 2
        && call.arguments().get(0) instanceof Expr.StringLiteral parent
        && call.arguments().get(1) instanceof Expr.Table table) {
      return new Definition(parent.text(), table.members());
    }
    return new Definition(null, value instanceof Expr.Table table ? table.members() : List.of());
  }

  List<ApiEntry> types() {
    List<ApiEntry> types = new ArrayList<>();
    definitions.forEach(
        (path, definition) -> {
          if (isTyped(path)) {
            Owner type = new Owner(Form.CLASS, typeOf(path)).tag("@typedef");
            type.extend(typeOf(definition.parent()));
            for (Member member : definition.members()) {
              if (member instanceof Member.Method method) {
                type.members().removeIf(earlier -> earlier.name().equals(method.name()));
                type.add(Reduction.routine(method.name(), method.function()));
              }
            }
            types.add(type);
          }
        });
    return types;
  }

  /** Each script's path, with the nearest type that its class has. */
  Owner paths() {
    Owner set = new Owner(Form.TABLE, "GameScript").tag("@typedef");
    definitions.keySet().forEach(path -> set.add(Slot.of(path, typeOf(path))));
    return set;
  }

  private boolean isTyped(String path) {
    return path.equals(typedPaths.get(nameOf(path)));
  }

  private String typeOf(@Nullable String path) {
    Definition definition = path == null ? null : definitions.get(path);
    if (path == null || definition == null) {
      return "GameObject";
    }
    if (!isTyped(path)) {
      return typeOf(definition.parent());
    }
    StringBuilder type = new StringBuilder();
    for (String word : nameOf(path).split("_", -1)) {
      type.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    return type.toString();
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
