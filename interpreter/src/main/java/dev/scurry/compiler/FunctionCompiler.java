package dev.scurry.compiler;

import dev.scurry.runtime.DebugInfo;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.Signature;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.FunctionScope;
import dev.scurry.syntax.binding.LocalVariable;
import dev.scurry.syntax.binding.Script;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles one function. The parts that it is made of reach one another through it. */
final class FunctionCompiler {
  final Unit unit;
  final FunctionScope scope;
  final CodeBuffer code;
  final VariablePlaces variables;
  final Statements statements;
  final Loops loops;
  final Declarations declarations;
  final Expressions expressions;
  final Operations operations;
  final Accesses accesses;
  final Assignments assignments;
  final Constructions constructions;
  final List<Prototype.Handler> handlers = new ArrayList<>();

  private boolean isVariadic;

  FunctionCompiler(Unit unit, FunctionScope scope) {
    this.unit = unit;
    this.scope = scope;
    code = new CodeBuffer(unit, scope.node());
    variables = new VariablePlaces(unit, code);
    statements = new Statements(this);
    loops = new Loops(this);
    declarations = new Declarations(this);
    expressions = new Expressions(this);
    operations = new Operations(this);
    accesses = new Accesses(this);
    assignments = new Assignments(this);
    constructions = new Constructions(this);
  }

  void compileFile(Script script, boolean interactive) {
    for (LocalVariable variable : unit.bindings().variables()) {
      if (variable.origin() == LocalVariable.Origin.AMBIENT) {
        variables.capture(variable);
      }
    }
    declareParameters(scope.varargs() != null || interactive);
    List<Stmt> body = script.statements();
    for (int i = 0; i < body.size(); i++) {
      if (interactive && i == body.size() - 1 && body.get(i) instanceof Stmt.Expression last) {
        code.beginStatement(last.start());
        statements.returnValue(last.expression());
      } else {
        statements.compile(body.get(i));
      }
    }
    returnAt(scope.node().end(), false);
    finish(SqString.of("main"), "main", 0, new int[0]);
  }

  /** Compiles a function whose closures find their cells at {@code captures}. */
  Prototype compile(Function function, int defaultCount, int[] captures) {
    for (LocalVariable variable : scope.captures()) {
      variables.capture(variable);
    }
    declareParameters(function.isVariadic());
    Expr result = function.result();
    Stmt body = function.body();
    if (result != null) {
      code.beginStatement(result.start());
      statements.returnValue(result);
    } else if (body instanceof Stmt.Block block) {
      // Not a scope of its own, so that a stop at the closing brace still shows the locals.
      statements.compileAll(block.statements());
    } else if (body != null) {
      statements.compile(body);
    }
    returnAt(function.end() - 1, body instanceof Stmt.Block);
    SqString name = function.nameToken() == null ? null : unit.name(function.name());
    return finish(name, FunctionLabels.of(function), defaultCount, captures);
  }

  /** The operand that holds Squirrel 2's variable arguments, or null if there are none. */
  int varargs() {
    return isVariadic ? scope.parameters().size() + 1 : code.constant(Null.NULL);
  }

  private void declareParameters(boolean variadic) {
    isVariadic = variadic;
    variables.declareImplicit("this", code.allocate());
    for (LocalVariable parameter : scope.parameters()) {
      variables.declare(parameter, code.allocate());
    }
    LocalVariable vargv = scope.varargs();
    if (vargv != null) {
      variables.declare(vargv, code.allocate());
    } else if (variadic) {
      code.holdVariable(code.allocate());
    }
  }

  private void returnAt(int offset, boolean isStop) {
    code.forgetLine();
    code.beginStatement(offset);
    if (!isStop) {
      code.dropEmptyStop();
    }
    code.emit(Op.RETURN, 0, 0, code.constant(Null.NULL));
  }

  private Prototype finish(@Nullable SqString name, String label, int defaults, int[] captures) {
    variables.closeScope(0);
    List<String> parameters = new ArrayList<>();
    for (LocalVariable parameter : scope.parameters()) {
      parameters.add(parameter.name());
    }
    Node node = scope.node();
    Prototype prototype =
        new Prototype(
            unit.chunk(),
            new Signature(name, parameters, defaults, isVariadic, scope.isGenerator()),
            code.instructions(),
            code.constants(),
            captures,
            code.registerCount(),
            handlers,
            new DebugInfo(
                label,
                node.start(),
                node.end(),
                code.offsets(),
                code.statementOffsets(),
                code.liveCounts(),
                code.stops(),
                variables.locals(),
                variables.capturedNames()));
    unit.chunk().functions.add(prototype);
    return prototype;
  }
}
