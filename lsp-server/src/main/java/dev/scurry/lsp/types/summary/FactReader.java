package dev.scurry.lsp.types.summary;

import dev.scurry.lsp.workspace.Mentions;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.ast.Stmt;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the facts that a node states. */
final class FactReader {
  private static final int LONGEST_NAME = 64;
  private static final Set<String> REBINDING =
      Set.of("bindenv", "call", "pcall", "acall", "pacall");

  private final Facts facts;

  FactReader(Facts facts) {
    this.facts = facts;
  }

  /** Looks only downwards, as the same node may stand somewhere else after an edit. */
  void read(Node node, boolean withInnerNodes) {
    readOwn(node);
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.childCount() == 0) {
        readToken(child, node.kind());
      } else if (withInnerNodes) {
        read(child, true);
      }
    }
  }

  private void readToken(Node token, Kind parent) {
    if (token.is(Kind.NAME)) {
      add(Relation.BARE, token, "");
    } else if (token.is(Kind.IDENTIFIER)) {
      switch (parent) {
        case ROOT_ACCESS -> add(Relation.BARE, token, "");
        case VARIABLE, PARAMETER, LOCAL_FUNCTION, FOREACH_STATEMENT, CATCH_CLAUSE ->
            add(Relation.LOCAL, token, "");
        default -> {}
      }
    }
  }

  private void readOwn(Node node) {
    switch (node.kind()) {
      case CHAIN -> readChain(new Expr.Chain(node));
      case ASSIGNMENT -> readAssignment(new Expr.Assignment(node));
      case CLASS_DECLARATION -> declareSlot(new Stmt.ClassDeclaration(node).target().node());
      case FUNCTION_DECLARATION -> declareSlot(new Function(node).nameToken());
      case CONST_DECLARATION, ENUM_DECLARATION ->
          add(Relation.GLOBAL, node.child(Kind.IDENTIFIER), Relation.CONSTANT);
      case METHOD, ENUM_MEMBER, COMPUTED_SLOT -> add(Relation.MEMBER, Holders.memberName(node), "");
      case SLOT -> {
        add(Relation.MEMBER, node.child(Kind.IDENTIFIER), "");
        alias(Relation.SLOT_ALIAS, node.child(Kind.IDENTIFIER), new Member.Slot(node).value());
      }
      case VARIABLE ->
          alias(
              Relation.LOCAL_ALIAS, node.child(Kind.IDENTIFIER), new Stmt.Declarator(node).value());
      case EXTENDS_CLAUSE ->
          add(Relation.EXTENDED, NamePaths.nameToken(Objects.requireNonNull(node.lastChild())), "");
      case DELEGATION -> {
        Expr.Delegation delegation = new Expr.Delegation(node);
        mutate(delegation.table().node(), Relation.DELEGATE);
        hand(delegation.delegate().node(), Relation.PASSED, "setdelegate");
        add(
            Relation.EXTENDED,
            NamePaths.nameToken(delegation.delegate().node()),
            Relation.DELEGATE);
      }
      case BINARY -> readTests(node);
      case FOREACH_STATEMENT -> readLoop(new Stmt.Foreach(node));
      default -> {}
    }
    switch (node.kind()) {
      case SLOT,
          COMPUTED_SLOT,
          VARIABLE,
          PARAMETER,
          ARRAY,
          RETURN_STATEMENT,
          YIELD_STATEMENT,
          LAMBDA -> {
        for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
          if (child.kind().isExpression()) {
            hand(child, Relation.HANDED, "");
          }
        }
      }
      default -> {}
    }
  }

  private void readChain(Expr.Chain chain) {
    Node receiver = chain.head().node();
    for (Node link = receiver.nextSibling(); link != null; link = link.nextSibling()) {
      Node member = link.is(Kind.MEMBER_ACCESS) ? link.child(Kind.IDENTIFIER) : null;
      if (member != null) {
        add(Relation.USED, NamePaths.key(receiver), member, member.text());
      } else if (link.is(Kind.CALL)) {
        readCall(link, receiver);
      } else if (link.is(Kind.INDEX) && link.child(Kind.STRING) == null) {
        handSlots(receiver);
      }
      receiver = link;
    }
  }

  private void readCall(Node call, Node callee) {
    String name = NamePaths.name(callee);
    Node path = CallSites.pathArgument(call);
    String stem = path == null ? "" : CallSites.stem(NamePaths.text(path));
    add(Relation.CALLED, NamePaths.nameToken(callee), stem);
    for (Node argument = call.firstChild(); argument != null; argument = argument.nextSibling()) {
      hand(argument, Relation.PASSED, name);
    }
    Node literal = path != null && path.hasParent(Kind.CALL) ? path : null;
    Node receiver = CallSites.callReceiver(call);
    if (receiver != null && REBINDING.contains(name)) {
      hand(receiver, Relation.HANDED, "");
    } else if (literal != null && !CallSites.isRawWriter(name) && CallSites.isDerivation(call)) {
      add(Relation.EXTENDED, stem, literal, "");
    } else if (literal != null && name.equals("rawin")) {
      add(Relation.TESTED, literal, "");
    } else if (literal != null && CallSites.isRawWriter(name)) {
      declare(literal);
    } else if (receiver != null && CallSites.isRawWriter(name)) {
      mutate(receiver, Relation.COMPUTED);
    } else if (receiver != null && CallSites.isElementWriter(name)) {
      mutate(receiver, Relation.ELEMENT);
    } else if (receiver != null && name.equals("setdelegate")) {
      mutate(receiver, Relation.DELEGATE);
      Node delegate = CallSites.argument(call, 0);
      add(
          Relation.EXTENDED,
          delegate == null ? null : NamePaths.nameToken(delegate),
          Relation.DELEGATE);
    }
  }

  private void readAssignment(Expr.Assignment assignment) {
    Node target = NamePaths.tip(assignment.target().node());
    Node name = NamePaths.nameToken(target);
    if (name == null && target.is(Kind.INDEX)) {
      mutate(new Link.Index(target).receiver(), Relation.COMPUTED);
    } else if (assignment.operator() == Kind.NEW_SLOT) {
      declareSlot(name);
      alias(Relation.SLOT_ALIAS, name, assignment.value());
    } else {
      add(Relation.ASSIGNED, name, assignment.operator().spelling());
      if (assignment.operator() == Kind.ASSIGN) {
        alias(
            target.is(Kind.NAME) ? Relation.LOCAL_ALIAS : Relation.SLOT_ALIAS,
            name,
            assignment.value());
      }
    }
    hand(assignment.value().node(), Relation.HANDED, "");
  }

  private void readLoop(Stmt.Foreach loop) {
    handSlots(loop.container().node());
    for (CopyLoop.Write write : CopyLoop.writesIn(loop)) {
      add(Relation.COPIED, Relation.ANY, write.key(), NamePaths.key(write.target()));
    }
  }

  private void readTests(Node binary) {
    for (Node child = binary.firstChild(); child != null; child = child.nextSibling()) {
      if (child.is(Kind.STRING) && NamePaths.receiverOf(child) != null) {
        add(Relation.TESTED, child, "");
      }
    }
  }

  private void declareSlot(@Nullable Node target) {
    Node token = target == null || target.is(Kind.STRING) ? target : NamePaths.nameToken(target);
    if (token != null) {
      declare(token);
    }
  }

  private void declare(Node token) {
    Node receiver = NamePaths.receiverOf(token);
    if (receiver != null && !receiver.is(Kind.THIS)) {
      add(Relation.ADDED, token, NamePaths.key(receiver));
      add(Relation.MUTATED, NamePaths.key(receiver), token, NamePaths.text(token));
      return;
    }
    boolean isRooted = token.hasParent(Kind.ROOT_ACCESS);
    add(Relation.GLOBAL, token, isRooted ? Relation.ROOTED : "");
    if (!isRooted) {
      add(Relation.OWN, Relation.ANY, token, NamePaths.text(token));
    }
  }

  private void mutate(Node receiver, String mark) {
    Node token = standIn(receiver);
    if (token != null) {
      add(Relation.MUTATED, NamePaths.key(receiver), token, mark);
    }
  }

  /** Notes each value that an expression may pass on unchanged. */
  private void hand(Node expression, Relation relation, String detail) {
    Node tip = NamePaths.tip(expression);
    if (tip.is(Kind.STRING)) {
      if (tip.end() - tip.start() <= LONGEST_NAME && Mentions.isIdentifier(NamePaths.text(tip))) {
        add(Relation.HANDED, tip, Relation.QUOTED);
      }
    } else if (tip.is(Kind.CONDITIONAL) || (tip.is(Kind.BINARY) && tip.child(Kind.OR_OR) != null)) {
      tip.children().forEach(operand -> hand(operand, relation, detail));
    } else if (tip.kind().isExpression() || tip.kind().isLink()) {
      Node token = standIn(tip);
      if (token != null) {
        add(relation, NamePaths.key(tip), token, detail);
      }
    }
  }

  private void handSlots(Node container) {
    Node token = standIn(container);
    if (token != null) {
      add(Relation.HANDED, NamePaths.key(container), token, Relation.COMPUTED);
    }
  }

  /** The token from which {@link NamePaths#expressionOf} leads back to an expression. */
  private static @Nullable Node standIn(Node expression) {
    return expression.is(Kind.THIS) ? expression : NamePaths.nameToken(expression);
  }

  private void alias(Relation relation, @Nullable Node name, @Nullable Expr value) {
    String key = value == null ? "" : NamePaths.key(value.node());
    if (name != null && !key.isEmpty()) {
      add(relation, key, name, NamePaths.text(name));
    }
  }

  private void add(Relation relation, @Nullable Node token, String detail) {
    if (token != null) {
      add(relation, NamePaths.text(token), token, detail);
    }
  }

  private void add(Relation relation, String key, Node token, String detail) {
    facts.add(relation, key, token, detail);
  }
}
