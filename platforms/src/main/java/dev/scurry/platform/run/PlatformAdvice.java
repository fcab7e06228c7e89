package dev.scurry.platform.run;

import dev.scurry.api.Value;
import dev.scurry.api.ValueType;
import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.PlatformFile;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.declared.Api;
import dev.scurry.platform.project.ProjectFinder;
import dev.scurry.platform.project.ProjectSettings;
import dev.scurry.platform.project.ScriptProject;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the platform that would have helped a plain run, which failed on a name of its game. */
public final class PlatformAdvice {
  private static final Pattern MISSING = Pattern.compile("the index '(\\w+)' does not exist");

  private PlatformAdvice() {}

  /**
   * @param setting the value for {@code platform} that gives the name a stand-in
   * @param declarer who declares the name, to be put in a sentence
   */
  public record Advice(String setting, String declarer) {}

  /** The name that an error says is missing; null for any other error. */
  public static @Nullable String missingName(Value error) {
    Matcher missing = MISSING.matcher(error.type() == ValueType.STRING ? error.asString() : "");
    return missing.lookingAt() ? missing.group(1) : null;
  }

  /** Null if nothing declares the global. */
  public static @Nullable Advice on(String name, Path script) {
    ScriptProject project = ProjectFinder.around(script, ProjectSettings.NONE, null);
    if (declares(project.platform, name)) {
      return new Advice(Platforms.AUTO, project.platform.title());
    }
    for (Path file : project.declarations) {
      Api api = new Api();
      api.add(Api.parse(ScriptProject.read(file)));
      if (api.find(name) != null) {
        return new Advice(Platforms.AUTO, String.valueOf(file.getFileName()));
      }
    }
    List<Platform> known =
        Platforms.shipped().stream()
            .filter(each -> declares(each, name))
            .filter(each -> each.base() == null || !declares(each.base(), name))
            .toList();
    // What several games have, such as `min`, points to none of them.
    return known.size() == 1 ? new Advice(known.get(0).name(), known.get(0).title()) : null;
  }

  private static boolean declares(Platform platform, String name) {
    try {
      Api api = new Api();
      for (PlatformFile file : platform.api()) {
        if (file.read().text().contains(name)) {
          api.add(Api.parse(file.read()));
        }
      }
      return api.globals.containsKey(name) || api.constants.containsKey(name);
    } catch (PlatformException unreadable) {
      return false;
    }
  }
}
