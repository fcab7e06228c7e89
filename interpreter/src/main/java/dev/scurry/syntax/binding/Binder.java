package dev.scurry.syntax.binding;

import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.LocalVariable.Origin;
import dev.scurry.syntax.traits.Syntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One walk over a tree, in source order, that keeps track of the variables in scope. */
final class Binder {
  private final SyntaxTree tree;
  private final Dialect dialect;
  private final int from;
  private final int to;
  private final Bindings bindings;
  private final ScopeRules rules;

  /** The innermost variable of each name. Those that it hides hang off it. */
  private final Map<String, LocalVariable> visible = new HashMap<>();

  private final List<LocalVariable> inScope = new ArrayList<>();
  private FunctionScope function;
  private int scopeDepth;

  /** If set, only nodes whose text holds this name are visited. */
  private @Nullable String onlyName;

  private int nextMention = -1;

  /** Outside {@code from..to}, only what can declare something is visited. */
  Binder(SyntaxTree tree, int from, int to) {
    this.tree = tree;
    this.dialect = tree.dialect();
    this.from = from;
    this.to = to;
    this.function = new FunctionScope(tree.root(), null);
    this.bindings = new Bindings(function);
    this.rules = new ScopeRules(dialect, bindings.errors);
  }

  Bindings bindOnly(String name) {
    onlyName = name;
    return bind(List.of());
  }

  Bindings bind(List<String> ambientLocals) {
    Node file = tree.root();
    if (dialect.hasVarargsArray()) {
      function.varargs = new LocalVariable("vargv", Origin.VARARGS, file, function);
      show(function.varargs, 0);
    }
    for (String name : ambientLocals) {
      show(new LocalVariable(name, Origin.AMBIENT, file, function), 0);
    }
    scopeDepth++;
    visitChildren(file);
    closeScope(file.end());
    closeScope(file.end());
    return bindings;
  }

  private void visit(Node node) {
    if (node.fullStart() > to || (node.end() < from && !declaresOutward(node.kind()))) {
      return;
    }
    if (onlyName != null && !mentions(node, onlyName)) {
      return;
    }
    tree.options().noteProgress();
    switch (node.kind()) {
      case NAME -> use(node);
      case THIS -> rules.checkThis(node);
      case BLOCK, CASE_CLAUSE -> visitScoped(node);
      case VARIABLE -> visitLocal(node, Origin.LOCAL);
      case LOCAL_FUNCTION -> visitLocal(node, Origin.LOCAL_FUNCTION);
      case FUNCTION_DECLARATION, FUNCTION_EXPRESSION, LAMBDA, METHOD -> visitFunction(node);
      case IF_STATEMENT, BRANCH -> visitBodies(node, !dialect.has(Syntax.LEAKING_BRANCH_LOCALS));
      case TRY_STATEMENT -> visitBodies(node, !dialect.has(Syntax.LEAKING_TRY_LOCALS));
      case WHILE_STATEMENT, DO_STATEMENT, FOR_STATEMENT, FOREACH_STATEMENT -> visitLoop(node);
      case CATCH_CLAUSE -> visitHeaderAndBody(node, Origin.CAUGHT);
      case SWITCH_STATEMENT -> {
        function.openSwitches++;
        visitChildren(node);
        function.openSwitches--;
      }
      case YIELD_STATEMENT -> {
        function.generator = true;
        visitChildren(node);
      }
      case BREAK_STATEMENT, CONTINUE_STATEMENT -> rules.checkJump(node, function);
      case CONST_DECLARATION, ENUM_DECLARATION -> rules.declareConstant(node);
      default -> visitChildren(node);
    }
  }

  /** Nodes come in source order, so one search through the text serves them all. */
  private boolean mentions(Node node, String name) {
    String text = tree.text();
    while (nextMention < node.start() || continuesAsAWord(text, nextMention + name.length())) {
      int found = text.indexOf(name, Math.max(nextMention + 1, node.start()));
      nextMention = found < 0 ? text.length() : found;
    }
    return nextMention < node.end();
  }

  private static boolean continuesAsAWord(String text, int offset) {
    return offset < text.length() && text.charAt(offset) >= 'a' && text.charAt(offset) <= 'z';
  }

  private static boolean declaresOutward(Kind kind) {
    return switch (kind) {
      case LOCAL_DECLARATION, VARIABLE, LOCAL_FUNCTION, IF_STATEMENT, BRANCH, TRY_STATEMENT -> true;
      default -> false;
    };
  }

  private void visitChildren(Node node) {
    for (Node child = node.firstChild();
        child != null && child.fullStart() <= to;
        child = child.nextSibling()) {
      visit(child);
    }
  }

  private void visitScoped(Node node) {
    scopeDepth++;
    visitChildren(node);
    closeScope(scopeEnd(node));
  }

  /** A scope that is still being typed reaches to the next token. */
  private static int scopeEnd(Node node) {
    Node next = node.hasErrors() || node.is(Kind.CASE_CLAUSE) ? node.nextToken() : null;
    Node last = node.lastChild();
    boolean closed = last != null && last.is(Kind.RIGHT_BRACE);
    return next == null || closed ? node.end() : next.start();
  }

  /** Visits a statement whose inner statements may each be a scope. */
  private void visitBodies(Node node, boolean scoped) {
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (scoped && child.kind().isStatement()) {
        scopeDepth++;
        visit(child);
        closeScope(scopeEnd(child));
      } else {
        visit(child);
      }
    }
  }

  private void visitLoop(Node loop) {
    function.openLoops++;
    if (loop.is(Kind.FOR_STATEMENT)) {
      visitScoped(loop);
    } else if (loop.is(Kind.FOREACH_STATEMENT)) {
      visitHeaderAndBody(loop, Origin.ITERATION);
    } else {
      visitBodies(loop, true);
    }
    function.openLoops--;
  }

  /** The names in the header of a {@code foreach} or {@code catch} are seen only by its body. */
  private void visitHeaderAndBody(Node node, Origin origin) {
    List<LocalVariable> declared = new ArrayList<>(2);
    scopeDepth++;
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(Kind.IDENTIFIER)) {
        declared.add(declare(child, origin, function));
      } else if (child.kind().isStatement()) {
        showAll(declared, child.fullStart());
      }
      visit(child);
    }
    closeScope(scopeEnd(node));
  }

  /** A local comes into scope after its value, so a local function does not see itself. */
  private void visitLocal(Node node, Origin origin) {
    Node name = node.child(Kind.IDENTIFIER);
    LocalVariable variable = name == null ? null : declare(name, origin, function);
    if (origin == Origin.LOCAL) {
      visitChildren(node);
    } else if (node.end() >= from) {
      visitFunction(node);
    }
    if (variable != null) {
      show(variable, node.end() + 1);
    }
  }

  private void visitFunction(Node node) {
    FunctionScope outer = function;
    FunctionScope inner = new FunctionScope(node, outer);
    bindings.functions.put(node, inner);
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(Kind.PARAMETERS)) {
        declareParameters(child, inner);
      } else if (child.is(Kind.FREE_VARIABLES) && !dialect.hasLexicalClosures()) {
        declareFreeVariables(child, inner);
      } else if (child.kind().isStatement() || child.kind().isExpression()) {
        function = inner;
        visitBody(child);
        function = outer;
      } else {
        visit(child);
      }
    }
  }

  /** Default values belong to the enclosing function, which is still the current one. */
  private void declareParameters(Node list, FunctionScope inner) {
    for (Node child = list.firstChild(); child != null; child = child.nextSibling()) {
      Node name = child.child(Kind.IDENTIFIER);
      if (name != null) {
        inner.parameters.add(declare(name, Origin.PARAMETER, inner));
        visitChildren(child);
      } else if (child.is(Kind.ELLIPSIS) && dialect.hasVarargsArray()) {
        inner.varargs = new LocalVariable("vargv", Origin.VARARGS, child, inner);
      }
    }
  }

  private void declareFreeVariables(Node list, FunctionScope inner) {
    for (Node name : list.children(Kind.IDENTIFIER)) {
      LocalVariable copy = declare(name, Origin.FREE, inner);
      LocalVariable source = visible.get(name.text());
      if (source != null && source.function() == function) {
        copy.source = source;
        source.uses.add(name);
      }
      inner.captures.add(copy);
    }
  }

  private void visitBody(Node body) {
    scopeDepth++;
    showAll(function.captures, body.fullStart());
    scopeDepth++;
    showAll(function.parameters, body.fullStart());
    if (function.varargs != null) {
      show(function.varargs, body.fullStart());
    }
    visit(body);
    closeScope(scopeEnd(body));
    closeScope(scopeEnd(body));
  }

  private void use(Node name) {
    LocalVariable variable = resolve(name);
    if (variable == null || variable.function() != function) {
      rules.refuseAsDecidingOperand(name);
    }
    if (variable == null) {
      rules.checkConstant(name);
      return;
    }
    bindings.record(name, variable);
    variable.uses.add(name);
    variable.assigned |= rules.checkVariable(name, variable);
    FunctionScope user = function;
    while (user != null && user != variable.function() && !user.captures.contains(variable)) {
      variable.captured = true;
      user.captures.add(variable);
      user = user.parent();
    }
  }

  private @Nullable LocalVariable resolve(Node name) {
    LocalVariable variable = visible.get(name.text());
    if (variable == null || variable.function() == function || dialect.hasLexicalClosures()) {
      return variable;
    }
    bindings.unlistedUses.add(new Bindings.UnlistedUse(name, variable));
    return null;
  }

  private LocalVariable declare(Node name, Origin origin, FunctionScope owner) {
    LocalVariable variable = new LocalVariable(name.text(), origin, name, owner);
    bindings.record(name, variable);
    return variable;
  }

  private void showAll(List<LocalVariable> variables, int offset) {
    for (LocalVariable variable : variables) {
      show(variable, offset);
    }
  }

  private void show(LocalVariable variable, int offset) {
    LocalVariable hidden = visible.put(variable.name(), variable);
    variable.shadowed = hidden;
    variable.redeclared = hidden != null && hidden.scopeDepth == scopeDepth;
    variable.scopeDepth = scopeDepth;
    variable.visibleFrom = offset;
    inScope.add(variable);
    bindings.variables.add(variable);
  }

  private void closeScope(int offset) {
    while (!inScope.isEmpty() && inScope.get(inScope.size() - 1).scopeDepth == scopeDepth) {
      LocalVariable variable = inScope.remove(inScope.size() - 1);
      variable.visibleTo = offset;
      if (variable.shadowed == null) {
        visible.remove(variable.name());
      } else {
        visible.put(variable.name(), variable.shadowed);
      }
    }
    scopeDepth--;
  }
}
