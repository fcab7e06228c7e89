package dev.scurry.lsp.workspace.settings;

import dev.scurry.platform.Platform;
import dev.scurry.platform.PlatformException;
import dev.scurry.platform.Platforms;
import java.nio.file.Path;

/** A platform that a command line names, in place of what each scurry.json says. */
public record PlatformChoice(String setting, Platform platform) {
  public static PlatformChoice of(String setting) throws PlatformException {
    boolean isAuto = setting.equals(Platforms.AUTO);
    return new PlatformChoice(
        setting, isAuto ? Platform.NONE : Platforms.named(setting, Path.of("")));
  }
}
