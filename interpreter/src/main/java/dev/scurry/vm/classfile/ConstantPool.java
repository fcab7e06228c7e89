package dev.scurry.vm.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.Map;

/** The constants of a class file. Each method returns the index of an entry, added if need be. */
final class ConstantPool {
  static final int FIELD = 9;
  static final int METHOD = 10;

  private static final int TEXT = 1;
  private static final int INTEGER = 3;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int NAME_AND_TYPE = 12;

  private final Bytes entries = new Bytes();
  private final Map<String, Integer> indexes = new HashMap<>();
  private int next = 1;

  int text(String text) {
    Bytes entry = new Bytes().u1(TEXT).u2(text.length());
    entry.writeBytes(text.getBytes(ISO_8859_1));
    return indexOf(entry, 1);
  }

  int integer(int value) {
    return indexOf(new Bytes().u1(INTEGER).u4(value), 1);
  }

  int wide(long value) {
    return indexOf(new Bytes().u1(LONG).u4((int) (value >> 32)).u4((int) value), 2);
  }

  int type(String binaryName) {
    return indexOf(new Bytes().u1(CLASS).u2(text(binaryName.replace('.', '/'))), 1);
  }

  /** A {@link #FIELD} or a {@link #METHOD}. */
  int member(int kind, String owner, String name, String descriptor) {
    int signature = indexOf(new Bytes().u1(NAME_AND_TYPE).u2(text(name)).u2(text(descriptor)), 1);
    return indexOf(new Bytes().u1(kind).u2(type(owner)).u2(signature), 1);
  }

  void writeTo(Bytes file) {
    file.u2(next).append(entries);
  }

  private int indexOf(Bytes entry, int width) {
    Integer known = indexes.putIfAbsent(entry.toString(ISO_8859_1), next);
    if (known != null) {
      return known;
    }
    entries.append(entry);
    next += width;
    return next - width;
  }
}
