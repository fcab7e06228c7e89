package dev.scurry.platform.declared;

import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.text.SourceText;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that some declaration files declare. */
public final class Api {
  /** The slots of the root table, callbacks and scoped values among them. */
  public final Map<String, Declared> globals = new LinkedHashMap<>();

  public final Map<String, Declared> constants = new LinkedHashMap<>();

  /** The classes and tables that exist only as types. */
  public final Map<String, Declared> typedefs = new LinkedHashMap<>();

  /** For each named set, its strings, and for each of those the type that it stands for. */
  public final Map<String, Map<String, @Nullable String>> strings = new LinkedHashMap<>();

  /** The API that one side of a platform sees, or with no side all of it. */
  public static Api of(Platform platform, @Nullable String side) throws PlatformException {
    Api api = new Api();
    for (PlatformFile file : platform.apiOf(side)) {
      SyntaxTree tree = parse(file.read());
      if (!tree.errors().isEmpty()) {
        throw new PlatformException(firstError(file.toString(), tree));
      }
      api.add(tree);
    }
    return api;
  }

  public static SyntaxTree parse(SourceText declarations) {
    return SyntaxTree.parse(
        declarations.text(),
        new ParseOptions(Dialect.NEWEST, ParseOptions.Mode.DECLARATIONS, declarations.encoding()));
  }

  /** As {@code name:line:column: message}, for a tree that has errors. */
  public static String firstError(String name, SyntaxTree tree) {
    SyntaxError error = tree.errors().get(0);
    int line = tree.lines().line(error.start()) + 1;
    int column = tree.lines().column(error.start()) + 1;
    return name + ":" + line + ":" + column + ": " + error.message();
  }

  /** A file's classes and tables add to those of the same name; all else replaces. */
  public void add(SyntaxTree declarations) {
    new ApiReader(this).read(declarations);
  }

  /** What a dotted path names, if anything. Inherited members are not found. */
  public @Nullable Declared find(String path) {
    int dot = path.lastIndexOf('.');
    if (dot >= 0) {
      return find(path.substring(0, dot)) instanceof Declared.Owner owner
          ? owner.members().get(path.substring(dot + 1))
          : null;
    }
    Declared global = globals.get(path);
    return global != null ? global : constants.getOrDefault(path, typedefs.get(path));
  }
}
