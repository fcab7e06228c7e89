package dev.scurry.tools.importers.openttd;

import dev.scurry.tools.importers.ApiFunction;
import dev.scurry.tools.importers.GameFiles;
import dev.scurry.tools.importers.Owner;
import dev.scurry.tools.importers.Owner.Form;
import dev.scurry.tools.importers.Slot;
import dev.scurry.tools.importers.cpp.HeaderConstants;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the game registers by hand, where its headers tell only part of it. */
final class Registration {
  private static final Pattern FLAG = Pattern.compile("DefSQConst\\(engine, (.*), \"(\\w+)\"\\)");
  private static final Set<String> NOT_OF_LIBRARIES =
      Set.of("MinVersionToLoad", "UseAsRandomAI", "IsDeveloperOnly", "GetSettings");

  private Registration() {}

  static void complete(Map<String, Owner> classes, Side side, Path src, HeaderConstants engine)
      throws IOException {
    Owner controller = classes.get(side + "Controller");
    Owner info = classes.get(side + "Info");
    if (controller == null || info == null) {
      throw new IOException("the headers declare no ScriptController or no ScriptInfo");
    }
    // The game makes it the global function `import`.
    controller.members().removeIf(member -> member.name().equals("Import"));

    Owner list = classes.get(side + "List");
    if (list != null) {
      list.add(new ApiFunction("_cloned").parameter("original", list.name()));
    }

    info.members().removeIf(Slot.class::isInstance);
    Owner library = new Owner(Form.CLASS, side + "Library");
    for (ApiFunction hook : hooksOf(info)) {
      hook.tag("@callback");
      if (!NOT_OF_LIBRARIES.contains(hook.name())) {
        library.add(new ApiFunction(hook.name()).returns(hook.result()).tag("@callback"));
      }
    }
    library.add(new ApiFunction("GetCategory").returns("string").tag("@callback"));
    classes.put(library.name(), library);

    Path source = src.resolve(side.word).resolve(side.word + "_info.cpp");
    for (Matcher flag = FLAG.matcher(EngineConstants.simplified(GameFiles.read(source)));
        flag.find(); ) {
      info.add(Slot.of(flag.group(2), "" + engine.evaluate(flag.group(1))).makeConstant());
    }
  }

  private static List<ApiFunction> hooksOf(Owner info) {
    return info.members().stream()
        .filter(member -> !member.name().startsWith("Add"))
        .map(ApiFunction.class::cast)
        .toList();
  }
}
