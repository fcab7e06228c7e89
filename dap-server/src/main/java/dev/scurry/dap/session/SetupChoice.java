package dev.scurry.dap.session;

import dev.scurry.api.Program;
import dev.scurry.platform.run.RunOptions;
import dev.scurry.platform.run.Setup;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Picks a program's dialect and platform. Project settings are not the adapter's to read. */
public interface SetupChoice {
  /**
   * What the user asked for. Each setting is null if they didn't say.
   *
   * @param detectsPlatform whether the platform is auto, and not none, if nothing names one
   * @param folder where the path of a platform's folder starts
   */
  record Wishes(
      @Nullable String dialect,
      @Nullable String platform,
      boolean detectsPlatform,
      Path folder,
      RunOptions options) {}

  /**
   * @throws IOException with a message for the user, if the settings or the platform are faulty
   */
  Setup of(Program program, Wishes wishes) throws IOException;
}
