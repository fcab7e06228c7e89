package dev.scurry.syntax;

import dev.scurry.syntax.traits.Syntax;

/** Expressions. Each method leaves exactly one shape on the stack, if only a missing one. */
final class ExpressionGrammar {
  private static final String CANNOT_UPDATE = "can't '++' or '--' an expression";
  private static final String UPDATE_NEEDS_PLACE = "'++' and '--' need a variable or a slot";

  // Precedence, from the loosest.
  private static final int NONE = 0;
  private static final int OR = 1;
  private static final int AND = 2;
  private static final int LOOSE_IN = 3;
  private static final int BIT_OR = 4;
  private static final int BIT_XOR = 5;
  private static final int BIT_AND = 6;
  private static final int EQUALITY = 7;
  private static final int ORDERING = 8;
  private static final int SHIFT = 9;
  private static final int SUM = 10;
  private static final int PRODUCT = 11;

  private final Parser p;

  ExpressionGrammar(Parser parser) {
    this.p = parser;
  }

  boolean atStart() {
    return switch (p.kind()) {
      case IDENTIFIER, CONSTRUCTOR, DOUBLE_COLON, VARGV, LEFT_PAREN, LEFT_BRACKET -> true;
      case LEFT_BRACE, FUNCTION, AT, CLASS, RAWCALL, DELEGATE, DELETE -> true;
      case MINUS, BANG, TILDE, TYPEOF, RESUME, CLONE, PLUS_PLUS, MINUS_MINUS -> true;
      default -> p.kind().isExpression();
    };
  }

  /** Expressions joined by commas. */
  void sequence() {
    int mark = p.mark();
    expression();
    if (p.at(Kind.COMMA)) {
      while (p.accept(Kind.COMMA)) {
        expression();
      }
      p.finish(mark, Kind.SEQUENCE);
    }
  }

  void expression() {
    int mark = p.mark();
    binary(OR);
    if (!p.at(Kind.QUESTION)) {
      assignment(mark);
      return;
    }
    p.enter();
    while (p.accept(Kind.QUESTION)) {
      expression();
      if (p.expect(Kind.COLON)) {
        int otherwise = p.mark();
        binary(OR);
        assignment(otherwise);
      } else {
        p.missingExpression("expected a value", Parser.EXPECTED_EXPRESSION);
      }
      if (p.last().kind == Kind.ASSIGNMENT) {
        break;
      }
    }
    p.finish(mark, Kind.CONDITIONAL);
    p.leave();
  }

  /** If an assignment operator follows, makes the shape at the mark its target. */
  private void assignment(int mark) {
    if (!p.kind().isAssignmentOperator()) {
      return;
    }
    if (p.last().kind == Kind.BASE && p.dialect.has(Syntax.PROTECTED_BASE)) {
      p.errorInLast("'base' can't be assigned", "'base' cannot be modified");
    } else if (!isPlace(p.last()) && !passesForLocal(p.last())) {
      String hint = p.at(Kind.NEW_SLOT) ? "; to compare with a negative number, write '< -'" : "";
      p.errorInLast("only a variable or a slot can be assigned" + hint, "can't assign expression");
    }
    p.enter();
    p.bump();
    expression();
    p.finish(mark, Kind.ASSIGNMENT);
    p.leave();
  }

  /** Older C compilers take an operation for one of its operands. Binding checks that name. */
  private boolean passesForLocal(Shape target) {
    if (target.kind != Kind.BINARY
        || !p.at(Kind.ASSIGN)
        || !p.dialect.has(Syntax.ASSIGNABLE_OPERATIONS)) {
      return false;
    }
    Shape operand = target;
    while (operand.kind == Kind.BINARY) {
      operand =
          p.dialect.has(Syntax.FIRST_OPERAND_DECIDES) ? operand.children[0] : operand.lastChild();
    }
    return operand.kind == Kind.NAME;
  }

  /** Whether the expression names something that can be written. */
  private static boolean isPlace(Shape shape) {
    if (shape.kind != Kind.CHAIN) {
      return shape.kind == Kind.NAME || shape.kind == Kind.THIS || shape.kind == Kind.ROOT_ACCESS;
    }
    Kind link = shape.lastChild().kind;
    boolean memberOfBase = shape.children.length == 2 && shape.children[0].kind == Kind.BASE;
    return (link == Kind.MEMBER_ACCESS || link == Kind.INDEX) && !memberOfBase;
  }

  /** The operand of a prefix {@code ++}. Unchecked, a call's result can be one. */
  private void updated() {
    chain();
    boolean isCall = p.last().kind == Kind.CHAIN && p.last().lastChild().kind == Kind.CALL;
    if (!isCall || p.dialect.has(Syntax.CHECKED_UPDATES)) {
      checkTarget(UPDATE_NEEDS_PLACE, CANNOT_UPDATE);
    }
  }

  /** The operand of {@code class} or {@code delete}. */
  void target(String message, String compilerText) {
    chain();
    checkTarget(message, compilerText);
  }

  private void checkTarget(String message, String compilerText) {
    Shape target = p.last();
    Shape access = target.kind == Kind.CHAIN ? target.lastChild() : target;
    if (target.kind == Kind.POSTFIX_UPDATE) {
      p.errorInLast(message, CANNOT_UPDATE);
    } else if (!isPlace(target)) {
      p.errorInLast(message, compilerText);
    } else if (!access.kind.isToken()
        && access.kind != Kind.INDEX
        && access.lastChild().kind == Kind.PARENT) {
      reportParentAsTarget();
    }
  }

  private void binary(int loosest) {
    int mark = p.mark();
    chain();
    for (int level = precedence(); level >= loosest; level = precedence()) {
      p.enter();
      while (precedence() == level) {
        if (p.at(Kind.THREE_WAY) && !p.dialect.has(Syntax.THREE_WAY_COMPARISON)) {
          p.error(Foreign.THREE_WAY, Parser.EXPECTED_EXPRESSION);
        }
        p.bump();
        binary(level + 1);
      }
      p.finish(mark, Kind.BINARY);
      p.leave();
    }
  }

  private int precedence() {
    return switch (p.kind()) {
      case OR_OR -> OR;
      case AND_AND -> AND;
      case IN, INSTANCEOF -> p.dialect.has(Syntax.IN_RANKS_WITH_ORDERING) ? ORDERING : LOOSE_IN;
      case PIPE -> BIT_OR;
      case CARET -> BIT_XOR;
      case AMPERSAND -> BIT_AND;
      case EQUAL, NOT_EQUAL, THREE_WAY -> EQUALITY;
      case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
          p.dialect.has(Syntax.ORDERING_RANKS_ABOVE_EQUALITY) ? ORDERING : EQUALITY;
      case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> SHIFT;
      case PLUS, MINUS -> SUM;
      case STAR, SLASH, PERCENT -> PRODUCT;
      default -> NONE;
    };
  }

  private void chain() {
    int mark = p.mark();
    if (!primary()) {
      return;
    }
    boolean linked = false;
    while (link()) {
      linked = true;
    }
    if (p.at(Kind.LEFT_BRACKET)) {
      p.error(
          "a line can't start with '[' here: end the previous line with ';' or ',', or join them",
          (p.dialect.has(Syntax.PROOFREAD_MESSAGES) ? "cannot break" : "cannot brake")
              + " deref/or comma needed after [exp]=exp slot declaration");
      linked = true;
    }
    if (linked) {
      p.finish(mark, Kind.CHAIN);
    }
    if ((p.at(Kind.PLUS_PLUS) || p.at(Kind.MINUS_MINUS)) && !p.afterNewline()) {
      postfixUpdate(mark);
    }
  }

  private boolean link() {
    int mark = p.mark();
    Kind previous = p.last().kind;
    if (p.accept(Kind.DOT)) {
      memberName();
      p.finish(mark, Kind.MEMBER_ACCESS);
    } else if (p.at(Kind.LEFT_PAREN)) {
      arguments();
    } else if (p.at(Kind.LEFT_BRACKET) && !p.afterNewline()) {
      bracketed(Kind.INDEX);
    } else if (p.at(Kind.LEFT_BRACE)
        && (previous == Kind.CALL || previous == Kind.RAW_CALL)
        && p.dialect.has(Syntax.POST_CALL_INITIALIZER)
        && !p.last().has(Shape.HAS_ERRORS)
        && !p.atBodyOfUnclosedHeader()) {
      p.needs(Shape.NEEDS_3_2);
      p.declarations.members(Kind.INITIALIZER);
    } else {
      return false;
    }
    return true;
  }

  private void postfixUpdate(int mark) {
    boolean isPlace = isPlace(p.last());
    if (!isPlace && !p.dialect.has(Syntax.CHECKED_UPDATES)) {
      return;
    }
    p.bump();
    if (!isPlace) {
      p.errorInLast(UPDATE_NEEDS_PLACE, CANNOT_UPDATE);
    }
    p.finish(mark, Kind.POSTFIX_UPDATE);
  }

  private void memberName() {
    if (!p.accept(Kind.PARENT)) {
      p.expectName();
    } else if (p.kind().isAssignmentOperator()
        || p.at(Kind.LEFT_PAREN)
        || p.at(Kind.PLUS_PLUS)
        || p.at(Kind.MINUS_MINUS)) {
      reportParentAsTarget();
    }
  }

  private void reportParentAsTarget() {
    p.errorInLast(
        "'parent' is a keyword in Squirrel 2.2 (not in 3), and can only be read",
        "parent cannot be set");
  }

  /** {@code [expression]}, as a node of that kind. */
  void bracketed(Kind kind) {
    int mark = p.mark();
    bracketedExpression();
    p.finish(mark, kind);
  }

  private void bracketedExpression() {
    p.enter();
    int opener = p.start();
    p.bump();
    expression();
    p.close(opener, Kind.RIGHT_BRACKET);
    p.leave();
  }

  /** Returns the number of arguments. As in an array, the commas between them are optional. */
  private int arguments() {
    p.enter();
    int mark = p.mark();
    int opener = p.start();
    int count = 0;
    p.bump();
    while (p.inList(opener, Kind.RIGHT_PAREN) && !atEndOfExpressions()) {
      element();
      count++;
      if (p.accept(Kind.COMMA) && p.at(Kind.RIGHT_PAREN)) {
        p.errorInLast("expected an argument after ','", "expression expected, found ')'");
      }
    }
    p.close(opener, Kind.RIGHT_PAREN, Parser.EXPECTED_EXPRESSION);
    p.finish(mark, Kind.CALL);
    p.leave();
    return count;
  }

  private void arrayElements() {
    int opener = p.start();
    p.bump();
    while (p.inList(opener, Kind.RIGHT_BRACKET) && !atEndOfExpressions()) {
      if (!p.reuseItems(Kind.ARRAY, opener)) {
        element();
      }
      p.accept(Kind.COMMA);
    }
    p.close(opener, Kind.RIGHT_BRACKET, Parser.EXPECTED_EXPRESSION);
  }

  private void element() {
    if (atStart() || p.at(Kind.COMMA)) {
      expression();
    } else {
      p.skip("expected an expression", Parser.EXPECTED_EXPRESSION);
    }
  }

  /** Whether the token belongs to something around a list of expressions. */
  private boolean atEndOfExpressions() {
    return switch (p.kind()) {
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, SEMICOLON -> true;
      default -> p.statements.atStatementKeyword();
    };
  }

  /** Returns false if there is no expression here. */
  private boolean primary() {
    if (p.atName()) {
      p.bumpAs(Kind.NAME);
    } else if (p.kind().isExpression()) {
      p.bump();
    } else if (p.at(Kind.LEFT_BRACE)) {
      p.declarations.members(Kind.TABLE);
    } else if (atStart()) {
      p.enter();
      int mark = p.mark();
      p.finish(mark, compoundPrimary());
      p.leave();
    } else {
      p.missingExpression("expected an expression", Parser.EXPECTED_EXPRESSION);
      return false;
    }
    return true;
  }

  private Kind compoundPrimary() {
    if (p.at(Kind.LEFT_BRACKET)) {
      arrayElements();
      return Kind.ARRAY;
    }
    Kind first = p.kind();
    int start = p.start();
    p.bump();
    return switch (first) {
      case DOUBLE_COLON -> {
        memberName();
        yield Kind.ROOT_ACCESS;
      }
      case LEFT_PAREN -> {
        sequence();
        p.close(start, Kind.RIGHT_PAREN);
        yield Kind.PARENTHESIZED;
      }
      case FUNCTION -> functionExpression();
      case AT -> {
        p.declarations.signature();
        expression();
        yield Kind.LAMBDA;
      }
      case CLASS -> {
        p.declarations.classTail();
        yield Kind.CLASS_EXPRESSION;
      }
      case PLUS_PLUS, MINUS_MINUS -> {
        updated();
        yield Kind.PREFIX_UPDATE;
      }
      case DELETE -> {
        target("only a slot can be deleted", "can't delete an expression");
        yield Kind.DELETION;
      }
      case VARGV -> vararg();
      case RAWCALL -> rawCall();
      case DELEGATE -> delegation();
      default -> unary(first);
    };
  }

  private Kind functionExpression() {
    if (p.atName()) {
      p.skip("expected '(', as a function in an expression has no name", "expected '('");
    }
    p.declarations.signatureAndBody();
    return Kind.FUNCTION_EXPRESSION;
  }

  private Kind unary(Kind operator) {
    boolean signsNumber =
        (p.at(Kind.INTEGER) && (operator == Kind.MINUS || operator == Kind.TILDE))
            || (p.at(Kind.FLOAT) && operator == Kind.MINUS);
    if (signsNumber && p.dialect.has(Syntax.SIGNED_LITERALS)) {
      p.bump();
    } else {
      chain();
    }
    return Kind.UNARY;
  }

  private Kind vararg() {
    if (p.at(Kind.LEFT_BRACKET)) {
      bracketedExpression();
    } else {
      p.errorInLast(Foreign.VARARGS_ARRAY.message(p.dialect), "expected '['");
      p.missingExpression("expected '['", "expected '['");
    }
    return Kind.VARARG;
  }

  private Kind rawCall() {
    if (!p.at(Kind.LEFT_PAREN)) {
      p.expect(Kind.LEFT_PAREN);
    } else if (arguments() < 2) {
      p.errorInLast(
          "'rawcall' needs a function and its 'this'",
          "rawcall requires at least 2 parameters (callee and this)");
    }
    return Kind.RAW_CALL;
  }

  private Kind delegation() {
    sequence();
    p.expect(Kind.COLON);
    sequence();
    return Kind.DELEGATION;
  }
}
