package dev.scurry.compiler;

import dev.scurry.runtime.Null;
import dev.scurry.runtime.Prototype;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.traits.Behaviour;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compiles statements, and hands loops and declarations on. */
final class Statements {
  private final FunctionCompiler function;
  private final CodeBuffer code;

  /** How many try blocks enclose the code being compiled. */
  private int openTries;

  Statements(FunctionCompiler function) {
    this.function = function;
    code = function.code;
  }

  void compileAll(List<Stmt> statements) {
    for (Stmt statement : statements) {
      compile(statement);
    }
  }

  /** Compiles a statement whose locals end with it. */
  void compileScoped(Stmt statement) {
    int mark = code.top();
    compile(statement);
    function.variables.closeScope(mark);
  }

  void compile(Stmt statement) {
    if (statement instanceof Stmt.Block block) {
      int mark = code.top();
      compileAll(block.statements());
      function.variables.closeScope(mark);
      return;
    }
    code.beginStatement(statement.start());
    switch (statement.kind()) {
      case EXPRESSION_STATEMENT ->
          function.expressions.discard(((Stmt.Expression) statement).expression());
      case LOCAL_DECLARATION -> function.declarations.locals((Stmt.Local) statement);
      case LOCAL_FUNCTION -> function.declarations.localFunction((Stmt.LocalFunction) statement);
      case FUNCTION_DECLARATION ->
          function.declarations.function((Stmt.FunctionDeclaration) statement);
      case CLASS_DECLARATION -> function.declarations.type((Stmt.ClassDeclaration) statement);
      case CONST_DECLARATION -> function.declarations.constant((Stmt.Const) statement);
      case ENUM_DECLARATION -> function.declarations.enumeration((Stmt.Enumeration) statement);
      case IF_STATEMENT -> branches((Stmt.If) statement);
      case WHILE_STATEMENT -> function.loops.whileLoop((Stmt.While) statement);
      case DO_STATEMENT -> function.loops.doLoop((Stmt.DoWhile) statement);
      case FOR_STATEMENT -> function.loops.forLoop((Stmt.For) statement);
      case FOREACH_STATEMENT -> function.loops.foreachLoop((Stmt.Foreach) statement);
      case SWITCH_STATEMENT -> function.loops.switchCases((Stmt.Switch) statement);
      case BREAK_STATEMENT -> function.loops.breakOut();
      case CONTINUE_STATEMENT -> function.loops.continueLoop();
      case TRY_STATEMENT -> tryCatch((Stmt.Try) statement);
      case THROW_STATEMENT -> throwValue((Stmt.Throw) statement);
      case RETURN_STATEMENT -> returnValue(((Stmt.Return) statement).value());
      case YIELD_STATEMENT -> yieldValue((Stmt.Yield) statement);
      default -> {}
    }
    code.dropEmptyStop();
  }

  void returnValue(@Nullable Expr value) {
    int mark = code.top();
    int operand = operandOrNull(value);
    // A frame must stay while its try block waits, and C keeps that of a file's top level too.
    if (value != null
        && isCall(value.unwrapped())
        && openTries == 0
        && function.scope.parent() != null
        && !function.scope.isGenerator()) {
      code.makeTailCall();
    }
    code.emit(Op.RETURN, 0, 0, operand);
    code.release(mark);
  }

  private static boolean isCall(Expr value) {
    if (value instanceof Expr.Chain chain) {
      List<Link> links = chain.links();
      return links.get(links.size() - 1) instanceof Link.Call;
    }
    return value.kind() == Kind.RAW_CALL;
  }

  private void yieldValue(Stmt.Yield statement) {
    int mark = code.top();
    int operand = operandOrNull(statement.value());
    if (function.unit.dialect().has(Behaviour.YIELD_DETACHES_CAPTURES)) {
      function.variables.detachCells();
    }
    code.at(statement.start()).emit(Op.YIELD, mark, 0, operand);
    code.release(mark);
  }

  private void throwValue(Stmt.Throw statement) {
    int mark = code.top();
    int operand = function.expressions.operand(statement.value());
    code.at(statement.start()).emit(Op.THROW, 0, 0, operand);
    code.release(mark);
  }

  private int operandOrNull(@Nullable Expr value) {
    return value == null ? code.constant(Null.NULL) : function.expressions.operand(value);
  }

  private void branches(Stmt.If statement) {
    function.declarations.hoistLeakingLocals(statement);
    List<Stmt.If.Branch> branches = statement.branches();
    Stmt otherwise = statement.otherwise();
    Label end = new Label();
    for (int i = 0; i < branches.size(); i++) {
      Stmt.If.Branch branch = branches.get(i);
      Label next = new Label();
      if (i > 0) {
        code.beginStatement(branch.start());
      }
      function.operations.jumpIf(false, branch.condition(), next);
      compileScoped(branch.body());
      code.dropEmptyStop();
      if (otherwise != null || i < branches.size() - 1) {
        code.jump(end);
      }
      code.place(next);
    }
    if (otherwise != null) {
      compileScoped(otherwise);
    }
    code.place(end);
  }

  private void tryCatch(Stmt.Try statement) {
    function.declarations.hoistLeakingLocals(statement);
    code.dropEmptyStop();
    int start = code.position();
    openTries++;
    compileScoped(statement.body());
    openTries--;
    int end = code.position();
    Label after = new Label();
    code.jump(after);

    int register = code.allocate();
    function.handlers.add(new Prototype.Handler(start, end, code.position(), register));
    function.variables.declare(function.variables.declaredBy(statement.variable()), register);
    compile(Objects.requireNonNull(statement.handler()));
    function.variables.closeScope(register);
    code.place(after);
  }
}
