package dev.scurry.platform.project;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;

/** Windows takes a path in any letter case, but stand-ins compare paths as strings. */
public final class LetterCase {
  private LetterCase() {}

  /** The same absolute path, as a listing of its folders would spell it. */
  public static Path asOnDisk(Path path) {
    if (File.separatorChar != '\\') {
      return path;
    }
    try {
      Path listed = path.toRealPath(NOFOLLOW_LINKS);
      return listed.equals(path) ? listed : path;
    } catch (IOException missing) {
      return path;
    }
  }
}
