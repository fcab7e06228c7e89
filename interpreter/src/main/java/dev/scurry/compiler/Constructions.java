package dev.scurry.compiler;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.ast.ClassDefinition;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Named;
import dev.scurry.syntax.binding.FunctionScope;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions that make an object. Each builds it in the topmost register. */
final class Constructions {
  private final FunctionCompiler function;
  private final CodeBuffer code;
  private final Unit unit;

  Constructions(FunctionCompiler function) {
    this.function = function;
    code = function.code;
    unit = function.unit;
  }

  int array(Expr.Array array, int register) {
    List<Expr> elements = array.elements();
    code.emit(Op.NEW_ARRAY, register, 0, elements.size());
    for (Expr element : elements) {
      code.emit(Op.APPEND, 0, register, function.expressions.operand(element));
      code.release(register + 1);
    }
    return register;
  }

  /** When all keys are spelled out, they are hashed into a template once, here. */
  int table(Expr.Table table, int register) {
    List<Member> members = table.members();
    List<Object> keys = knownKeys(members);
    Table template = new Table(unit.dialect(), members.size());
    for (Object key : keys) {
      template.put(key, Null.NULL);
    }
    code.emit(Op.NEW_TABLE, register, 0, code.add(template));
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      if (keys.isEmpty()) {
        int key = keyOf(member);
        int value = valueOf(member);
        code.at(member.start()).emit(Op.NEW_SLOT, value, register, key);
      } else {
        code.emit(Op.INIT_SLOT, valueOf(member), register, template.find(keys.get(i)));
      }
      code.release(register + 1);
    }
    return register;
  }

  int type(ClassDefinition definition, int register) {
    Expr base = definition.base();
    if (base != null) {
      function.expressions.load(base, register);
    }
    int attributes = attributes(definition.attributes());
    code.at(definition.start()).emit(Op.NEW_CLASS, register, base == null ? 0 : 1, attributes);
    for (Member member : definition.members()) {
      code.release(register + 1);
      settle(register + 1, attributes(member.attributes()));
      settle(register + 2, keyOf(member));
      settle(register + 3, valueOf(member));
      code.at(member.start())
          .emit(Op.NEW_MEMBER, register + 1, register, member.isStatic() ? 1 : 0);
    }
    code.release(register + 1);
    return register;
  }

  int closure(Function literal, int register) {
    Expr environment = literal.environment();
    int bound = environment == null ? 0 : function.expressions.operand(environment);
    int firstDefault = code.top();
    for (Function.Parameter parameter : literal.parameters()) {
      Expr value = parameter.defaultValue();
      if (value != null) {
        function.expressions.load(value, code.allocate());
      }
    }
    int defaultCount = code.top() - firstDefault;
    FunctionScope scope = unit.bindings().function(literal.node());
    int[] captures = new int[scope.captures().size()];
    for (int i = 0; i < captures.length; i++) {
      captures[i] = cellOf(scope.captures().get(i));
    }
    Prototype prototype =
        new FunctionCompiler(unit, scope).compile(literal, defaultCount, captures);
    code.at(literal.start()).emit(Op.CLOSURE, register, firstDefault, code.add(prototype));
    if (environment != null) {
      code.emit(Op.BIND, register, bound, 0);
    }
    code.release(register + 1);
    return register;
  }

  /** The operand with a member's value. */
  int valueOf(Member member) {
    if (member instanceof Member.Method method) {
      return closure(method.function(), code.allocate());
    }
    return function.expressions.operand(
        member instanceof Member.Slot slot ? slot.value() : ((Member.ComputedSlot) member).value());
  }

  /** Where a new closure finds a variable's cell; see {@link Prototype#captures}. */
  private int cellOf(LocalVariable variable) {
    if (variable.origin() != LocalVariable.Origin.FREE) {
      Place place = function.variables.placeOf(variable);
      return place instanceof Place.Captured outer
          ? ~outer.index()
          : ((Place.InCell) place).register();
    }
    LocalVariable source = variable.source();
    Place original =
        source != null
            ? function.variables.placeOf(source)
            : new Place.Field(0, unit.name(variable.name()), variable.declaration().start());
    int copy = code.allocate();
    code.emit(Op.NEW_CELL, copy, 0, original.read(code, copy));
    return copy;
  }

  private int attributes(Expr.@Nullable Table attributes) {
    return attributes == null ? code.constant(Null.NULL) : table(attributes, code.allocate());
  }

  /** Moves an operand that was just evaluated to the next register, and keeps that taken. */
  private void settle(int register, int operand) {
    code.move(register, operand);
    code.keep(register);
  }

  private int keyOf(Member member) {
    return member instanceof Member.ComputedSlot computed
        ? function.expressions.operand(computed.key())
        : code.constant(unit.name(((Named) member).name()));
  }

  /** Each member's key, or nothing if one of them has to be evaluated. */
  private List<Object> knownKeys(List<Member> members) {
    List<Object> keys = new ArrayList<>(members.size());
    for (Member member : members) {
      Object key =
          member instanceof Member.ComputedSlot computed
              ? function.unit.scalar(computed.key())
              : SqString.of(((Named) member).name());
      if (key == null || key == Null.NULL) {
        return List.of();
      }
      keys.add(key instanceof SqString name ? unit.names().intern(name) : key);
    }
    return keys;
  }
}
