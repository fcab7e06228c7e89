package dev.scurry.stdlib.io;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The class {@code stream}, which blobs and files extend. Numbers are little-endian. */
public enum StreamMethod implements Builtin {
  READ_BLOB(named("readblob", 2, "xn")),
  READ_NUMBER(named("readn", 2, "xn")),
  WRITE_BLOB(named("writeblob", -2, "xx")),
  WRITE_NUMBER(named("writen", 3, "xnn")),
  SEEK(named("seek", -2, "xnn")),
  TELL(named("tell", 1, "x")),
  LEN(named("len", 1, "x")),
  EOS(named("eos", 1, "x")),
  FLUSH(named("flush", 1, "x")),
  CLONED(named("_cloned", 0, "").since(V3_0));

  private static final int BLOCK_BYTES = 1 << 16;

  private final Definition definition;

  StreamMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public boolean showsName() {
    return false;
  }

  @Override
  public Object call(Arguments arguments) {
    try {
      return switch (this) {
        case READ_BLOB -> readBlob(stream(arguments), arguments);
        case READ_NUMBER ->
            readNumber(stream(arguments), arguments.vm().numbers, arguments.integer(1));
        case WRITE_BLOB -> writeBlob(stream(arguments), arguments);
        case WRITE_NUMBER -> writeNumber(stream(arguments), arguments);
        case SEEK -> seek(stream(arguments), arguments) ? 0L : -1L;
        case TELL -> stream(arguments).position();
        case LEN -> stream(arguments).length();
        case EOS -> stream(arguments).isAtEnd() ? (Object) 1L : Null.NULL;
        case FLUSH -> flush(stream(arguments));
        case CLONED -> throw new ScriptError("this object cannot be cloned");
      };
    } catch (IOException failure) {
      throw ioError(failure);
    }
  }

  public static ScriptError ioError(@Nullable IOException cause) {
    return new ScriptError(SqString.of("io error"), cause);
  }

  private static Stream stream(Arguments arguments) {
    if (Builtin.hostData(arguments, StreamClasses.Tag.STREAM) instanceof Stream stream
        && stream.isOpen()) {
      if (stream instanceof FileStream) {
        StandardLibrary.of(arguments.vm()).files.flushDropped(arguments.thread);
      }
      return stream;
    }
    throw new ScriptError("the stream is invalid");
  }

  /** Reads by blocks, as scripts ask for "all of it" with any large number. */
  private static Instance readBlob(Stream stream, Arguments arguments) throws IOException {
    long wanted = arguments.integer(1);
    byte[] block = new byte[(int) Math.min(Math.max(wanted, 0), BLOCK_BYTES)];
    Blob blob = new Blob(0);
    while (blob.length() < wanted) {
      int count = stream.read(block, (int) Math.min(wanted - blob.length(), block.length));
      arguments.thread.spend(count);
      blob.write(block, count);
      if (count < block.length) {
        break;
      }
      arguments.thread.poll();
    }
    if (blob.length() == 0) {
      throw new ScriptError("no data left to read");
    }
    blob.seek(0);
    return StreamClasses.wrap(StandardLibrary.of(arguments.vm()).streamClasses.blob(), blob);
  }

  private static long writeBlob(Stream stream, Arguments arguments) throws IOException {
    Object source = arguments.get(1);
    if (!Builtin.isTagged(source, StreamClasses.Tag.BLOB)
        || !(((Instance) source).hostData instanceof Blob blob)) {
      throw new ScriptError("invalid parameter");
    }
    int length = (int) blob.length();
    arguments.thread.spend(length);
    if (length > 0 && !stream.write(blob.bytes(), length)) {
      throw ioError(null);
    }
    return length;
  }

  private static Object readNumber(Stream stream, Numbers numbers, long type) throws IOException {
    byte[] bytes = new byte[sizeOf(numbers, type)];
    if (stream.read(bytes, bytes.length) < bytes.length) {
      throw ioError(null);
    }
    long bits = 0;
    for (int i = 0; i < bytes.length; i++) {
      bits |= (bytes[i] & 0xFFL) << (Byte.SIZE * i);
    }
    return switch ((int) type) {
      case 'c' -> (long) (byte) bits;
      case 's' -> (long) (short) bits;
      case 'i' -> (long) (int) bits;
      case 'f' -> numbers.real(Float.intBitsToFloat((int) bits));
      case 'd' -> numbers.real(Double.longBitsToDouble(bits));
      default -> numbers.integer(bits);
    };
  }

  /** As in C, a stream that is not for writing ignores the number. */
  private static Object writeNumber(Stream stream, Arguments arguments) throws IOException {
    long type = arguments.integer(2);
    byte[] bytes = new byte[sizeOf(arguments.vm().numbers, type)];
    long bits =
        switch ((int) type) {
          case 'f' -> Float.floatToRawIntBits((float) arguments.real(1));
          case 'd' -> Double.doubleToRawLongBits(arguments.real(1));
          default -> arguments.integer(1);
        };
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (bits >> (Byte.SIZE * i));
    }
    stream.write(bytes, bytes.length);
    return Null.NULL;
  }

  private static int sizeOf(Numbers numbers, long type) {
    return switch (asLetter(type)) {
      case 'c', 'b' -> Byte.BYTES;
      case 's', 'w' -> Short.BYTES;
      case 'i', 'f' -> Integer.BYTES;
      case 'l' -> numbers.integerBytes();
      case 'd' -> Double.BYTES;
      default -> throw new ScriptError("invalid format");
    };
  }

  private static boolean seek(Stream stream, Arguments arguments) throws IOException {
    long origin =
        switch (arguments.has(2) ? asLetter(arguments.integer(2)) : 'b') {
          case 'b' -> 0;
          case 'c' -> stream.position();
          case 'e' -> stream.length();
          default -> throw new ScriptError("invalid origin");
        };
    return stream.seek(origin + arguments.integer(1));
  }

  private static char asLetter(long code) {
    return code == (char) code ? (char) code : 0;
  }

  /** Returns 1, or null if it failed. */
  private static Object flush(Stream stream) {
    try {
      stream.flush();
      return 1L;
    } catch (IOException failure) {
      return Null.NULL;
    }
  }
}
