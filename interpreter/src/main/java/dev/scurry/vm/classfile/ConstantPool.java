package dev.scurry.vm.classfile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;

/** The constants of a class file. Each method returns the index of an entry, added if need be. */
final class ConstantPool {
  static final int FIELD = 9;
  static final int METHOD = 10;

  private static final int TEXT = 1;
  private static final int INTEGER = 3;
  private static final int FLOAT = 4;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int NAME_AND_TYPE = 12;

  private final Bytes entries = new Bytes();

  /** By the text, the long, the class or the member that an entry stands for. */
  private final Map<Object, Integer> indexes = new HashMap<>();

  private int next = 1;

  int text(String text) {
    Integer known = indexes.putIfAbsent(text, next);
    if (known != null) {
      return known;
    }
    entries.u1(TEXT).u2(text.length()).append(text.getBytes(ISO_8859_1));
    return next++;
  }

  int integer(int value) {
    entries.u1(INTEGER).u4(value);
    return next++;
  }

  int real(float value) {
    entries.u1(FLOAT).u4(Float.floatToRawIntBits(value));
    return next++;
  }

  int wide(long value) {
    Integer known = indexes.putIfAbsent(value, next);
    if (known != null) {
      return known;
    }
    entries.u1(LONG).u4((int) (value >> 32)).u4((int) value);
    next += 2;
    return next - 2;
  }

  int type(Class<?> type) {
    Integer known = indexes.get(type);
    return known != null ? known : remember(type, type(type.getName()));
  }

  int type(String binaryName) {
    int name = text(binaryName.replace('.', '/'));
    entries.u1(CLASS).u2(name);
    return next++;
  }

  int member(Member member) {
    Integer known = indexes.get(member);
    if (known != null) {
      return known;
    }
    int owner = type(member.getDeclaringClass());
    return remember(
        member,
        member instanceof Field field
            ? member(FIELD, owner, field.getName(), field.getType().descriptorString())
            : member(METHOD, owner, member.getName(), Reflection.descriptor((Method) member)));
  }

  /** A {@link #FIELD} or a {@link #METHOD} of the class at that index. */
  int member(int kind, int owner, String name, String descriptor) {
    int nameIndex = text(name);
    int descriptorIndex = text(descriptor);
    entries.u1(NAME_AND_TYPE).u2(nameIndex).u2(descriptorIndex);
    entries.u1(kind).u2(owner).u2(next++);
    return next++;
  }

  void writeTo(Bytes file) {
    file.u2(next).append(entries);
  }

  private int remember(Object key, int index) {
    indexes.put(key, index);
    return index;
  }
}
