package dev.scurry.compiler;

import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.View;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.List;

/**
 * Compiles names and chains such as {@code a.b[c](d)}, up to but not including their last read.
 * Each method works in {@code scratch}, the topmost register, and may leave one more taken.
 */
final class Accesses {
  private final FunctionCompiler function;
  private final CodeBuffer code;
  private final Unit unit;

  Accesses(FunctionCompiler function) {
    this.function = function;
    code = function.code;
    unit = function.unit;
  }

  Place locate(Expr expression, int scratch) {
    return switch (expression.kind()) {
      case THIS -> new Place.Register(0);
      case NAME -> name((Expr.Name) expression);
      case ROOT_ACCESS -> {
        Expr.RootAccess access = (Expr.RootAccess) expression;
        code.emit(Op.ROOT, scratch, 0, 0);
        yield access.isParent()
            ? parent(access, scratch, scratch)
            : field(access, scratch, access.name());
      }
      case CHAIN -> chain((Expr.Chain) expression, scratch);
      default -> new Place.Value(function.expressions.evaluate(expression, scratch));
    };
  }

  /**
   * Locates what must be a slot. Only a constant of an earlier text gets this far without being
   * one.
   */
  Place.Slot locateSlot(Expr expression, int scratch, String compilerText) {
    if (locate(expression, scratch) instanceof Place.Slot slot) {
      return slot;
    }
    throw notAssignable(expression, compilerText);
  }

  CompileError notAssignable(Expr target, String compilerText) {
    String message = "'" + target.node().text() + "' is a constant, so it can't be changed";
    return CompileError.at(unit, target.node(), message, compilerText);
  }

  int rawCall(Expr.RawCall call, int scratch) {
    List<Expr> arguments = call.arguments();
    function.expressions.load(arguments.get(0), scratch);
    return call(call, arguments.subList(1, arguments.size()), scratch);
  }

  private Place name(Expr.Name name) {
    LocalVariable variable = unit.bindings().variable(name.node());
    if (variable != null) {
      return function.variables.placeOf(variable);
    }
    Object constant = unit.constants().get(SqString.of(name.name()));
    if (constant instanceof Table) {
      String message = "'" + name.name() + "' is an enum, not a value; name one of its members";
      throw CompileError.at(unit, name.node(), message, "expected '.'");
    }
    return constant == null
        ? field(name, 0, name.name())
        : new Place.Value(code.constant(constant));
  }

  private Place chain(Expr.Chain chain, int scratch) {
    Expr head = chain.head();
    List<Link> links = chain.links();
    Place place;
    int next = 1;
    if (head instanceof Expr.Name name
        && isEnum(name)
        && links.get(0) instanceof Link.Access member) {
      place = enumMember(name, member);
    } else if (head.kind() == Kind.BASE && !(links.get(0) instanceof Link.Call)) {
      // A method of `base` is called with the caller's own `this`, like a plain value.
      place =
          new Place.Value(follow(locate(head, scratch), links.get(0), scratch).read(code, scratch));
    } else {
      place = locate(head, scratch);
      next = 0;
    }
    for (Link link : links.subList(next, links.size())) {
      place = follow(place, link, scratch);
    }
    return place;
  }

  private Place follow(Place place, Link link, int scratch) {
    if (link instanceof Link.Call call) {
      prepareCall(place, scratch);
      return new Place.Value(call(call, call.arguments(), scratch));
    }
    int object = code.inRegister(place.read(code, scratch), scratch);
    code.release(scratch + 1);
    if (link instanceof Link.Access access) {
      return access.isParent() ? parent(link, object, scratch) : field(link, object, access.name());
    }
    if (link instanceof Link.Index index) {
      return element(link, object, index.key());
    }
    for (Member member : ((Link.Initializer) link).members()) {
      Place slot =
          member instanceof Member.ComputedSlot computed
              ? element(member, object, computed.key())
              : field(member, object, ((Member.Slot) member).name());
      slot.write(code, function.constructions.valueOf(member));
      code.release(scratch + 1);
    }
    return new Place.Value(object);
  }

  /** Leaves the callee in {@code scratch} and {@code this} in the next register. */
  private void prepareCall(Place callee, int scratch) {
    if (callee instanceof Place.Slot slot) {
      slot.prepareCall(code, scratch);
    } else {
      code.move(scratch, callee.read(code, scratch));
      code.move(scratch + 1, 0);
    }
    code.keep(scratch + 1);
  }

  private int call(View call, List<Expr> arguments, int callee) {
    for (Expr argument : arguments) {
      function.expressions.load(argument, code.allocate());
    }
    code.at(call.start()).emit(Op.CALL, callee, code.top() - callee - 1, 0);
    code.release(callee + 1);
    return callee;
  }

  private Place field(View view, int object, String name) {
    return new Place.Field(object, unit.name(name), view.start());
  }

  private Place element(View view, int object, Expr key) {
    return function.unit.scalar(key) instanceof SqString name
        ? new Place.Field(object, name, view.start())
        : new Place.Element(object, function.expressions.operand(key), view.start());
  }

  private Place parent(View view, int object, int scratch) {
    code.at(view.start()).emit(Op.PARENT, scratch, object, 0);
    return new Place.Value(scratch);
  }

  private boolean isEnum(Expr.Name name) {
    return unit.bindings().variable(name.node()) == null
        && unit.constants().get(SqString.of(name.name())) instanceof Table;
  }

  private Place enumMember(Expr.Name name, Link.Access member) {
    Object value = unit.constants().member(SqString.of(name.name()), SqString.of(member.name()));
    if (value == null) {
      throw CompileError.at(
          unit,
          member.node(),
          "the enum '" + name.name() + "' has no member '" + member.name() + "'",
          "invalid constant [" + name.name() + "." + member.name() + "]");
    }
    return new Place.Value(code.constant(value));
  }
}
