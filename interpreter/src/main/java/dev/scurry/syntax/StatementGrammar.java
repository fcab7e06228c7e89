package dev.scurry.syntax;

import dev.scurry.syntax.traits.Syntax;

/** Statements, and the rules for where one ends. */
final class StatementGrammar {
  private static final String EXPECTED_END = "end of statement expected (; or lf)";

  /** What must follow a statement. It depends on where the statement stands. */
  private enum Ending {
    /** The body of a loop or function leaves the matter to the statement around it. */
    NONE,
    /** A semicolon or line break, unless the statement ends with a brace or semicolon. */
    USUAL,
    /** The same, except that a semicolon inside the statement does not count. */
    UNLESS_BRACE,
    /** A semicolon or line break, unless {@code else} follows. */
    UNLESS_ELSE,
    ALWAYS
  }

  private final Parser p;

  StatementGrammar(Parser parser) {
    this.p = parser;
  }

  void file() {
    Ending ending =
        p.dialect.has(Syntax.SHARED_TOP_LEVEL_SEMICOLON) ? Ending.USUAL : Ending.UNLESS_BRACE;
    while (!p.at(Kind.END_OF_FILE)) {
      item(Kind.FILE, Parser.NO_OPENER, ending);
    }
  }

  void loneExpression() {
    int mark = p.mark();
    p.expressions.sequence();
    p.accept(Kind.SEMICOLON);
    p.finish(mark, Kind.EXPRESSION_STATEMENT);
    while (!p.at(Kind.END_OF_FILE)) {
      p.skip("expected the end of the expression", EXPECTED_END);
    }
  }

  /** The body of a loop, function, {@code try} or {@code catch}. */
  void body() {
    statement(Ending.NONE);
  }

  private void item(Kind list, int opener, Ending ending) {
    if (p.reuseItems(list, opener)) {
      return;
    }
    if (atStatement()) {
      statement(ending);
    } else if (p.at(Kind.ELSE)) {
      p.error("this 'else' has no 'if'; look for a stray ';'", Parser.EXPECTED_EXPRESSION);
      p.skip("expected a statement", Parser.EXPECTED_EXPRESSION);
    } else {
      boolean endsBlock = list == Kind.BLOCK && atCaseLabel();
      p.skip("expected a statement", endsBlock ? "expected '}'" : Parser.EXPECTED_EXPRESSION);
    }
  }

  private boolean atStatement() {
    return p.at(Kind.SEMICOLON) || atStatementKeyword() || p.expressions.atStart();
  }

  /** Whether the token starts a statement and can't start an expression. */
  boolean atStatementKeyword() {
    return switch (p.kind()) {
      case IF, WHILE, DO, FOR, FOREACH, SWITCH, LOCAL, RETURN, YIELD -> true;
      case BREAK, CONTINUE, ENUM, CONST, TRY, THROW -> true;
      default -> false;
    };
  }

  private boolean atCaseLabel() {
    return p.at(Kind.CASE) || p.at(Kind.DEFAULT);
  }

  private void statement(Ending ending) {
    p.enter();
    int mark = p.mark();
    Kind kind = unendedStatement();
    end(ending);
    p.finish(mark, kind);
    p.leave();
  }

  private Kind unendedStatement() {
    return switch (p.kind()) {
      case SEMICOLON -> oneToken(Kind.EMPTY_STATEMENT);
      case BREAK -> oneToken(Kind.BREAK_STATEMENT);
      case CONTINUE -> oneToken(Kind.CONTINUE_STATEMENT);
      case LEFT_BRACE -> block();
      case IF -> ifStatement();
      case WHILE -> whileStatement();
      case DO -> doStatement();
      case FOR -> forStatement();
      case FOREACH -> foreachStatement();
      case SWITCH -> switchStatement();
      case TRY -> tryStatement();
      case RETURN -> withOptionalValue(Kind.RETURN_STATEMENT);
      case YIELD -> withOptionalValue(Kind.YIELD_STATEMENT);
      case LOCAL -> p.declarations.local();
      case FUNCTION -> p.declarations.functionDeclaration();
      case CLASS -> p.declarations.classDeclaration();
      case ENUM -> p.declarations.enumDeclaration();
      case CONST -> {
        p.declarations.constant();
        end(Ending.ALWAYS);
        yield Kind.CONST_DECLARATION;
      }
      case THROW -> {
        p.bump();
        p.expressions.sequence();
        yield Kind.THROW_STATEMENT;
      }
      default -> {
        p.expressions.sequence();
        yield Kind.EXPRESSION_STATEMENT;
      }
    };
  }

  private void end(Ending ending) {
    boolean ended =
        switch (ending) {
          case NONE -> true;
          case USUAL -> p.follows('}') || p.follows(';');
          case UNLESS_BRACE -> p.follows('}');
          case UNLESS_ELSE -> p.at(Kind.ELSE);
          case ALWAYS -> false;
        };
    if (!ended && !p.accept(Kind.SEMICOLON) && !atEnd()) {
      reportUnended(ending);
    }
  }

  boolean atEnd() {
    return p.afterNewline()
        || p.at(Kind.SEMICOLON)
        || p.at(Kind.RIGHT_BRACE)
        || p.at(Kind.END_OF_FILE);
  }

  private void reportUnended(Ending ending) {
    if (p.at(Kind.ELSE) && !p.dialect.has(Syntax.BARE_ELSE)) {
      p.error(Foreign.BARE_ELSE, EXPECTED_END);
    } else if (p.follows("delegate")) {
      p.errorInLast(Foreign.DELEGATION.message(p.dialect), EXPECTED_END);
    } else if (p.at(Kind.LEFT_BRACE)
        && p.follows(')')
        && !p.dialect.has(Syntax.POST_CALL_INITIALIZER)) {
      p.error(Foreign.INITIALIZER, EXPECTED_END);
    } else if (atStatement() && (p.follows(';') || p.follows('}'))) {
      boolean topLevel = ending == Ending.UNLESS_BRACE;
      p.error(topLevel ? Foreign.SHARED_SEMICOLON : Foreign.STATEMENT_AFTER_IF, EXPECTED_END);
    } else {
      p.unexpected("expected ';' or a line break", EXPECTED_END);
    }
  }

  private Kind oneToken(Kind kind) {
    p.bump();
    return kind;
  }

  private Kind withOptionalValue(Kind kind) {
    p.bump();
    if (!atEnd()) {
      p.expressions.sequence();
    }
    return kind;
  }

  private Kind block() {
    int opener = p.start();
    p.bump();
    while (p.inList(opener, Kind.RIGHT_BRACE)) {
      item(Kind.BLOCK, opener, Ending.USUAL);
    }
    p.close(opener, Kind.RIGHT_BRACE, Parser.EXPECTED_EXPRESSION);
    return Kind.BLOCK;
  }

  private Kind ifStatement() {
    int links = 0;
    while (true) {
      int mark = p.mark();
      p.bump();
      condition();
      branchBody(Ending.UNLESS_ELSE);
      p.finish(mark, Kind.BRANCH);
      if (!p.accept(Kind.ELSE)) {
        break;
      }
      if (!p.at(Kind.IF)) {
        branchBody(afterElse());
        break;
      }
      links++;
    }
    // To the C compiler each `else if` is a statement within the last, and each has an ending.
    for (int i = 0; i < links; i++) {
      end(p.dialect.has(Syntax.BARE_ELSE) ? afterElse() : Ending.USUAL);
    }
    return Kind.IF_STATEMENT;
  }

  private Ending afterElse() {
    return p.dialect.has(Syntax.BLOCK_ENDS_ELSE) ? Ending.UNLESS_BRACE : Ending.ALWAYS;
  }

  private void branchBody(Ending withBareElse) {
    if (p.dialect.has(Syntax.BARE_ELSE)) {
      statement(withBareElse);
    } else {
      statement(p.at(Kind.LEFT_BRACE) ? Ending.NONE : Ending.USUAL);
    }
  }

  private void condition() {
    int opener = openHeader();
    p.expressions.sequence();
    closeHeader(opener);
  }

  private int openHeader() {
    int opener = p.start();
    p.header = p.expect(Kind.LEFT_PAREN) ? opener : Parser.NO_OPENER;
    return p.header;
  }

  private void closeHeader(int opener) {
    p.header = Parser.NO_OPENER;
    if (opener != Parser.NO_OPENER) {
      p.close(opener, Kind.RIGHT_PAREN);
    } else {
      p.accept(Kind.RIGHT_PAREN);
    }
  }

  private Kind whileStatement() {
    p.bump();
    condition();
    body();
    return Kind.WHILE_STATEMENT;
  }

  private Kind doStatement() {
    p.bump();
    body();
    p.expect(Kind.WHILE);
    condition();
    return Kind.DO_STATEMENT;
  }

  private Kind forStatement() {
    p.bump();
    int opener = openHeader();
    int mark = p.mark();
    if (p.at(Kind.LOCAL)) {
      p.enter();
      p.finish(mark, p.declarations.local());
      p.leave();
    } else if (!p.at(Kind.SEMICOLON)) {
      p.expressions.sequence();
      p.finish(mark, Kind.EXPRESSION_STATEMENT);
    }
    if (p.expect(Kind.SEMICOLON) && !p.at(Kind.SEMICOLON)) {
      p.expressions.sequence();
    }
    if (p.expect(Kind.SEMICOLON) && !p.at(Kind.RIGHT_PAREN)) {
      p.expressions.sequence();
    }
    closeHeader(opener);
    body();
    return Kind.FOR_STATEMENT;
  }

  private Kind foreachStatement() {
    p.bump();
    int opener = openHeader();
    loopVariable();
    if (p.accept(Kind.COMMA)) {
      loopVariable();
    }
    p.expect(Kind.IN);
    p.expressions.expression();
    closeHeader(opener);
    body();
    return Kind.FOREACH_STATEMENT;
  }

  private void loopVariable() {
    if (p.at(Kind.LOCAL)) {
      p.skip("expected a name, which 'foreach' declares itself", Parser.EXPECTED_NAME);
    }
    if (p.at(Kind.IN)) {
      p.unexpected("expected a name", Parser.EXPECTED_NAME);
    } else {
      p.expectName();
    }
  }

  private Kind switchStatement() {
    p.bump();
    condition();
    int opener = p.start();
    if (!p.expect(Kind.LEFT_BRACE)) {
      return Kind.SWITCH_STATEMENT;
    }
    boolean afterDefault = false;
    String atEndOfFile = "expected '}'";
    while (p.inList(opener, Kind.RIGHT_BRACE)) {
      if (!atCaseLabel()) {
        p.unexpected("expected 'case' or 'default'", "expected '}'");
      } else if (afterDefault) {
        p.error("'default' must be the last label of a 'switch'", "expected '}'");
      }
      afterDefault = p.at(Kind.DEFAULT);
      caseClause(opener);
      atEndOfFile = Parser.EXPECTED_EXPRESSION;
    }
    p.close(opener, Kind.RIGHT_BRACE, atEndOfFile);
    return Kind.SWITCH_STATEMENT;
  }

  private void caseClause(int opener) {
    int mark = p.mark();
    if (p.accept(Kind.CASE)) {
      p.expressions.expression();
      p.expect(Kind.COLON);
    } else if (p.accept(Kind.DEFAULT)) {
      p.expect(Kind.COLON);
    }
    while (p.inList(opener, Kind.RIGHT_BRACE) && !atCaseLabel()) {
      item(Kind.CASE_CLAUSE, opener, Ending.USUAL);
    }
    p.finish(mark, Kind.CASE_CLAUSE);
  }

  private Kind tryStatement() {
    p.bump();
    body();
    int mark = p.mark();
    if (p.expect(Kind.CATCH)) {
      int opener = openHeader();
      p.expectName();
      closeHeader(opener);
      body();
      p.finish(mark, Kind.CATCH_CLAUSE);
    }
    return Kind.TRY_STATEMENT;
  }
}
