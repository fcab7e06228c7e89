package dev.scurry.lsp.types.summary;

import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The facts of some neighbouring pieces of code, at offsets that survive edits elsewhere. */
final class Facts {
  /** A token at an offset within the unit that has that index. */
  record Fact(String detail, int unit, int offset) {}

  private static final Set<String> ELEMENT_WRITERS = Set.of("append", "push", "insert", "extend");

  private final Map<Relation, Map<String, List<Fact>>> facts = new EnumMap<>(Relation.class);
  private int unit = -1;
  private int unitStart;

  private Facts() {}

  /** Everything in the units. */
  static Facts within(List<Node> units) {
    Facts facts = new Facts();
    for (Node unit : units) {
      facts.begin(unit);
      facts.visit(unit);
    }
    return facts;
  }

  /** What the units themselves say, without the nodes inside them. */
  static Facts atTopOf(List<Node> units) {
    Facts facts = new Facts();
    for (Node unit : units) {
      facts.begin(unit);
      facts.read(unit);
    }
    return facts;
  }

  Map<String, List<Fact>> of(Relation relation) {
    return facts.getOrDefault(relation, Map.of());
  }

  private void begin(Node next) {
    unit++;
    unitStart = next.fullStart();
  }

  private void visit(Node node) {
    read(node);
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.childCount() > 0) {
        visit(child);
      }
    }
  }

  /** Looks only downwards, as the same node may stand somewhere else after an edit. */
  private void read(Node node) {
    switch (node.kind()) {
      case CHAIN -> readChain(new Expr.Chain(node));
      case ASSIGNMENT -> readAssignment(new Expr.Assignment(node));
      case CLASS_DECLARATION -> declareSlot(new Stmt.ClassDeclaration(node).target().node());
      case FUNCTION_DECLARATION -> declareSlot(new Function(node).nameToken());
      case CONST_DECLARATION, ENUM_DECLARATION ->
          add(Relation.GLOBAL, node.child(Kind.IDENTIFIER), "");
      case METHOD, ENUM_MEMBER, COMPUTED_SLOT -> add(Relation.MEMBER, Paths.memberName(node), "");
      case SLOT -> {
        add(Relation.MEMBER, node.child(Kind.IDENTIFIER), "");
        alias(Relation.SLOT_ALIAS, node.child(Kind.IDENTIFIER), new Member.Slot(node).value());
      }
      case VARIABLE ->
          alias(
              Relation.LOCAL_ALIAS, node.child(Kind.IDENTIFIER), new Stmt.Declarator(node).value());
      case EXTENDS_CLAUSE ->
          add(Relation.EXTENDED, Paths.nameToken(Objects.requireNonNull(node.lastChild())), "");
      case DELEGATION -> {
        Expr.Delegation delegation = new Expr.Delegation(node);
        mutate(delegation.table().node(), Relation.DELEGATE);
        pass(delegation.delegate().node(), "setdelegate");
      }
      case BINARY -> readTests(node);
      default -> {}
    }
  }

  private void readChain(Expr.Chain chain) {
    Node receiver = chain.head().node();
    for (Node link = receiver.nextSibling(); link != null; link = link.nextSibling()) {
      Node member = link.is(Kind.MEMBER_ACCESS) ? link.child(Kind.IDENTIFIER) : null;
      if (member != null) {
        add(Relation.USED, Paths.key(receiver), member, member.text());
      } else if (link.is(Kind.CALL)) {
        readCall(link, receiver);
      }
      receiver = link;
    }
  }

  private void readCall(Node call, Node callee) {
    String name = Paths.name(callee);
    add(Relation.CALLED, Paths.nameToken(callee), "");
    for (Node argument = call.firstChild(); argument != null; argument = argument.nextSibling()) {
      pass(argument, name);
    }
    Node first = Paths.argument(call, 0);
    Node literal = first != null && first.is(Kind.STRING) ? first : null;
    Node receiver = Paths.callReceiver(call);
    if (literal != null && name.equals("inherit")) {
      add(Relation.EXTENDED, Paths.stem(Paths.text(literal)), literal, "");
    } else if (literal != null && name.equals("rawin")) {
      add(Relation.TESTED, literal, "");
    } else if (literal != null && Paths.isRawWriter(name)) {
      declare(literal);
    } else if (receiver != null && Paths.isRawWriter(name)) {
      mutate(receiver, Relation.COMPUTED);
    } else if (receiver != null && ELEMENT_WRITERS.contains(name)) {
      mutate(receiver, Relation.ELEMENT);
    } else if (receiver != null && name.equals("setdelegate")) {
      mutate(receiver, Relation.DELEGATE);
    }
  }

  private void readAssignment(Expr.Assignment assignment) {
    Node target = Paths.tip(assignment.target().node());
    Node name = Paths.nameToken(target);
    if (name == null && target.is(Kind.INDEX)) {
      mutate(new Link.Index(target).receiver(), Relation.COMPUTED);
    } else if (assignment.operator() == Kind.NEW_SLOT) {
      declareSlot(name);
      alias(Relation.SLOT_ALIAS, name, assignment.value());
    } else if (assignment.operator() == Kind.ASSIGN) {
      add(Relation.ASSIGNED, name, "");
      alias(Relation.LOCAL_ALIAS, name, assignment.value());
    }
  }

  private void readTests(Node binary) {
    for (Node child = binary.firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(Kind.STRING) && Paths.receiverOf(child) != null) {
        add(Relation.TESTED, child, "");
      }
    }
  }

  private void declareSlot(@Nullable Node target) {
    Node token = target == null || target.is(Kind.STRING) ? target : Paths.nameToken(target);
    if (token != null) {
      declare(token);
    }
  }

  private void declare(Node token) {
    Node receiver = Paths.receiverOf(token);
    if (receiver != null && !receiver.is(Kind.THIS)) {
      add(Relation.ADDED, token, Paths.key(receiver));
      add(Relation.MUTATED, Paths.key(receiver), token, Paths.text(token));
      return;
    }
    add(Relation.GLOBAL, token, "");
    if (!token.hasParent(Kind.ROOT_ACCESS)) {
      add(Relation.OWN, Relation.ANY, token, Paths.text(token));
    }
  }

  private void mutate(Node receiver, String mark) {
    Node token = standIn(receiver);
    if (token != null) {
      add(Relation.MUTATED, Paths.key(receiver), token, mark);
    }
  }

  private void pass(Node argument, String function) {
    Node token = standIn(argument);
    if (token != null) {
      add(Relation.PASSED, Paths.key(argument), token, function);
    }
  }

  /** The token from which {@link Paths#expressionOf} leads back to an expression. */
  private static @Nullable Node standIn(Node expression) {
    return expression.is(Kind.THIS) ? expression : Paths.nameToken(expression);
  }

  private void alias(Relation relation, @Nullable Node name, @Nullable Expr value) {
    String key = value == null ? "" : Paths.key(value.node());
    if (name != null && !key.isEmpty()) {
      add(relation, key, name, Paths.text(name));
    }
  }

  private void add(Relation relation, @Nullable Node token, String detail) {
    if (token != null) {
      add(relation, Paths.text(token), token, detail);
    }
  }

  private void add(Relation relation, String key, Node token, String detail) {
    facts
        .computeIfAbsent(relation, unused -> new HashMap<>())
        .computeIfAbsent(key, unused -> new ArrayList<>(1))
        .add(new Fact(detail, unit, token.start() - unitStart));
  }
}
