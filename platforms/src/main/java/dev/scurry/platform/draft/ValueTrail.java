package dev.scurry.platform.draft;

import dev.scurry.platform.draft.Usage.Sign;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a value through the expressions around it and the locals that it is put in. */
final class ValueTrail {
  /** Each local that hands a value on takes Java stack. */
  private static final int MAX_LOCALS = 50;

  private static final int MAX_LINKS = 12;

  private static final Set<String> STRING_METHODS = Set.of("tolower", "toupper");

  /** With the most arguments that each takes, as libraries have functions of these names too. */
  private static final Map<String, Integer> ARRAY_METHODS =
      Map.of(
          "len", 0, "pop", 0, "top", 0, "reverse", 0, "append", 1, "push", 1, "extend", 1, "sort",
          1, "map", 1, "filter", 1);

  /** These belong to several types, so they say only that the value is a built-in one. */
  private static final Set<String> TEXT_OR_ARRAY_METHODS = Set.of("find", "slice");

  private static final Set<String> NUMBER_METHODS = Set.of("tointeger", "tofloat", "tochar");
  private static final Set<String> COMMON_METHODS =
      Set.of(
          """
          tostring weakref rawin rawget rawset rawdelete getclass setdelegate getdelegate \
          instance constructor bindenv call acall pcall pacall getinfos\
          """
              .split(" "));

  private final Bindings bindings;
  private final Set<LocalVariable> followed = new HashSet<>();

  private ValueTrail(Bindings bindings) {
    this.bindings = bindings;
  }

  /** Adds what happens to the value of a node: an expression, or a link of a chain. */
  static void follow(Node node, Bindings bindings, Usage usage) {
    new ValueTrail(bindings).follow(node, usage);
  }

  /** Adds what happens to the value of the local that a name declares. */
  static void followLocal(@Nullable Node name, Bindings bindings, Usage usage) {
    new ValueTrail(bindings).intoLocal(name, usage);
  }

  /** Whether values of several built-in types have a method of that name. */
  static boolean isCommonMethod(String name) {
    return COMMON_METHODS.contains(name);
  }

  private void follow(Node start, Usage first) {
    Node node = start;
    Usage usage = first;
    if (node.hasParent(Kind.CHAIN)) {
      int links = 0;
      for (Node link = node.nextSibling(); link != null; link = link.nextSibling()) {
        usage.add(Sign.READ);
        usage = through(Link.of(link), usage);
        if (usage == null || ++links == MAX_LINKS) {
          return;
        }
      }
      node = Surroundings.parent(node);
    }
    if (!node.hasParent(Kind.EXPRESSION_STATEMENT)) {
      usage.add(Sign.READ);
      inContext(node, Surroundings.parent(node), usage);
    }
  }

  /** The usage of what the link gives; null if that is no longer the game's value. */
  private static @Nullable Usage through(Link link, Usage usage) {
    if (link instanceof Link.Call call) {
      return usage.addCall(call.arguments().stream().map(Surroundings::suggestedName).toList());
    }
    if (link instanceof Link.Access access) {
      return member(access, usage);
    }
    if (link instanceof Link.Index index) {
      usage.add(index.key() instanceof Expr.IntegerLiteral ? Sign.SEQUENCE : Sign.KEYED);
      usage.add(Sign.INDEXED);
      return usage.addElement();
    }
    return null;
  }

  private static @Nullable Usage member(Link.Access access, Usage usage) {
    String name = access.name();
    if (name.equals("weakref")) {
      usage.add(Sign.REFERENCE);
    }
    if (name.isEmpty() || isCommonMethod(name)) {
      return null;
    }
    Sign sign = Surroundings.isCalled(access.node()) ? signOfMethod(access) : null;
    if (sign == null) {
      return usage.addMember(name);
    }
    usage.add(sign);
    return null;
  }

  private static @Nullable Sign signOfMethod(Link.Access access) {
    String name = access.name();
    if (TEXT_OR_ARRAY_METHODS.contains(name)) {
      return name.equals("slice") || Surroundings.firstString(access.node()) != null
          ? Sign.STRING
          : Sign.SEQUENCE;
    }
    if (STRING_METHODS.contains(name)) {
      return Sign.STRING;
    }
    if (Surroundings.argumentsAfter(access.node()).size() <= ARRAY_METHODS.getOrDefault(name, -1)) {
      return Sign.SEQUENCE;
    }
    return NUMBER_METHODS.contains(name) ? Sign.ARITHMETIC : null;
  }

  private void inContext(Node node, Node parent, Usage usage) {
    switch (parent.kind()) {
      case PARENTHESIZED -> follow(parent, usage);
      case VARIABLE -> intoLocal(new Stmt.Declarator(parent).nameToken(), usage);
      case ASSIGNMENT -> inAssignment(node, new Expr.Assignment(parent), usage);
      case BINARY -> OperandSigns.read(node, usage);
      case BRANCH, WHILE_STATEMENT, DO_STATEMENT, FOR_STATEMENT -> usage.add(Sign.TESTED);
      case PREFIX_UPDATE, POSTFIX_UPDATE -> usage.add(Sign.ARITHMETIC);
      case CALL -> {
        if (Surroundings.nameOf(new Link.Call(parent).receiver()).equals("extend")
            && new Link.Call(parent).arguments().size() == 1) {
          usage.add(Sign.SEQUENCE);
        }
      }
      case INDEX -> usage.add(Sign.KEY);
      case EXTENDS_CLAUSE -> usage.add(Sign.CLASS);
      case UNARY -> {
        switch (new Expr.Unary(parent).operator()) {
          case BANG -> usage.add(Sign.TESTED);
          case MINUS -> usage.add(Sign.ARITHMETIC);
          case TILDE -> usage.add(Sign.INTEGER);
          case CLONE -> follow(parent, usage);
          default -> {}
        }
      }
      case CONDITIONAL -> {
        Node next = node.nextSibling();
        if (next != null && next.is(Kind.QUESTION)) {
          usage.add(Sign.TESTED);
        } else {
          follow(parent, usage);
        }
      }
      case FOREACH_STATEMENT -> {
        usage.add(Sign.SEQUENCE);
        intoLocal(new Stmt.Foreach(parent).value(), usage.addElement());
      }
      case SWITCH_STATEMENT -> {
        for (Stmt.Switch.Case clause : new Stmt.Switch(parent).cases()) {
          OperandSigns.liken(clause.value(), usage);
        }
      }
      default -> {}
    }
  }

  private void inAssignment(Node node, Expr.Assignment assignment, Usage usage) {
    boolean isTarget = assignment.target().node().equals(node);
    switch (assignment.operator()) {
      case ASSIGN, NEW_SLOT -> {
        if (isTarget) {
          OperandSigns.liken(assignment.value(), usage);
        } else {
          intoLocal(assignment.target().node(), usage);
          follow(assignment.node(), usage);
        }
      }
      case PLUS_ASSIGN -> OperandSigns.liken(isTarget ? assignment.value() : null, usage);
      default -> usage.add(Sign.ARITHMETIC);
    }
  }

  private void intoLocal(@Nullable Node name, Usage usage) {
    LocalVariable variable = name != null && name.kind().isToken() ? bindings.variable(name) : null;
    if (variable != null && followed.size() < MAX_LOCALS && followed.add(variable)) {
      for (Node use : variable.uses()) {
        if (use.is(Kind.NAME) && !Surroundings.isTargetOf(use, Kind.ASSIGN)) {
          follow(use, usage);
        }
      }
    }
  }
}
