package dev.scurry.syntax;

import dev.scurry.syntax.traits.Syntax;

/** Locals, constants, functions, classes, and the members of tables and classes. */
final class DeclarationGrammar {
  private final Parser p;

  DeclarationGrammar(Parser parser) {
    this.p = parser;
  }

  Kind local() {
    p.bump();
    if (p.at(Kind.FUNCTION)) {
      if (!p.dialect.has(Syntax.LOCAL_FUNCTIONS)) {
        p.error(Foreign.LOCAL_FUNCTION, Parser.EXPECTED_NAME);
      }
      p.needs(Shape.NEEDS_3_0);
      p.bump();
      p.expectName();
      signatureAndBody();
      return Kind.LOCAL_FUNCTION;
    }
    do {
      int mark = p.mark();
      p.expectName();
      if (p.accept(Kind.ASSIGN)) {
        p.expressions.expression();
      }
      p.finish(mark, Kind.VARIABLE);
    } while (p.accept(Kind.COMMA));
    return Kind.LOCAL_DECLARATION;
  }

  void constant() {
    p.bump();
    p.expectName();
    p.expect(Kind.ASSIGN);
    scalar();
  }

  Kind enumDeclaration() {
    p.bump();
    p.expectName();
    int opener = p.start();
    if (p.expect(Kind.LEFT_BRACE)) {
      while (p.inList(opener, Kind.RIGHT_BRACE)) {
        if (!p.reuseItems(Kind.ENUM_DECLARATION, opener)) {
          enumMember();
        }
      }
      p.close(opener, Kind.RIGHT_BRACE, Parser.EXPECTED_NAME);
    }
    return Kind.ENUM_DECLARATION;
  }

  private void enumMember() {
    if (!p.atName()) {
      p.skip("expected a name", Parser.EXPECTED_NAME);
      return;
    }
    int mark = p.mark();
    p.expectName();
    if (p.accept(Kind.ASSIGN)) {
      scalar();
    }
    p.accept(Kind.COMMA);
    p.finish(mark, Kind.ENUM_MEMBER);
  }

  private void scalar() {
    int mark = p.mark();
    boolean negative = p.accept(Kind.MINUS);
    boolean isBoolean = !negative && (p.at(Kind.TRUE) || p.at(Kind.FALSE));
    if (p.at(Kind.INTEGER) || p.at(Kind.FLOAT) || (p.at(Kind.STRING) && !negative)) {
      p.bump();
    } else if (p.atPlaceholder()) {
      p.bumpAs(Kind.NAME);
    } else if (isBoolean) {
      if (!p.dialect.has(Syntax.BOOLEAN_CONSTANTS)) {
        p.error(Foreign.BOOLEAN_CONSTANT, expectedScalar(false));
      }
      p.needs(Shape.NEEDS_3_1);
      p.bump();
    } else {
      p.missing("expected a number or a string literal", expectedScalar(negative));
      p.expressions.expression();
    }
    if (negative) {
      p.finish(mark, Kind.UNARY);
    }
  }

  private String expectedScalar(boolean negative) {
    if (p.dialect.has(Syntax.PROOFREAD_MESSAGES)) {
      return "scalar expected : integer, float" + (negative ? "" : ", or string");
    }
    return "scalar expected : integer,float" + (negative ? "" : " or string");
  }

  // Functions

  Kind functionDeclaration() {
    p.bump();
    do {
      p.expectName();
    } while (p.accept(Kind.DOUBLE_COLON) || acceptDotInName());
    signatureAndBody();
    return Kind.FUNCTION_DECLARATION;
  }

  private boolean acceptDotInName() {
    if (p.at(Kind.DOT)) {
      p.error("the parts of a function's name are joined by '::'", "expected '('");
    }
    return p.accept(Kind.DOT);
  }

  void signatureAndBody() {
    boolean hasSignature = signature();
    boolean mayLackBody = !hasSignature || p.options.mode() == ParseOptions.Mode.DECLARATIONS;
    if (p.at(Kind.LEFT_BRACE) || !(mayLackBody || p.last().has(Shape.HAS_ERRORS))) {
      p.statements.body();
    }
  }

  /** Everything between a function's name and its body. False if there are no parameters. */
  boolean signature() {
    if (p.at(Kind.LEFT_BRACKET)) {
      if (!p.dialect.has(Syntax.BOUND_FUNCTIONS)) {
        p.error(Foreign.BOUND_FUNCTION, "expected '('");
      }
      p.needs(Shape.NEEDS_3_2);
      p.expressions.bracketed(Kind.ENVIRONMENT);
    }
    if (!p.at(Kind.LEFT_PAREN)) {
      return p.expect(Kind.LEFT_PAREN);
    }
    parameters();
    if (p.at(Kind.COLON)) {
      freeVariables();
    }
    return true;
  }

  private void parameters() {
    int mark = p.mark();
    int opener = p.start();
    p.bump();
    boolean afterDefault = false;
    String compilerText = Parser.EXPECTED_NAME;
    while (p.inList(opener, Kind.RIGHT_PAREN)) {
      if (p.at(Kind.ELLIPSIS)) {
        if (afterDefault && p.options.mode() != ParseOptions.Mode.DECLARATIONS) {
          p.error(
              "a function with default values can't take '...'",
              "function with default parameters cannot have variable number of parameters");
        }
        p.bump();
        compilerText = "expected ')'";
        break;
      }
      if (!p.atName() && (!p.kind().isKeyword() || p.afterNewline())) {
        break;
      }
      afterDefault |= parameter(afterDefault);
      if (!p.accept(Kind.COMMA) && !p.at(Kind.RIGHT_PAREN)) {
        compilerText = "expected ')' or ','";
        if (!p.atName() || p.afterNewline()) {
          break;
        }
        p.unexpected("expected ',' or ')'", compilerText);
      }
    }
    p.close(opener, Kind.RIGHT_PAREN, compilerText);
    p.finish(mark, Kind.PARAMETERS);
  }

  /** Returns whether the parameter has a default value. */
  private boolean parameter(boolean needsDefault) {
    int mark = p.mark();
    p.expectName();
    boolean hasDefault = p.accept(Kind.ASSIGN);
    if (hasDefault) {
      p.expressions.expression();
    } else if (needsDefault) {
      p.errorInLast("this parameter needs a default value, as an earlier one has", "expected '='");
    }
    p.finish(mark, Kind.PARAMETER);
    return hasDefault;
  }

  private void freeVariables() {
    int mark = p.mark();
    if (p.dialect.hasLexicalClosures()) {
      if (p.peek() == Kind.LEFT_PAREN) {
        p.error(Foreign.FREE_VARIABLES, Parser.EXPECTED_EXPRESSION);
      } else {
        p.unexpected("expected the function's body", Parser.EXPECTED_EXPRESSION);
      }
    }
    p.bump();
    int opener = p.start();
    if (p.expect(Kind.LEFT_PAREN)) {
      boolean separated = true;
      while (separated && p.atName()) {
        p.expectName();
        separated = p.accept(Kind.COMMA);
      }
      p.close(opener, Kind.RIGHT_PAREN, separated ? Parser.EXPECTED_NAME : "expected ')' or ','");
    }
    p.finish(mark, Kind.FREE_VARIABLES);
  }

  // Classes and tables

  Kind classDeclaration() {
    p.bump();
    p.expressions.target("expected the name of the class", "invalid class name");
    classTail();
    return Kind.CLASS_DECLARATION;
  }

  /** Everything after a class's name. */
  void classTail() {
    int mark = p.mark();
    if (p.accept(Kind.EXTENDS)) {
      p.expressions.expression();
      p.finish(mark, Kind.EXTENDS_CLAUSE);
    }
    if (p.at(Kind.ATTRIBUTES_OPEN)) {
      members(Kind.ATTRIBUTES);
    }
    if (p.at(Kind.LEFT_BRACE)) {
      members(Kind.CLASS_BODY);
    } else {
      p.expect(Kind.LEFT_BRACE);
    }
  }

  /** A table, class body, attribute list or initializer, from its opening token on. */
  void members(Kind list) {
    p.enter();
    int mark = p.mark();
    int opener = p.start();
    Kind closer = list == Kind.ATTRIBUTES ? Kind.ATTRIBUTES_CLOSE : Kind.RIGHT_BRACE;
    p.bump();
    while (p.inList(opener, closer) && !p.at(Kind.RIGHT_BRACE)) {
      if (p.reuseItems(list, opener)) {
        continue;
      }
      if (atMember(list)) {
        member(list);
      } else {
        skipNonMember(list);
      }
    }
    p.close(opener, closer, Parser.EXPECTED_NAME);
    p.finish(mark, list);
    p.leave();
  }

  private boolean atMember(Kind list) {
    return switch (p.kind()) {
      case IDENTIFIER, CONSTRUCTOR, FUNCTION, LEFT_BRACKET, STRING -> true;
      case ATTRIBUTES_OPEN, STATIC -> list == Kind.CLASS_BODY;
      default -> p.kind().isKeyword() && p.peek() == Kind.ASSIGN;
    };
  }

  private void skipNonMember(Kind list) {
    if (list == Kind.INITIALIZER) {
      p.error(
          "in Squirrel 3.2 braces after a call hold slots to set, even on a new line;"
              + " to start a block, end the call with ';'",
          Parser.EXPECTED_NAME);
    }
    if (p.statements.atStatementKeyword() || p.at(Kind.LEFT_BRACE)) {
      int mark = p.mark();
      p.unexpected("expected a member", Parser.EXPECTED_NAME);
      p.statements.body();
      p.finish(mark, Kind.SKIPPED);
    } else if (p.at(Kind.COMMA) && list == Kind.CLASS_BODY) {
      p.skip("expected ';' or a line break between members", Parser.EXPECTED_NAME);
    } else if (p.at(Kind.SEMICOLON) && list != Kind.CLASS_BODY) {
      p.skip("expected ',' or a line break between slots", Parser.EXPECTED_NAME);
    } else {
      p.skip("expected a member", Parser.EXPECTED_NAME);
    }
  }

  private void member(Kind list) {
    int mark = p.mark();
    if (list == Kind.CLASS_BODY) {
      if (p.at(Kind.ATTRIBUTES_OPEN)) {
        members(Kind.ATTRIBUTES);
      }
      p.accept(Kind.STATIC);
    }
    Kind kind = Kind.SLOT;
    if (p.at(Kind.FUNCTION) || (p.at(Kind.CONSTRUCTOR) && list != Kind.INITIALIZER)) {
      kind = Kind.METHOD;
      method(list);
      if (list == Kind.TABLE && p.options.mode() == ParseOptions.Mode.DECLARATIONS) {
        // It stands for the body, in a table as elsewhere.
        p.accept(Kind.SEMICOLON);
      }
    } else if (p.at(Kind.LEFT_BRACKET)) {
      kind = Kind.COMPUTED_SLOT;
      int opener = p.start();
      p.bump();
      p.expressions.sequence();
      p.close(opener, Kind.RIGHT_BRACKET);
      slotValue(Kind.ASSIGN);
    } else if (p.at(Kind.STRING)) {
      kind = Kind.COMPUTED_SLOT;
      jsonSlot(list);
    } else {
      p.expectName();
      slotValue(Kind.ASSIGN);
    }
    p.accept(list == Kind.CLASS_BODY ? Kind.SEMICOLON : Kind.COMMA);
    p.finish(mark, kind);
  }

  private void method(Kind list) {
    if (list == Kind.INITIALIZER) {
      p.error("the braces after a call can hold only 'name = value'", Parser.EXPECTED_NAME);
    }
    p.accept(Kind.FUNCTION);
    p.expectName();
    signatureAndBody();
  }

  private void jsonSlot(Kind list) {
    if (list == Kind.CLASS_BODY || list == Kind.INITIALIZER) {
      p.error("only a table can have '\"key\": value'; write 'key = value'", Parser.EXPECTED_NAME);
    } else if (!p.dialect.has(Syntax.JSON_SLOTS)) {
      p.error(Foreign.JSON_SLOT, Parser.EXPECTED_NAME);
    }
    p.needs(Shape.NEEDS_3_0);
    p.bump();
    slotValue(Kind.COLON);
  }

  private void slotValue(Kind sign) {
    if (!p.expect(sign)) {
      boolean wrongSign = p.accept(Kind.ASSIGN) || p.accept(Kind.COLON) || p.accept(Kind.NEW_SLOT);
      if (!wrongSign && p.afterNewline()) {
        p.missingExpression("expected a value", Parser.EXPECTED_EXPRESSION);
        return;
      }
    }
    p.expressions.expression();
  }
}
