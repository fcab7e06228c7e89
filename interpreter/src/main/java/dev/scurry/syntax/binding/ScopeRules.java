package dev.scurry.syntax.binding;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.traits.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The errors that depend on what a name stands for, or on what encloses a statement. */
final class ScopeRules {
  private static final String FROZEN = "free variables cannot be modified";

  private final Dialect dialect;
  private final List<SyntaxError> errors;

  // Constants have no scope: each holds from its declaration to the end of the text.
  private final Set<String> scalars = new HashSet<>();
  private final Map<String, Set<String>> enums = new HashMap<>();

  ScopeRules(Dialect dialect, List<SyntaxError> errors) {
    this.dialect = dialect;
    this.errors = errors;
  }

  void checkJump(Node statement, FunctionScope function) {
    boolean isBreak = statement.is(Kind.BREAK_STATEMENT);
    if (function.openLoops == 0 && !(isBreak && function.openSwitches > 0)) {
      Node keyword = statement.tokenAt(statement.start());
      String quoted = "'" + keyword.text() + "'";
      String message = quoted + " must be in a loop" + (isBreak ? " or a 'switch'" : "");
      report(keyword, keyword.fullStart() + 1, message, quoted + " has to be in a loop block");
    }
  }

  void declareConstant(Node declaration) {
    Node name = declaration.child(Kind.IDENTIFIER);
    if (name == null) {
      return;
    }
    if (declaration.is(Kind.CONST_DECLARATION)) {
      enums.remove(name.text());
      scalars.add(name.text());
      return;
    }
    Set<String> members = new HashSet<>();
    for (Node member : declaration.children(Kind.ENUM_MEMBER)) {
      members.add(member.tokenAt(member.start()).text());
    }
    enums.put(name.text(), members);
  }

  /** Squirrel lets {@code this} be assigned, as any local. */
  void checkThis(Node token) {
    checkLocal(token, false);
  }

  /** Checks a use of a variable, and returns whether it writes it. */
  boolean checkVariable(Node name, LocalVariable variable) {
    return checkLocal(name, variable.origin() == LocalVariable.Origin.FREE);
  }

  private boolean checkLocal(Node name, boolean frozen) {
    Node writer = writerOf(name);
    if (writer == null) {
      return false;
    }
    if (writer.is(Kind.DELETION) || writer.is(Kind.CLASS_DECLARATION)) {
      refuseAsSlot(name, writer, "'" + name.text() + "' is a local");
    } else if (frozen && replaces(writer)) {
      String message = "'" + name.text() + "' is a free variable, which Squirrel 2 can't assign";
      reportAfterValue(name, writer, message, FROZEN);
    } else if (writer.child(Kind.NEW_SLOT) != null) {
      String message = "'<-' creates a slot, but '" + name.text() + "' is a local; write '='";
      reportAfterValue(name, writer, message, "can't 'create' a local slot");
    }
    return true;
  }

  /** Checks a name that is no local of its function: see {@link Syntax#ASSIGNABLE_OPERATIONS}. */
  void refuseAsDecidingOperand(Node name) {
    if (!dialect.has(Syntax.ASSIGNABLE_OPERATIONS)) {
      return;
    }
    boolean isFirst = dialect.has(Syntax.FIRST_OPERAND_DECIDES);
    Node operation = name;
    for (Node outer = name.parent();
        outer != null
            && outer.is(Kind.BINARY)
            && (isFirst ? outer.start() == name.start() : outer.end() == name.end());
        outer = outer.parent()) {
      operation = outer;
    }
    Node writer = operation.is(Kind.BINARY) ? writerOf(operation) : null;
    if (writer != null && writer.child(Kind.ASSIGN) != null) {
      report(
          operation,
          operation.end(),
          "only a variable or a slot can be assigned",
          "can't assign expression");
    }
  }

  /** Checks a name that is no variable, in case it is one of this text's constants. */
  void checkConstant(Node name) {
    Set<String> members = enums.get(name.text());
    if (members != null) {
      checkEnumUse(name, members);
    } else if (scalars.contains(name.text())) {
      refuseWrite(name);
    }
  }

  private void checkEnumUse(Node name, Set<String> members) {
    Node access = name.hasParent(Kind.CHAIN) ? name.nextSibling() : null;
    if (access == null || !access.is(Kind.MEMBER_ACCESS)) {
      String message = "'" + name.text() + "' is an enum, not a value; name one of its members";
      report(name, name.end(), message, "expected '.'");
      return;
    }
    Node member = access.child(Kind.IDENTIFIER);
    Node chain = name.parent();
    if (member != null && !members.contains(member.text())) {
      report(
          member,
          member.end(),
          "the enum '" + name.text() + "' has no member '" + member.text() + "'",
          "invalid constant [" + name.text() + "." + member.text() + "]");
    } else if (member != null && chain != null && access.nextSibling() == null) {
      refuseWrite(chain);
    }
  }

  private void refuseWrite(Node constant) {
    Node writer = writerOf(constant);
    if (writer == null) {
      return;
    }
    String what = "'" + constant.text() + "' is a constant";
    String message = what + ", so it can't be changed";
    if (!dialect.hasLexicalClosures()) {
      // Squirrel 2 takes a constant for a free variable, and lets `+=` and `++` change a copy.
      if (writer.is(Kind.DELETION) || writer.is(Kind.CLASS_DECLARATION)) {
        refuseAsSlot(constant, writer, what);
      } else if (replaces(writer)) {
        reportAfterValue(constant, writer, message, FROZEN);
      }
      return;
    }
    String compilerText =
        switch (writer.kind()) {
          case ASSIGNMENT -> "can't assign expression";
          case DELETION -> "can't delete an expression";
          case CLASS_DECLARATION -> "invalid class name";
          default -> "can't '++' or '--' an expression";
        };
    int detectedAt = writer.is(Kind.POSTFIX_UPDATE) ? writer.end() : constant.end();
    report(constant, detectedAt, message, compilerText);
  }

  private void refuseAsSlot(Node name, Node writer, String what) {
    if (writer.is(Kind.DELETION)) {
      String compilerText =
          dialect.hasLexicalClosures() ? "cannot delete an (outer) local" : "cannot delete a local";
      report(name, name.end(), what + ", and only a slot can be deleted", compilerText);
    } else {
      report(
          name,
          name.end(),
          what + ", and 'class' creates a slot; write '" + name.text() + " = class { ... }'",
          "cannot create a class in a local with the syntax(class <local>)");
    }
  }

  /** The node that has this expression as its target, if one has. */
  private static @Nullable Node writerOf(Node target) {
    Node parent = target.parent();
    if (parent == null) {
      return null;
    }
    return switch (parent.kind()) {
      case ASSIGNMENT -> parent.fullStart() == target.fullStart() ? parent : null;
      case PREFIX_UPDATE, POSTFIX_UPDATE, DELETION, CLASS_DECLARATION -> parent;
      default -> null;
    };
  }

  private static boolean replaces(Node writer) {
    return writer.child(Kind.ASSIGN) != null || writer.child(Kind.NEW_SLOT) != null;
  }

  /** The C compiler reads the value first, so an error in it comes first. */
  private void reportAfterValue(Node name, Node assignment, String message, String compilerText) {
    report(name, assignment.end() + (assignment.hasErrors() ? 1 : 0), message, compilerText);
  }

  private void report(Node node, int detectedAt, String message, String compilerText) {
    int rank = SyntaxError.rankAfter(detectedAt);
    errors.add(new SyntaxError(node.start(), node.end(), message, compilerText, rank));
  }
}
