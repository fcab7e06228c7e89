package dev.scurry.cli.setup;

import dev.scurry.api.Program;
import dev.scurry.dap.session.SetupChoice;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.platform.Platforms;
import dev.scurry.platform.run.Setup;
import dev.scurry.syntax.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides a program's dialect and platform: each is the one asked for, else scurry.json's. Failing
 * that the dialect is auto, and the platform none.
 */
public final class RunSetup implements SetupChoice {
  public static boolean isDialect(String name) {
    return name.equals("auto") || Dialect.parse(name) != null;
  }

  @Override
  public Setup of(Program program, Wishes wishes) throws IOException {
    Configuration configuration = Configuration.nearest(program.file());
    // As ever, a faulty file doesn't stop a run that says all that it would be asked.
    boolean isNeeded = wishes.dialect() == null || !isPlain(wishes.platform(), configuration);
    if (isNeeded) {
      requireSound(configuration);
    }
    Dialect release =
        wishes.dialect() != null ? Dialect.parse(wishes.dialect()) : configuration.release();
    boolean isUnset = wishes.platform() == null && configuration.platformSetting() == null;
    if (!isPlain(wishes.platform(), configuration) || (isUnset && wishes.detectsPlatform())) {
      return new PlatformSetup(program, configuration, wishes).in(release);
    }
    if (!wishes.options().isDefault()) {
      return new PlatformSetup(program, configuration, wishes).withoutPlatform(release);
    }
    return new Setup(program, release != null ? release : detect(program), null);
  }

  static Dialect detect(Program program) {
    dev.scurry.api.Dialect favoured =
        Files.exists(program.file()) ? Neighbours.dialectOf(program.file()) : null;
    dev.scurry.api.Dialect found =
        favoured == null ? program.detectDialect() : program.detectDialect(favoured);
    return Objects.requireNonNull(Dialect.parse(found.toString()));
  }

  private static boolean isPlain(@Nullable String wish, Configuration configuration) {
    String setting = wish != null ? wish : configuration.platformSetting();
    return setting == null || setting.equals(Platforms.NONE);
  }

  private static void requireSound(Configuration configuration) throws IOException {
    List<String> problems = new ArrayList<>();
    for (Configuration.Problem problem : configuration.problems()) {
      problems.add(configuration.describe(problem));
    }
    if (!problems.isEmpty()) {
      throw new IOException(String.join(System.lineSeparator(), problems));
    }
  }
}
