package dev.scurry.stdlib;

import dev.scurry.runtime.SqString;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Turns the bytes of a script's file name into a path. */
public final class FileNames {
  private FileNames() {}

  /**
   * The path of a name that may be relative to a folder.
   *
   * @throws NoSuchFileException if no file can have that name
   */
  public static Path resolve(Path folder, SqString name) throws NoSuchFileException {
    SqString cName = name.untilZero();
    if (cName.length() == 0) {
      throw new NoSuchFileException("");
    }
    boolean namesAreBytes = folder.getFileSystem().getSeparator().equals("/");
    try {
      return namesAreBytes && !isAscii(cName)
          ? resolveBytes(folder, cName)
          : folder.resolve(cName.toString());
    } catch (InvalidPathException invalid) {
      throw new NoSuchFileException(cName.toString(), null, invalid.getReason());
    }
  }

  /** A Java string would pass through the locale's charset. Only a URI can spell any bytes. */
  private static Path resolveBytes(Path folder, SqString name) {
    Path path = name.byteAt(0) == '/' ? folder.resolve("/") : folder;
    StringBuilder segment = new StringBuilder();
    for (int i = 0; i <= name.length(); i++) {
      if (i < name.length() && name.byteAt(i) != '/') {
        segment.append('%').append(HexFormat.of().toHexDigits(name.byteAt(i)));
      } else if (!segment.isEmpty()) {
        path = path.resolve(Path.of(URI.create("file:///" + segment)).getFileName());
        segment.setLength(0);
      }
    }
    return path;
  }

  private static boolean isAscii(SqString name) {
    for (byte letter : name.bytes()) {
      if (letter < 0) {
        return false;
      }
    }
    return true;
  }
}
