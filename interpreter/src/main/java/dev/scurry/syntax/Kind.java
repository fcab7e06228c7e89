package dev.scurry.syntax;

import dev.scurry.syntax.traits.Syntax;

/** What a token or node is. The constants stand in groups, which the predicates rely on. */
public enum Kind {
  END_OF_FILE,
  /** Characters that are no token. */
  BAD_TOKEN,
  /** A name that is declared, or that names a member. Compare {@link #NAME}. */
  IDENTIFIER,

  LEFT_PAREN("("),
  RIGHT_PAREN(")"),
  LEFT_BRACKET("["),
  RIGHT_BRACKET("]"),
  LEFT_BRACE("{"),
  RIGHT_BRACE("}"),
  ATTRIBUTES_OPEN("</"),
  ATTRIBUTES_CLOSE("/>"),
  COMMA(","),
  SEMICOLON(";"),
  DOT("."),
  ELLIPSIS("..."),
  COLON(":"),
  DOUBLE_COLON("::"),
  QUESTION("?"),
  AT("@"),
  ASSIGN("="),
  NEW_SLOT("<-"),
  PLUS_ASSIGN("+="),
  MINUS_ASSIGN("-="),
  STAR_ASSIGN("*="),
  SLASH_ASSIGN("/="),
  PERCENT_ASSIGN("%="),
  OR_OR("||"),
  AND_AND("&&"),
  PIPE("|"),
  CARET("^"),
  AMPERSAND("&"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  THREE_WAY("<=>"),
  LESS("<"),
  LESS_EQUAL("<="),
  GREATER(">"),
  GREATER_EQUAL(">="),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  UNSIGNED_SHIFT_RIGHT(">>>"),
  PLUS("+"),
  MINUS("-"),
  STAR("*"),
  SLASH("/"),
  PERCENT("%"),
  BANG("!"),
  TILDE("~"),
  PLUS_PLUS("++"),
  MINUS_MINUS("--"),

  BREAK("break"),
  CASE("case"),
  CATCH("catch"),
  CLASS("class"),
  CLONE("clone"),
  CONST("const"),
  CONSTRUCTOR("constructor"),
  CONTINUE("continue"),
  DEFAULT("default"),
  DELEGATE("delegate"),
  DELETE("delete"),
  DO("do"),
  ELSE("else"),
  ENUM("enum"),
  EXTENDS("extends"),
  FOR("for"),
  FOREACH("foreach"),
  FUNCTION("function"),
  IF("if"),
  IN("in"),
  INSTANCEOF("instanceof"),
  LOCAL("local"),
  RAWCALL("rawcall"),
  RESUME("resume"),
  RETURN("return"),
  STATIC("static"),
  SWITCH("switch"),
  THROW("throw"),
  TRY("try"),
  TYPEOF("typeof"),
  VARGV("vargv"),
  WHILE("while"),
  YIELD("yield"),

  // Tokens that are whole expressions.
  BASE("base"),
  FALSE("false"),
  NULL("null"),
  PARENT("parent"),
  THIS("this"),
  TRUE("true"),
  VARGC("vargc"),
  FILE_KEYWORD("__FILE__"),
  LINE_KEYWORD("__LINE__"),
  /** A name that is looked up: a local, a constant or a slot. */
  NAME,
  /** Also a character literal. */
  INTEGER,
  FLOAT,
  STRING,
  /** Stands, with no width, where an expression should be. */
  MISSING,

  // Expressions. Chains are flat, so that their length adds nothing to the height of the tree.
  /** {@code ::name} */
  ROOT_ACCESS,
  /** {@code vargv[i]} */
  VARARG,
  /** {@code (a)} */
  PARENTHESIZED,
  /** {@code [a, b]} */
  ARRAY,
  /** {@code { a = 1 }} */
  TABLE,
  /** {@code function(a) {}} */
  FUNCTION_EXPRESSION,
  /** {@code @(a) a} */
  LAMBDA,
  /** {@code class extends A {}} */
  CLASS_EXPRESSION,
  /** {@code rawcall(f, env, a)} */
  RAW_CALL,
  /** {@code delegate a : b} */
  DELEGATION,
  /** {@code a.b[c](d)} */
  CHAIN,
  /** {@code -a} */
  UNARY,
  /** {@code ++a} */
  PREFIX_UPDATE,
  /** {@code a++} */
  POSTFIX_UPDATE,
  /** {@code delete a.b} */
  DELETION,
  /** {@code a + b - c} */
  BINARY,
  /** {@code a ? b : c ? d : e} */
  CONDITIONAL,
  /** {@code a <- b} */
  ASSIGNMENT,
  /** {@code a, b} */
  SEQUENCE,

  // Statements. Each holds the semicolon that ends it.
  EMPTY_STATEMENT,
  EXPRESSION_STATEMENT,
  BLOCK,
  LOCAL_DECLARATION,
  LOCAL_FUNCTION,
  FUNCTION_DECLARATION,
  CLASS_DECLARATION,
  CONST_DECLARATION,
  ENUM_DECLARATION,
  IF_STATEMENT,
  WHILE_STATEMENT,
  DO_STATEMENT,
  FOR_STATEMENT,
  FOREACH_STATEMENT,
  SWITCH_STATEMENT,
  TRY_STATEMENT,
  THROW_STATEMENT,
  RETURN_STATEMENT,
  YIELD_STATEMENT,
  BREAK_STATEMENT,
  CONTINUE_STATEMENT,

  // Members of a table or class. Each holds its attributes and its separator.
  /** {@code a = 1} */
  SLOT,
  /** {@code [a] = 1} */
  COMPUTED_SLOT,
  /** {@code function f() {}} */
  METHOD,

  // The links of a chain.
  /** {@code .name} */
  MEMBER_ACCESS,
  /** {@code [key]} */
  INDEX,
  /** {@code (a, b)} */
  CALL,
  /** {@code { a = 1 }} */
  INITIALIZER,

  // Other parts.
  /** {@code a = 1} */
  VARIABLE,
  /** {@code (a, b = 1)} */
  PARAMETERS,
  /** {@code b = 1} */
  PARAMETER,
  /** {@code : (a, b)} */
  FREE_VARIABLES,
  /** {@code [env]} */
  ENVIRONMENT,
  /** {@code extends A} */
  EXTENDS_CLAUSE,
  /** {@code { a = 1; }} */
  CLASS_BODY,
  /** {@code </ a = 1 />} */
  ATTRIBUTES,
  /** {@code A = 1,} */
  ENUM_MEMBER,
  /** {@code if (a) b()} */
  BRANCH,
  /** {@code case 1: a()} */
  CASE_CLAUSE,
  /** {@code catch (e) {}} */
  CATCH_CLAUSE,
  /** Tokens that the parser skipped. */
  SKIPPED,
  FILE;

  private final String spelling;

  Kind() {
    this("");
  }

  Kind(String spelling) {
    this.spelling = spelling;
  }

  /** The text of a keyword or punctuation mark; empty for other kinds. */
  public String spelling() {
    return spelling;
  }

  public boolean isToken() {
    return isBetween(END_OF_FILE, MISSING);
  }

  public boolean isKeyword() {
    return isBetween(BREAK, LINE_KEYWORD);
  }

  public boolean isAssignmentOperator() {
    return isBetween(ASSIGN, PERCENT_ASSIGN);
  }

  public boolean isExpression() {
    return isBetween(BASE, SEQUENCE);
  }

  public boolean isStatement() {
    return isBetween(EMPTY_STATEMENT, CONTINUE_STATEMENT);
  }

  public boolean isMember() {
    return isBetween(SLOT, METHOD);
  }

  public boolean isLink() {
    return isBetween(MEMBER_ACCESS, INITIALIZER);
  }

  /** Any of the five forms that have parameters and a body. */
  public boolean isFunction() {
    return this == FUNCTION_EXPRESSION
        || this == LAMBDA
        || this == METHOD
        || this == FUNCTION_DECLARATION
        || this == LOCAL_FUNCTION;
  }

  public boolean isClass() {
    return this == CLASS_DECLARATION || this == CLASS_EXPRESSION;
  }

  /** Whether this is a keyword, and not a free name, in that dialect. */
  public boolean isKeywordIn(Dialect dialect) {
    return switch (this) {
      case DELEGATE, PARENT -> dialect.hasDelegateKeywords();
      case BASE -> !dialect.hasDelegateKeywords();
      case VARGC, VARGV -> !dialect.hasVarargsArray();
      case FILE_KEYWORD, LINE_KEYWORD -> dialect.has(Syntax.POSITION_KEYWORDS);
      case RAWCALL -> dialect.has(Syntax.RAWCALL);
      default -> isKeyword();
    };
  }

  private boolean isBetween(Kind first, Kind last) {
    return first.ordinal() <= ordinal() && ordinal() <= last.ordinal();
  }
}
