package dev.scurry.compiler;

import dev.scurry.runtime.Null;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Compiles the statements that {@code break} can leave. */
final class Loops {
  private final FunctionCompiler function;
  private final CodeBuffer code;
  private final Deque<Label> breaks = new ArrayDeque<>();
  private final Deque<Label> continues = new ArrayDeque<>();

  Loops(FunctionCompiler function) {
    this.function = function;
    code = function.code;
  }

  void breakOut() {
    code.jump(breaks.element());
  }

  void continueLoop() {
    code.jump(continues.element());
  }

  void whileLoop(Stmt.While loop) {
    Label exit = new Label();
    int start = code.position();
    function.operations.jumpIf(false, loop.condition(), exit);
    body(loop.body(), exit);
    repeat(loop, start, exit);
  }

  void doLoop(Stmt.DoWhile loop) {
    Label exit = new Label();
    int start = code.position();
    body(loop.body(), exit);
    code.stop(loop.condition().start());
    function.operations.jumpIf(false, loop.condition(), exit);
    repeat(loop, start, exit);
  }

  void forLoop(Stmt.For loop) {
    int mark = code.top();
    Stmt initializer = loop.initializer();
    if (initializer != null) {
      function.statements.compile(initializer);
    }
    Label exit = new Label();
    int start = code.position();
    Expr condition = loop.condition();
    if (condition != null) {
      code.stop(condition.start());
      function.operations.jumpIf(false, condition, exit);
    }
    body(loop.body(), exit);
    Expr update = loop.update();
    if (update != null) {
      code.stop(update.start());
      function.expressions.discard(update);
    }
    repeat(loop, start, exit);
    function.variables.closeScope(mark);
  }

  void foreachLoop(Stmt.Foreach loop) {
    int mark = code.top();
    int container = function.expressions.register(loop.container());
    int key = code.allocate();
    int value = code.allocate();
    int position = code.allocate();
    code.move(position, code.constant(Null.NULL));
    code.move(key, position);
    code.move(value, position);
    Place keyCell = declareLoopVariable(loop.key(), key);
    Place valueCell = declareLoopVariable(loop.value(), value);
    function.variables.declareImplicit("@ITERATOR@", position);

    Label exit = new Label();
    int start = code.position();
    code.stop(loop.container().start());
    code.jump(Op.NEXT, container, key, exit);
    keyCell.write(code, key);
    valueCell.write(code, value);
    body(loop.body(), exit);
    repeat(loop, start, exit);
    function.variables.closeScope(mark);
  }

  /** A captured variable gets one cell for the whole loop, so closures see its last value. */
  private Place declareLoopVariable(@Nullable Node name, int register) {
    if (name == null) {
      function.variables.declareImplicit("@INDEX@", register);
      return new Place.Register(register);
    }
    LocalVariable variable = function.variables.declaredBy(name);
    if (variable.isCaptured()) {
      function.variables.declareEmpty(variable);
    } else {
      function.variables.declare(variable, register);
    }
    return function.variables.placeOf(variable);
  }

  void switchCases(Stmt.Switch statement) {
    int mark = code.top();
    int subject = function.expressions.register(statement.subject());
    code.holdVariable(subject);
    Label exit = new Label();
    breaks.push(exit);
    Label nextTest = null;
    for (Stmt.Switch.Case clause : statement.cases()) {
      Label body = new Label();
      Expr value = clause.value();
      if (nextTest != null) {
        if (value != null) {
          code.jump(body);
        }
        code.place(nextTest);
      }
      int clauseMark = code.top();
      nextTest = new Label();
      if (value != null) {
        code.jump(Op.JUMP_IF_NOT_EQUAL, subject, function.expressions.operand(value), nextTest);
        code.release(clauseMark);
      }
      code.place(body);
      function.statements.compileAll(clause.statements());
      function.variables.closeScope(clauseMark);
    }
    if (nextTest != null) {
      code.place(nextTest);
    }
    code.place(breaks.pop());
    code.release(mark);
  }

  private void body(Stmt body, Label exit) {
    breaks.push(exit);
    continues.push(new Label());
    function.statements.compileScoped(body);
    code.place(continues.pop());
    breaks.pop();
  }

  private void repeat(Stmt loop, int start, Label exit) {
    code.at(loop.start()).emit(Op.LOOP, 0, 0, start);
    code.place(exit);
  }
}
