package dev.scurry.compiler;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;
import dev.scurry.syntax.traits.Syntax;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compiles the statements that introduce a name. */
final class Declarations {
  private final FunctionCompiler function;
  private final CodeBuffer code;
  private final VariablePlaces variables;

  Declarations(FunctionCompiler function) {
    this.function = function;
    code = function.code;
    variables = function.variables;
  }

  void locals(Stmt.Local statement) {
    for (Stmt.Declarator declarator : statement.variables()) {
      int register = code.allocate();
      Expr value = declarator.value();
      if (value == null) {
        code.move(register, code.constant(Null.NULL));
      } else {
        function.expressions.load(value, register);
      }
      declare(statement, declarator.nameToken(), register);
    }
  }

  void localFunction(Stmt.LocalFunction statement) {
    int register = code.allocate();
    function.constructions.closure(statement.function(), register);
    declare(statement, statement.nameToken(), register);
  }

  private void declare(Stmt statement, @Nullable Node name, int register) {
    LocalVariable variable = variables.declaredBy(name);
    Place existing = variables.existingPlaceOf(variable);
    if (existing == null
        && statement.node().hasParent(Kind.FILE)
        && variables.existingPlaceOf(variable.shadowed()) instanceof Place.Captured ambient) {
      variables.alias(variable, ambient);
      existing = ambient;
    }
    if (existing == null) {
      variables.declare(variable, register);
    } else {
      existing.write(code, register);
      code.release(register);
    }
  }

  /**
   * In some dialects {@code if (a) local x = 1} declares x for the statements after it too. Such a
   * local is made ahead, so that it holds null and not leftovers when its declaration is skipped.
   */
  void hoistLeakingLocals(@Nullable Stmt statement) {
    Dialect dialect = function.unit.chunk().dialect;
    if (statement instanceof Stmt.Local local) {
      for (Stmt.Declarator declarator : local.variables()) {
        hoist(declarator.nameToken());
      }
    } else if (statement instanceof Stmt.LocalFunction local) {
      hoist(local.nameToken());
    } else if (statement instanceof Stmt.Try guarded && dialect.has(Syntax.LEAKING_TRY_LOCALS)) {
      hoistLeakingLocals(guarded.body());
    } else if (statement instanceof Stmt.If choice && dialect.has(Syntax.LEAKING_BRANCH_LOCALS)) {
      for (Stmt.If.Branch branch : choice.branches()) {
        hoistLeakingLocals(branch.body());
      }
      hoistLeakingLocals(choice.otherwise());
    }
  }

  private void hoist(@Nullable Node name) {
    LocalVariable variable = variables.declaredBy(name);
    if (variables.existingPlaceOf(variable) == null) {
      variables.declareEmpty(variable);
    }
  }

  void function(Stmt.FunctionDeclaration statement) {
    int owner = code.allocate();
    List<Node> path = statement.path();
    Place.Field slot = field(0, path.get(0));
    for (Node name : path.subList(1, path.size())) {
      slot = field(slot.read(code, owner), name);
    }
    int closure = code.allocate();
    function.constructions.closure(statement.function(), closure);
    slot.create(code, closure);
    code.release(owner);
  }

  private Place.Field field(int object, Node name) {
    return new Place.Field(object, function.unit.name(name.text()), name.start());
  }

  void type(Stmt.ClassDeclaration statement) {
    int mark = code.allocate();
    Place.Slot slot = function.accesses.locateSlot(statement.target(), mark, "invalid class name");
    int type = code.allocate();
    function.constructions.type(statement.definition(), type);
    slot.create(code, type);
    code.release(mark);
  }

  void constant(Stmt.Const statement) {
    function
        .unit
        .constants()
        .declare(function.unit.name(statement.name()), scalar(statement.value()));
  }

  void enumeration(Stmt.Enumeration statement) {
    Table members = new Table(function.unit.dialect(), 0);
    long next = 0;
    for (Stmt.Declarator member : statement.members()) {
      Expr value = member.value();
      members.put(
          function.unit.name(member.name()), value == null ? (Object) next++ : scalar(value));
    }
    function.unit.constants().declare(function.unit.name(statement.name()), members);
  }

  private Object scalar(Expr value) {
    // Anything else is a placeholder in a text that was not expanded, and so has no value.
    return Objects.requireNonNullElse(function.unit.scalar(value), Null.NULL);
  }
}
