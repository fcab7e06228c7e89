package dev.scurry.platform;

import static dev.scurry.platform.PlatformReader.MANIFEST;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a platform by what a user wrote: the name of one that Scurry ships, or a folder. */
public final class Platforms {
  /** The setting that asks for detection. It names no platform. */
  public static final String AUTO = "auto";

  /** The setting for plain Squirrel. */
  public static final String NONE = "none";

  private static final int MAX_BASES = 10;
  private static final Map<String, Platform> SHIPPED = new HashMap<>();

  private Platforms() {}

  /** The names of the platforms that Scurry ships, in order. */
  public static List<String> names() {
    return Bundle.FILES.stream()
        .filter(file -> file.endsWith("/" + MANIFEST))
        .map(file -> file.substring(0, file.indexOf('/')))
        .toList();
  }

  public static List<Platform> shipped() {
    List<Platform> platforms = new ArrayList<>();
    try {
      for (String name : names()) {
        platforms.add(shipped(name));
      }
    } catch (PlatformException faulty) {
      throw new IllegalStateException(faulty);
    }
    return platforms;
  }

  /**
   * The platform for any setting but {@link #AUTO}.
   *
   * @param from where the path of a folder starts
   */
  public static Platform named(String setting, Path from) throws PlatformException {
    return named(setting, from, 0);
  }

  private static Platform named(String setting, Path from, int depth) throws PlatformException {
    if (setting.equals(NONE)) {
      return Platform.NONE;
    }
    if (names().contains(setting)) {
      return shipped(setting);
    }
    Path folder = folderOf(setting, from);
    try {
      String name = String.valueOf(folder.getFileName());
      return read(new PlatformReader(name, folder, Bundle.filesIn(folder)), folder, depth);
    } catch (PlatformException faulty) {
      throw faulty;
    } catch (IOException unreadable) {
      throw new PlatformException("cannot read all of " + folder + ": " + unreadable.getMessage());
    }
  }

  private static Path folderOf(String setting, Path from) throws PlatformException {
    try {
      Path folder = from.resolve(setting.replace('\\', '/')).toAbsolutePath().normalize();
      if (Files.isRegularFile(folder.resolve(MANIFEST))) {
        return folder;
      }
      if (!setting.isEmpty() && Files.isDirectory(folder)) {
        throw new PlatformException(folder + " is no platform: it has no " + MANIFEST);
      }
    } catch (InvalidPathException ignored) {
      // It is as unknown as any other word.
    }
    throw new PlatformException(
        "unknown platform '%s': it must be auto, none, %s, or a folder with a %s"
            .formatted(setting, String.join(", ", names()), MANIFEST));
  }

  private static synchronized Platform shipped(String name) throws PlatformException {
    Platform platform = SHIPPED.get(name);
    if (platform == null) {
      List<String> files =
          Bundle.FILES.stream()
              .filter(file -> file.startsWith(name + "/"))
              .map(file -> file.substring(name.length() + 1))
              .toList();
      platform = read(new PlatformReader(name, null, files), Path.of(""), 0);
      SHIPPED.put(name, platform);
    }
    return platform;
  }

  private static Platform read(PlatformReader reader, Path folder, int depth)
      throws PlatformException {
    Manifest settings = reader.settings();
    String base = settings.text("extends", NONE);
    if (depth > MAX_BASES) {
      throw settings.fault("extends", "leads in a circle");
    }
    if (!base.equals(NONE) && !names().contains(base)) {
      try {
        folderOf(base, folder);
      } catch (PlatformException unknown) {
        throw settings.fault("extends", "is wrong: " + unknown.getMessage());
      }
    }
    return reader.read(named(base, folder, depth + 1));
  }
}
