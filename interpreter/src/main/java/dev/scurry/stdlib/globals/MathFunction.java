package dev.scurry.stdlib.globals;

import static dev.scurry.stdlib.builtin.Definition.named;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.Table;
import dev.scurry.stdlib.StandardLibrary;
import dev.scurry.stdlib.builtin.Builtin;
import dev.scurry.stdlib.builtin.Definition;
import dev.scurry.stdlib.builtin.Installer;
import dev.scurry.vm.Arguments;

/** The math library. Results are computed as doubles and rounded once. */
public enum MathFunction implements Builtin {
  SQRT(named("sqrt", 2, ".n")),
  SIN(named("sin", 2, ".n")),
  COS(named("cos", 2, ".n")),
  ASIN(named("asin", 2, ".n")),
  ACOS(named("acos", 2, ".n")),
  LOG(named("log", 2, ".n")),
  LOG10(named("log10", 2, ".n")),
  TAN(named("tan", 2, ".n")),
  ATAN(named("atan", 2, ".n")),
  ATAN2(named("atan2", 3, ".nn")),
  POW(named("pow", 3, ".nn")),
  FLOOR(named("floor", 2, ".n")),
  CEIL(named("ceil", 2, ".n")),
  EXP(named("exp", 2, ".n")),
  SRAND(named("srand", 2, ".n")),
  RAND(named("rand", 1, "")),
  FABS(named("fabs", 2, ".n")),
  ABS(named("abs", 2, ".n"));

  private static final double NEGATIVE_NAN = Double.longBitsToDouble(0xFFF8L << 48);

  private final Definition definition;

  MathFunction(Definition definition) {
    this.definition = definition;
  }

  @Override
  public Definition definition() {
    return definition;
  }

  public static void register(Installer installer, Table table) {
    installer.addFunctions(table, values());
    installer.addValue(table, "RAND_MAX", (long) Integer.MAX_VALUE);
    installer.addValue(table, "PI", installer.vm.numbers.real(Math.PI));
  }

  @Override
  public Object call(Arguments arguments) {
    return switch (this) {
      case SQRT -> result(Math.sqrt(arguments.real(1)), arguments);
      case SIN -> result(Math.sin(arguments.real(1)), arguments);
      case COS -> result(Math.cos(arguments.real(1)), arguments);
      case ASIN -> result(Math.asin(arguments.real(1)), arguments);
      case ACOS -> result(Math.acos(arguments.real(1)), arguments);
      case LOG -> result(Math.log(arguments.real(1)), arguments);
      case LOG10 -> result(Math.log10(arguments.real(1)), arguments);
      case TAN -> result(Math.tan(arguments.real(1)), arguments);
      case ATAN -> result(Math.atan(arguments.real(1)), arguments);
      case ATAN2 -> result(Math.atan2(arguments.real(1), arguments.real(2)), arguments);
      case POW -> result(power(arguments.real(1), arguments.real(2)), arguments);
      case FLOOR -> result(Math.floor(arguments.real(1)), arguments);
      case CEIL -> result(Math.ceil(arguments.real(1)), arguments);
      case EXP -> result(Math.exp(arguments.real(1)), arguments);
      case SRAND -> seed(arguments);
      case RAND -> (long) StandardLibrary.of(arguments.vm()).host.random();
      case FABS -> arguments.vm().numbers.real(Math.copySign(arguments.real(1), 1));
      // C takes the absolute value of an int, so the upper half is lost.
      case ABS -> (long) Math.abs((int) arguments.integer(1));
    };
  }

  /** Java makes NaN of these two cases, where C has 1. */
  private static double power(double base, double exponent) {
    return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
  }

  private Number result(double value, Arguments arguments) {
    return arguments.vm().numbers.real(Double.isNaN(value) ? notANumber(arguments) : value);
  }

  /** The sign of a NaN shows when it is printed, and Java leaves it to the processor. */
  private double notANumber(Arguments arguments) {
    for (int i = 1; i < arguments.count(); i++) {
      if (Double.isNaN(arguments.real(i))) {
        return arguments.real(i);
      }
    }
    return this == ASIN || this == ACOS || this == LOG10 ? Double.NaN : NEGATIVE_NAN;
  }

  private static Object seed(Arguments arguments) {
    StandardLibrary.of(arguments.vm()).host.seedRandom((int) arguments.integer(1));
    return Null.NULL;
  }
}
