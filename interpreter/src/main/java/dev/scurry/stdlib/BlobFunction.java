package dev.scurry.stdlib;

import static dev.scurry.stdlib.Definition.named;

import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.vm.Arguments;
import dev.scurry.vm.Vm;

/** The global functions of the blob library, which rearrange the bits of a number. */
enum BlobFunction implements Builtin {
  CAST_TO_FLOAT(named("casti2f", 2, ".n")),
  CAST_TO_INTEGER(named("castf2i", 2, ".n")),
  SWAP2(named("swap2", 2, ".n")),
  SWAP4(named("swap4", 2, ".n")),
  SWAP_FLOAT(named("swapfloat", 2, ".n"));

  private final Definition definition;

  BlobFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  static void register(StandardLibrary library, Table table) {
    SqClass blob = library.streamClasses.blob();
    Builtin.addAll(library.vm, table, values());
    table.put(library.vm.name("blob"), blob);
  }

  @Override
  public Object call(Arguments arguments) {
    return switch (this) {
      case CAST_TO_FLOAT -> Float.intBitsToFloat((int) arguments.integer(1));
      case CAST_TO_INTEGER -> (long) Float.floatToRawIntBits(arguments.real(1));
      case SWAP2 -> swap2(arguments.vm(), (short) arguments.integer(1));
      case SWAP4 -> Integer.toUnsignedLong(Integer.reverseBytes((int) arguments.integer(1)));
      case SWAP_FLOAT ->
          Float.intBitsToFloat(Integer.reverseBytes(Float.floatToRawIntBits(arguments.real(1))));
    };
  }

  private static long swap2(Vm vm, short word) {
    long swapped = Short.toUnsignedLong(Short.reverseBytes(word));
    return Quirk.SWAP2_OVERFLOWS.isIn(vm) ? swapped | ((long) word << Byte.SIZE) : swapped;
  }
}
