package dev.scurry.stdlib.io;

import static dev.scurry.stdlib.builtin.Definition.named;

import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.syntax.traits.Quirk;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Vm;

/** The global functions of the blob library, which rearrange the bits of a number. */
public enum BlobFunction implements Builtin {
  CAST_TO_FLOAT(named("casti2f", 2, ".n")),
  CAST_TO_INTEGER(named("castf2i", 2, ".n")),
  SWAP2(named("swap2", 2, ".n")),
  SWAP4(named("swap4", 2, ".n")),
  SWAP_FLOAT(named("swapfloat", 2, ".n"));

  private static final long LOW_HALF = 0xFFFF_FFFFL;

  private final Definition definition;

  BlobFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  public static void register(StandardLibrary library, Installer installer, Table table) {
    SqClass blob = library.streamClasses.blob();
    installer.addFunctions(table, values());
    installer.addValue(table, "blob", blob);
  }

  @Override
  public Object call(Arguments arguments) {
    Numbers numbers = arguments.vm().numbers;
    return switch (this) {
      case CAST_TO_FLOAT -> withBits(numbers, arguments.integer(1));
      case CAST_TO_INTEGER -> numbers.integer(bitsOf(numbers, arguments.real(1)));
      case SWAP2 -> swap2(arguments.vm(), (short) arguments.integer(1));
      case SWAP4 -> numbers.integer(swapLowHalf(arguments.integer(1) & LOW_HALF));
      case SWAP_FLOAT -> withBits(numbers, swapLowHalf(bitsOf(numbers, arguments.real(1))));
    };
  }

  private static long bitsOf(Numbers numbers, double real) {
    return numbers.areFloat64
        ? Double.doubleToRawLongBits(real)
        : Float.floatToRawIntBits((float) real);
  }

  private static Object withBits(Numbers numbers, long bits) {
    if (numbers.areFloat64) {
      return Double.longBitsToDouble(bits);
    }
    return Float.intBitsToFloat((int) bits);
  }

  private static long swapLowHalf(long bits) {
    return (bits & ~LOW_HALF) | Integer.toUnsignedLong(Integer.reverseBytes((int) bits));
  }

  private static long swap2(Vm vm, short word) {
    long swapped = Short.toUnsignedLong(Short.reverseBytes(word));
    return vm.has(Quirk.SWAP2_OVERFLOWS) ? swapped | ((long) word << Byte.SIZE) : swapped;
  }
}
