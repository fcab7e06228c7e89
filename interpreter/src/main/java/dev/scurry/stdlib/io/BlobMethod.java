package dev.scurry.stdlib.io;

import static dev.scurry.stdlib.builtin.Definition.named;
import static dev.scurry.syntax.traits.Version.V3_0;
import static dev.scurry.syntax.traits.Version.V3_1;
import static dev.scurry.syntax.traits.Version.V3_2;

import dev.scurry.runtime.Instance;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Values;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.vm.Arguments;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The class {@code blob}. */
enum BlobMethod implements Builtin {
  CONSTRUCTOR(named("constructor", -1, "xn")),
  RESIZE(named("resize", 2, "xn")),
  SWAP2(named("swap2", 1, "x")),
  SWAP4(named("swap4", 1, "x")),
  SET(named("_set", 3, "xnn")),
  GET_BY_NUMBER(named("_get", 2, "xn").until(V3_1)),
  GET(named("_get", 2, "x.").since(V3_2)),
  TYPEOF(named("_typeof", 1, "x")),
  NEXT_INDEX(named("_nexti", 2, "x")),
  CLONED(named("_cloned", 2, "xx").since(V3_0)),
  READ_STRING(named("readstring", 2, "xn").onRequest()),
  WRITE_STRING(named("writestring", 2, "xs").onRequest()),
  TO_STRING(named("tostring", 1, "x").onRequest());

  private final Definition definition;

  BlobMethod(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  @Override
  public Object call(Arguments arguments) {
    arguments.thread.spend(bytesTouched(arguments));
    return switch (this) {
      case CONSTRUCTOR -> attach(arguments, create(arguments));
      case RESIZE -> resize(blob(arguments), arguments.integer(1));
      case SWAP2 -> swap(blob(arguments), Short.BYTES);
      case SWAP4 -> swap(blob(arguments), Integer.BYTES);
      case SET -> set(blob(arguments), arguments);
      case GET, GET_BY_NUMBER -> get(blob(arguments), arguments);
      case TYPEOF -> SqString.of("blob");
      case NEXT_INDEX -> nextIndex(blob(arguments), arguments.get(1));
      case CLONED -> attach(arguments, valid(((Instance) arguments.get(1)).hostData).copy());
      case READ_STRING -> readString(blob(arguments), arguments.integer(1));
      case WRITE_STRING -> writeString(blob(arguments), arguments.string(1));
      case TO_STRING -> contents(blob(arguments));
    };
  }

  private long bytesTouched(Arguments arguments) {
    return switch (this) {
      case CONSTRUCTOR, RESIZE -> arguments.has(1) ? arguments.integer(1) : 0;
      case READ_STRING -> Math.min(arguments.integer(1), blob(arguments).length());
      case WRITE_STRING -> arguments.string(1).length();
      case SWAP2, SWAP4, TO_STRING -> blob(arguments).length();
      case CLONED -> valid(((Instance) arguments.get(1)).hostData).length();
      case SET, GET, GET_BY_NUMBER, TYPEOF, NEXT_INDEX -> 0;
    };
  }

  private static Blob create(Arguments arguments) {
    long size = arguments.count() == 2 ? arguments.integer(1) : 0;
    if (size < 0) {
      throw new ScriptError("cannot create blob with negative size");
    }
    return new Blob(size);
  }

  private static Object attach(Arguments arguments, Blob blob) {
    ((Instance) arguments.get(0)).hostData = blob;
    return Null.NULL;
  }

  private static Object resize(Blob blob, long size) {
    if (size < 0) {
      throw new ScriptError("resize failed");
    }
    blob.resize(size);
    return Null.NULL;
  }

  private static SqString readString(Blob blob, long wanted) {
    byte[] bytes = new byte[(int) Math.max(0, Math.min(wanted, blob.length() - blob.position()))];
    blob.read(bytes, bytes.length);
    return SqString.wrap(bytes);
  }

  private static long writeString(Blob blob, SqString string) {
    blob.write(string.bytes(), string.length());
    return string.length();
  }

  private static SqString contents(Blob blob) {
    return SqString.wrap(Arrays.copyOf(blob.bytes(), (int) blob.length()));
  }

  private static Object swap(Blob blob, int width) {
    blob.swapWords(width);
    return Null.NULL;
  }

  private static Object set(Blob blob, Arguments arguments) {
    blob.bytes()[index(blob, arguments)] = (byte) arguments.integer(2);
    return arguments.get(2);
  }

  private static long get(Blob blob, Arguments arguments) {
    if (!(arguments.get(1) instanceof Number)) {
      // Throwing null is how _get says that there is no such slot.
      throw new ScriptError(Null.NULL, null);
    }
    return blob.bytes()[index(blob, arguments)] & 0xFF;
  }

  private static int index(Blob blob, Arguments arguments) {
    long index = arguments.integer(1);
    if (index < 0 || index >= blob.length()) {
      throw new ScriptError("index out of range");
    }
    return (int) index;
  }

  /** As in C, even an empty blob has a first index, so iterating over one fails. */
  private static Object nextIndex(Blob blob, Object previous) {
    if (previous == Null.NULL) {
      return 0L;
    }
    if (!(previous instanceof Number number)) {
      throw new ScriptError("internal error (_nexti) wrong argument type");
    }
    long next = Values.toInteger(number) + 1;
    return next < blob.length() ? (Object) next : Null.NULL;
  }

  private static Blob blob(Arguments arguments) {
    return valid(Builtin.hostData(arguments, StreamClasses.Tag.BLOB));
  }

  private static Blob valid(@Nullable Object hostData) {
    if (hostData instanceof Blob blob) {
      return blob;
    }
    throw new ScriptError("the blob is invalid");
  }
}
