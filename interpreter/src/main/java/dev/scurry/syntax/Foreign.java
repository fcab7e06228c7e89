package dev.scurry.syntax;

/** Syntax that only other dialects have: which ones have it, and what to write here. */
enum Foreign {
  DELEGATION("'delegate a : b'", "2.2", "write 'b.setdelegate(a)'"),
  FREE_VARIABLES(
      "a list of free variables", "2.2", "remove it, as a function sees the locals around it"),
  BARE_ELSE(
      "'else' straight after a statement", "2.2 and 3.0", "put ';' or a line break before it"),
  LAMBDA("a lambda", "3", "write 'function(x) { return ... }'"),
  LOCAL_FUNCTION("'local function'", "3", "write 'local f = function() { ... }'"),
  THREE_WAY("'<=>'", "3", "write 'a < b ? -1 : a > b ? 1 : 0'"),
  HASH_COMMENT("a '#' comment", "3", "write '//'"),
  JSON_SLOT("'\"key\": value'", "3", "write '[\"key\"] = value'"),
  VARARGS_ARRAY("'vargv' as an array", "3", "write 'vargv[i]' and 'vargc'"),
  SHARED_SEMICOLON("another statement on this line", "3", "start a new line"),
  STATEMENT_AFTER_IF(
      "a statement on the line where an 'if' ends", "3.1 and 3.2", "start a new line"),
  UNICODE_ESCAPE("a Unicode escape", "3.1 and 3.2", "write the character, or its bytes with '\\x'"),
  BOOLEAN_CONSTANT("a boolean constant", "3.1 and 3.2", "write 1 or 0"),
  INITIALIZER("'f() { x = 1 }'", "3.2", "keep the result in a local and set its slots"),
  BOUND_FUNCTION("'function[env]()'", "3.2", "write 'function() { ... }.bindenv(env)'");

  private final String what;
  private final String versions;
  private final String advice;

  Foreign(String what, String versions, String advice) {
    this.what = what;
    this.versions = versions;
    this.advice = advice;
  }

  String message(Dialect current) {
    String where =
        current == current.preset()
            ? "; in " + current.label() + ", "
            : ", which this platform lacks; ";
    return what + " is Squirrel " + versions + " syntax" + where + advice;
  }
}
