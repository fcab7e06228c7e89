package dev.scurry.platform.run.game;

import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.declared.Api;
import dev.scurry.runtime.ScriptError;
import dev.scurry.syntax.SyntaxTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The API of a run: the platform's, and over that the user's own declaration files. */
final class GameApi {
  private GameApi() {}

  static Api of(Game game, @Nullable String side) throws PlatformException {
    Api api = Api.of(game.platform, side);
    Set<String> platforms = Set.copyOf(api.globals.keySet());
    for (Path file : game.project.declarations) {
      // A platform's own folder may lie within the project.
      if (game.platform.api().stream().noneMatch(own -> file.equals(own.path()))) {
        SyntaxTree tree = Api.parse(game.disk.text(file));
        if (!tree.errors().isEmpty()) {
          String error = Api.firstError(game.scripts.nameOf(file), tree);
          game.narrator.note(error + "; some of this file's stand-ins may be missing");
        }
        api.add(tree);
      }
    }
    // A user's file may describe a built-in, which must not become a silent stand-in.
    api.globals.keySet().removeIf(name -> !platforms.contains(name) && isBuiltIn(game, name));
    return api;
  }

  private static boolean isBuiltIn(Game game, String name) {
    Object key = game.vm.name(name);
    return game.library.get(key) != null && game.root().get(key) != null;
  }

  /** What each side alone declares, for the platform and for those that it extends. */
  static List<Api> ofAllSides(Platform platform) {
    List<Api> apis = new ArrayList<>();
    for (Platform layer = platform; layer != null; layer = layer.base()) {
      for (PlatformFile file : layer.api()) {
        if (file.side() != null) {
          apis.add(only(file));
        }
      }
    }
    return apis;
  }

  private static Api only(PlatformFile file) {
    try {
      Api api = new Api();
      api.add(Api.parse(file.read()));
      return api;
    } catch (PlatformException unreadable) {
      throw new ScriptError(String.valueOf(unreadable.getMessage()));
    }
  }
}
