package dev.scurry.stdlib.io;

import java.io.IOException;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.Set;

/** What the mode of C's {@code fopen}, such as {@code "rb+"}, asks for. */
public record FileMode(
    boolean reads, boolean writes, boolean appends, Set<StandardOpenOption> options) {
  public static final FileMode READ =
      new FileMode(true, false, false, Set.of(StandardOpenOption.READ));

  static FileMode parse(String mode) throws IOException {
    boolean appends = mode.startsWith("a");
    boolean creates = appends || mode.startsWith("w");
    if (!creates && !mode.startsWith("r")) {
      throw new IOException("the mode \"" + mode + "\" starts with none of r, w and a");
    }
    boolean reads = !creates || mode.contains("+");
    boolean writes = creates || mode.contains("+");
    Set<StandardOpenOption> options = EnumSet.noneOf(StandardOpenOption.class);
    if (reads) {
      options.add(StandardOpenOption.READ);
    }
    if (writes) {
      // Java can't append to a file that it also reads, so FileStream seeks to the end itself.
      options.add(appends && !reads ? StandardOpenOption.APPEND : StandardOpenOption.WRITE);
    }
    if (creates) {
      options.add(mode.contains("x") ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
    }
    if (creates && !appends) {
      options.add(StandardOpenOption.TRUNCATE_EXISTING);
    }
    return new FileMode(reads, writes, appends, options);
  }
}
