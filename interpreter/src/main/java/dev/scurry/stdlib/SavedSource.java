package dev.scurry.stdlib;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scurry.compiler.Compiler;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.Encoding;
import dev.scurry.text.SourceText;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.limits.CompileProgress;
import dev.scurry.vm.operations.Closures;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The contents of a {@link SavedClosure}: all that it takes to compile a function again. */
final class SavedSource {
  private static final byte TEXT_IS_UTF_8 = 0;
  private static final byte TEXT_IS_BYTES = 1;

  private SavedSource() {}

  static byte[] encode(Prototype function) {
    Chunk chunk = function.chunk;
    Encoding encoding = chunk.source.encoding();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream output = new DataOutputStream(bytes)) {
      writeBytes(output, chunk.dialect.toString().getBytes(UTF_8));
      writeBytes(output, chunk.name.bytes());
      output.writeByte(encoding == Encoding.BYTES ? TEXT_IS_BYTES : TEXT_IS_UTF_8);
      writeBytes(output, encoding.literalBytes(chunk.source.text()));
      output.writeInt(inTextOrder(chunk).indexOf(function));
      writeTable(output, chunk.importedConstants, true);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  static Closure decode(SqThread thread, ByteBuffer input) {
    Vm vm = thread.vm;
    Dialect dialect = readDialect(input);
    if (dialect.version() != vm.dialect.version()) {
      throw new ScriptError(
          "the closure was saved as Squirrel " + dialect.label() + ", not " + vm.dialect.label());
    }
    SqString name = SqString.wrap(readBytes(input));
    SourceText source = readSource(input);
    int index = need(input, Integer.BYTES).getInt();
    Table constants = readTable(vm, input, true);
    if (input.hasRemaining()) {
      throw SavedClosure.damaged();
    }
    // As with C's bytecode, the VM's own constants neither reach the function nor gain from it.
    Compiler compiler = new Compiler(vm.dialect, vm.names, constants, vm.emitsLineEvents);
    List<Prototype> functions =
        inTextOrder(
            compiler.compile(
                name, source, Script.parseWith(source, CompileProgress.options(thread, dialect))));
    if (index < 0 || index >= functions.size() || functions.get(index).captures.length > 0) {
      throw SavedClosure.damaged();
    }
    return withNullDefaults(Closures.load(thread, functions.get(index)));
  }

  static Dialect readDialect(ByteBuffer input) {
    Dialect dialect = Dialect.fromString(new String(readBytes(input), UTF_8));
    if (dialect == null) {
      throw new ScriptError("the saved closure is in a dialect that this Scurry doesn't know");
    }
    return dialect;
  }

  /** The top level, then the functions as they start in the text, however they were compiled. */
  private static List<Prototype> inTextOrder(Chunk chunk) {
    List<Prototype> functions = new ArrayList<>(chunk.functions);
    functions.sort(
        Comparator.comparingInt(
            function -> function == chunk.main() ? -1 : function.debug.start()));
    return functions;
  }

  private static Closure withNullDefaults(Closure closure) {
    Object[] defaults = new Object[closure.prototype.signature.defaultCount()];
    Arrays.fill(defaults, Null.NULL);
    return new Closure(closure.prototype, closure.captured, defaults, closure.root);
  }

  private static SourceText readSource(ByteBuffer input) {
    return switch (need(input, 1).get()) {
      case TEXT_IS_UTF_8 -> SourceText.of(new String(readBytes(input), UTF_8));
      case TEXT_IS_BYTES -> SourceText.ofBytes(readBytes(input));
      default -> throw SavedClosure.damaged();
    };
  }

  private static void writeTable(DataOutputStream output, Table table, boolean allowsEnums)
      throws IOException {
    output.writeInt(table.size());
    for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
      writeBytes(output, ((SqString) table.keyAt(at)).bytes());
      writeValue(output, table.valueAt(at), allowsEnums);
    }
  }

  private static Table readTable(Vm vm, ByteBuffer input, boolean allowsEnums) {
    Table table = vm.newTable();
    for (int count = need(input, Integer.BYTES).getInt(); count != 0; count--) {
      table.put(SqString.wrap(readBytes(input)), readValue(vm, input, allowsEnums));
    }
    return table;
  }

  private static void writeValue(DataOutputStream output, Object value, boolean allowsEnums)
      throws IOException {
    if (value == Null.NULL) {
      output.writeByte('o');
    } else if (value instanceof Boolean bool) {
      output.writeByte('b');
      output.writeBoolean(bool);
    } else if (value instanceof Long integer) {
      output.writeByte('i');
      output.writeLong(integer);
    } else if (value instanceof Float real) {
      output.writeByte('f');
      output.writeInt(Float.floatToRawIntBits(real));
    } else if (value instanceof Double real) {
      output.writeByte('d');
      output.writeLong(Double.doubleToRawLongBits(real));
    } else if (value instanceof SqString string) {
      output.writeByte('s');
      writeBytes(output, string.bytes());
    } else if (value instanceof Table members && allowsEnums) {
      output.writeByte('t');
      writeTable(output, members, false);
    } else {
      throw new ScriptError("cannot serialize a " + Type.of(value));
    }
  }

  private static Object readValue(Vm vm, ByteBuffer input, boolean allowsEnums) {
    byte type = need(input, 1).get();
    if (type == 't' && allowsEnums) {
      return readTable(vm, input, false);
    }
    return switch (type) {
      case 'o' -> Null.NULL;
      case 'b' -> need(input, 1).get() != 0;
      case 'i' -> vm.numbers.integer(need(input, Long.BYTES).getLong());
      case 'f' -> vm.numbers.real(need(input, Float.BYTES).getFloat());
      case 'd' -> vm.numbers.real(need(input, Double.BYTES).getDouble());
      case 's' -> SqString.wrap(readBytes(input));
      default -> throw SavedClosure.damaged();
    };
  }

  private static void writeBytes(DataOutputStream output, byte[] bytes) throws IOException {
    output.writeInt(bytes.length);
    output.write(bytes);
  }

  private static byte[] readBytes(ByteBuffer input) {
    int length = need(input, Integer.BYTES).getInt();
    need(input, length);
    byte[] bytes = new byte[length];
    input.get(bytes);
    return bytes;
  }

  private static ByteBuffer need(ByteBuffer input, int count) {
    if (count < 0 || count > input.remaining()) {
      throw SavedClosure.damaged();
    }
    return input;
  }
}
