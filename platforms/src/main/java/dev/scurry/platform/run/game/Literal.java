package dev.scurry.platform.run.game;

import dev.scurry.platform.declared.ApiReader;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqArray;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values that are written in declarations. A declaration file is never run. */
final class Literal {
  private Literal() {}

  static boolean isNull(@Nullable Expr value) {
    return value != null && value.node().is(Kind.NULL);
  }

  /** What is neither a literal, a declared name nor a mask of bits is null. */
  static Object valueOf(Expr written, World world) {
    Expr value = written.unwrapped();
    if (value instanceof Expr.IntegerLiteral integer) {
      return world.game.vm.numbers.integer(integer.value());
    }
    if (value instanceof Expr.FloatLiteral real) {
      return world.game.vm.numbers.real(real.wideValue());
    }
    if (value instanceof Expr.StringLiteral string) {
      return SqString.wrap(string.value());
    }
    if (value instanceof Expr.Array array) {
      return SqArray.wrap(array.elements().stream().map(each -> valueOf(each, world)).toArray());
    }
    if (value instanceof Expr.Unary unary && unary.operator() == Kind.MINUS) {
      return negated(valueOf(unary.operand(), world), world);
    }
    if (value instanceof Expr.Binary binary) {
      return bits(binary, world);
    }
    if (value.node().is(Kind.TRUE) || value.node().is(Kind.FALSE)) {
      return value.node().is(Kind.TRUE);
    }
    String path = ApiReader.pathOf(value);
    return path == null ? Null.NULL : Objects.requireNonNullElse(world.valueOf(path), Null.NULL);
  }

  private static Object negated(Object operand, World world) {
    if (operand instanceof Long integer) {
      return world.game.vm.numbers.integer(-integer);
    }
    return operand instanceof Number real
        ? world.game.vm.numbers.real(-real.doubleValue())
        : Null.NULL;
  }

  private static Object bits(Expr.Binary binary, World world) {
    List<Expr> operands = binary.operands();
    List<Node> operators = binary.operators();
    Object result = valueOf(operands.get(0), world);
    for (int i = 0; i < operators.size(); i++) {
      if (!(result instanceof Long left
          && valueOf(operands.get(i + 1), world) instanceof Long right)) {
        return Null.NULL;
      }
      result =
          switch (operators.get(i).text()) {
            case "<<" -> world.game.vm.numbers.integer(left << right);
            case "|" -> left | right;
            case "+" -> world.game.vm.numbers.integer(left + right);
            default -> Null.NULL;
          };
    }
    return result;
  }
}
