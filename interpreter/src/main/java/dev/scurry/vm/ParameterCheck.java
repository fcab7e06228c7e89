package dev.scurry.vm;

import dev.scurry.runtime.Bits;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.Type;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * What a native function demands of its arguments, {@code this} included.
 *
 * @param count exactly that many; if negative, at least {@code -count}; if zero, any number
 * @param masks for each leading argument, the {@link Type#bit bits} of the types that it may have
 * @param remark follows C's words in an error; a host's function is named there
 */
public record ParameterCheck(int count, int[] masks, String remark) {
  public static final ParameterCheck NONE = new ParameterCheck(0, new int[0], "");

  private static final int ANY = -1;

  /**
   * Reads a type mask in the C API's notation, such as {@code ".s n|b"}.
   *
   * @throws IllegalArgumentException if the mask is malformed
   */
  public static ParameterCheck of(int count, String typeMask) {
    int[] masks = new int[typeMask.length()];
    int parameters = 0;
    boolean continues = false;
    for (int i = 0; i < typeMask.length(); i++) {
      char letter = typeMask.charAt(i);
      if (letter == '|' && parameters > 0 && !continues) {
        continues = true;
      } else if (letter != ' ') {
        parameters += continues ? 0 : 1;
        masks[parameters - 1] |= typesOf(letter, typeMask);
        continues = false;
      }
    }
    if (continues) {
      throw new IllegalArgumentException("the type mask \"" + typeMask + "\" ends with '|'");
    }
    return new ParameterCheck(count, Arrays.copyOf(masks, parameters), "");
  }

  public ParameterCheck withRemark(String newRemark) {
    return new ParameterCheck(count, masks, newRemark);
  }

  private static int typesOf(char letter, String typeMask) {
    return switch (letter) {
      case '.' -> ANY;
      case 'o' -> Type.NULL.bit();
      case 'i' -> Type.INTEGER.bit();
      case 'f' -> Type.FLOAT.bit();
      case 'n' -> Type.INTEGER.bit() | Type.FLOAT.bit();
      case 'b' -> Type.BOOL.bit();
      case 's' -> Type.STRING.bit();
      case 't' -> Type.TABLE.bit();
      case 'a' -> Type.ARRAY.bit();
      case 'u' -> Type.USERDATA.bit();
      case 'c' -> Type.CLOSURE.bit() | Type.NATIVE_FUNCTION.bit();
      case 'g' -> Type.GENERATOR.bit();
      case 'p' -> Type.USER_POINTER.bit();
      case 'v' -> Type.THREAD.bit();
      case 'y' -> Type.CLASS.bit();
      case 'x' -> Type.INSTANCE.bit();
      case 'r' -> Type.WEAKREF.bit();
      default ->
          throw new IllegalArgumentException(
              "the type mask \"" + typeMask + "\" has '" + letter + "' where a type belongs");
    };
  }

  /** Whether it passes any arguments of these types, given as their bits. */
  public boolean accepts(int[] types) {
    for (int i = 0; i < Math.min(types.length, masks.length); i++) {
      if ((types[i] & ~masks[i]) != 0) {
        return false;
      }
    }
    return count > 0 ? types.length == count : types.length >= -count;
  }

  void verify(SqThread thread, int base, int passed) {
    Registers stack = thread.stack;
    if (count > 0 ? passed != count : passed < -count) {
      throw new ScriptError(Errors.WRONG_ARITY + remark);
    }
    for (int i = 0; i < Math.min(passed, masks.length); i++) {
      if (masks[i] != ANY && (masks[i] & typeAt(stack, base + i).bit()) == 0) {
        Object fitting = thread.vm.wildcards.asOneOf(masks[i], stack.get(base + i));
        if (fitting == null) {
          throw wrongType(i, typeAt(stack, base + i));
        }
        stack.set(base + i, fitting);
      }
    }
  }

  private static Type typeAt(Registers stack, int slot) {
    long bits = stack.bits[slot];
    if (Bits.isNumber(bits)) {
      return Bits.isInteger(bits) ? Type.INTEGER : Type.FLOAT;
    }
    return Type.of(stack.references[slot]);
  }

  private ScriptError wrongType(int index, Type actual) {
    StringJoiner expected = new StringJoiner("|");
    for (Type type : Type.values()) {
      // The C interpreter's list stops one type short.
      if ((masks[index] & type.bit()) != 0 && type != Type.WEAKREF) {
        expected.add(type.toString());
      }
    }
    return new ScriptError(
        "parameter %s has an invalid type '%s' ; expected: '%s'".formatted(index, actual, expected)
            + remark);
  }
}
