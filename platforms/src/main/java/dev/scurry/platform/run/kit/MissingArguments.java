package dev.scurry.platform.run.kit;

import dev.scurry.platform.declared.Declared;
import dev.scurry.platform.declared.Overload;
import dev.scurry.platform.doc.DocType;
import dev.scurry.platform.draft.Usage;
import dev.scurry.platform.run.game.Game;
import dev.scurry.platform.run.game.StandIn;
import dev.scurry.platform.run.game.World;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqClass;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.binding.Script;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes up the arguments of a call that the game would make, or that a user has asked for. */
final class MissingArguments {
  private final Game game;

  MissingArguments(Game game) {
    this.game = game;
  }

  /** Plausible arguments for a declared callback; null if there is none of that name. */
  @Nullable SqArray ofCallback(String path) {
    World world = game.world();
    if (!(world.api.find(path) instanceof Declared.Routine routine)) {
      return null;
    }
    return SqArray.wrap(
        Overload.of(routine.node()).parameters().stream()
            .map(parameter -> world.answers.of(parameter.type()))
            .toArray());
  }

  /**
   * Fills up the required arguments: by the game's declaration of the function, else by its
   * comment, else by what it does with each.
   */
  Object[] completed(Closure function, String name, Object holder, List<Object> given) {
    Chunk chunk = function.prototype.chunk;
    Script script = Script.parse(chunk.source, chunk.dialect);
    Node node = script.tree().tokenAt(function.prototype.debug.start());
    while (node != null && !node.kind().isFunction()) {
      node = node.parent();
    }
    List<Overload> descriptions = declarationsOf(name, holder);
    List<Function.Parameter> parameters = List.of();
    if (node != null) {
      descriptions.add(Overload.of(node));
      parameters = new Function(node).parameters();
    }
    Signature signature = function.prototype.signature;
    List<Object> arguments = new ArrayList<>(given);
    for (int i = given.size(); i < signature.parameters().size() - signature.defaultCount(); i++) {
      DocType type = typeAt(i, descriptions);
      arguments.add(
          type.equals(DocType.Name.ANY) && i < parameters.size()
              ? fromUse(parameters.get(i), script)
              : game.world().answers.of(type));
    }
    return arguments.toArray();
  }

  private Object fromUse(Function.Parameter parameter, Script script) {
    return game.guesses.argument(parameter.name(), Usage.of(parameter, script.bindings()));
  }

  private static DocType typeAt(int index, List<Overload> descriptions) {
    return descriptions.stream()
        .filter(each -> index < each.parameters().size())
        .map(each -> each.parameters().get(index).type())
        .filter(type -> !type.equals(DocType.Name.ANY))
        .findFirst()
        .orElse(DocType.Name.ANY);
  }

  private List<Overload> declarationsOf(String name, Object holder) {
    List<String> paths = new ArrayList<>(List.of(name));
    for (SqClass type = holder instanceof SqClass own ? own : null;
        type != null;
        type = type.base) {
      if (type.typeTag instanceof StandIn mark) {
        paths.add(0, mark.className() + "." + name);
      }
    }
    List<Overload> declarations = new ArrayList<>();
    for (String path : paths) {
      if (game.world().api.find(path) instanceof Declared.Routine routine) {
        declarations.add(Overload.of(routine.node()));
      }
    }
    return declarations;
  }
}
