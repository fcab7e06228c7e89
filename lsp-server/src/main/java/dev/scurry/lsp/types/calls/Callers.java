package dev.scurry.lsp.types.calls;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Signature;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Occurrence;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Link;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds the calls of a function, and tells whether there can be others. */
public final class Callers {
  private static final int MOST_EXAMINED = 40;

  /** Enough places when nothing hangs on having them all. */
  private static final int SAMPLE = 12;

  /** With more slots of its name, a call on an unknown receiver says nothing of a function. */
  private static final int MOST_NAMESAKES = 4;

  /**
   * The places where a function is used.
   *
   * @param probableCalls calls of its name on receivers that are not known
   * @param handings the expressions that give it to other code, which may call it
   * @param isComplete whether nothing but {@code calls} and {@code handings} can lead to a call
   */
  record Uses(List<Node> calls, List<Node> probableCalls, List<Node> handings, boolean isComplete) {
    static final Uses NONE = new Uses(List.of(), List.of(), List.of(), true);

    Uses incomplete() {
      return new Uses(calls, probableCalls, handings, false);
    }
  }

  private final Inference in;
  private final Solver.Memo<Node, Uses> uses;

  public Callers(Inference inference) {
    this.in = inference;
    this.uses = inference.solver.memo(Uses.NONE, Uses::incomplete);
  }

  Uses of(Node function) {
    return uses.get(function, () -> new Search(function).run());
  }

  /** The variables that an argument becomes, in those of its call's targets that are scripts'. */
  public List<LocalVariable> parametersFor(Node argument) {
    Node call = Objects.requireNonNull(NamePaths.whole(argument).parent());
    int index = CallSites.argumentIndex(argument);
    List<LocalVariable> variables = new ArrayList<>(1);
    for (Node function : in.calls.targets(call)) {
      List<Function.Parameter> parameters = new Function(function).parameters();
      Node name = index < parameters.size() ? parameters.get(index).nameToken() : null;
      LocalVariable variable =
          name == null || in.documentOf(function).isDeclaration() ? null : in.variable(name);
      if (variable != null) {
        variables.add(variable);
      }
    }
    return variables;
  }

  private final class Search {
    private final Node function;
    private final Document home;
    private final List<Node> calls = new ArrayList<>();
    private final List<Node> probableCalls = new ArrayList<>();
    private final List<Node> handings = new ArrayList<>();
    private boolean isComplete = true;

    Search(Node function) {
      this.function = function;
      this.home = in.documentOf(function);
    }

    Uses run() {
      Node holder = Holders.holder(function);
      LocalVariable variable = holder == null ? null : in.variable(holder);
      if (holder == null) {
        add(Holders.carrier(function));
      } else if (variable != null) {
        variable.uses().stream()
            .filter(use -> NamePaths.assignmentTo(use) == null)
            .forEach(this::add);
      } else {
        searchFor(in.declaration(holder));
      }
      return new Uses(calls, probableCalls, handings, isComplete);
    }

    private void add(Node expression) {
      Node link = NamePaths.nextLink(expression);
      if (link != null && link.is(Kind.CALL)) {
        calls.add(link);
      } else {
        handings.add(expression);
      }
    }

    private void searchFor(Declaration slot) {
      if (!in.speculates
          && slot.kind() != DeclarationKind.CONSTRUCTOR
          && in.catalog.count(Relation.CALLED, slot.name()) > MOST_EXAMINED) {
        isComplete = false;
        return;
      }
      Type owner = in.slots.ownerOf(slot.nameToken());
      isComplete = in.proves && in.project.isComplete() && !mayBeCalledUnnamed(slot, owner);
      if (slot.kind() == DeclarationKind.CONSTRUCTOR) {
        searchFor(slot.containerName());
        for (Value type : owner.values()) {
          isComplete =
              isComplete && in.ancestry.childrenOf(type).stream().allMatch(this::hasOwnConstructor);
        }
      }
      searchFor(slot.name());
    }

    private boolean hasOwnConstructor(Value type) {
      return !in.members.own(type, "constructor").isEmpty();
    }

    /** The host calls what overrides its methods, and a script may look a slot up by a variable. */
    private boolean mayBeCalledUnnamed(Declaration slot, Type owner) {
      boolean isConstructor = slot.kind() == DeclarationKind.CONSTRUCTOR;
      return !owner.isComplete()
          || (isConstructor && slot.containerName().isEmpty())
          || owner.values().stream()
              .anyMatch(value -> !isConstructor && in.escapes.exposesFunctions(value));
    }

    private void searchFor(String name) {
      for (Occurrence use : occurrences(Relation.CALLED, name)) {
        examineCall(NamePaths.expressionOf(in.catalog.token(use)), name);
      }
      for (Relation relation : List.of(Relation.PASSED, Relation.HANDED)) {
        for (Occurrence use : occurrences(relation, name)) {
          if (!use.detail().equals(Relation.COMPUTED)) {
            examineHanding(in.catalog.token(use));
          }
        }
      }
    }

    private List<Occurrence> occurrences(Relation relation, String name) {
      isComplete &= in.catalog.count(relation, name) <= MOST_EXAMINED;
      return isComplete || in.speculates
          ? in.catalog.findFrom(home, relation, name, in.proves ? MOST_EXAMINED : SAMPLE)
          : List.of();
    }

    private void examineCall(Node callee, String name) {
      Node call = NamePaths.nextLink(callee);
      if (call == null || !(isComplete || in.speculates)) {
        return;
      }
      Type type = in.typeOf(callee);
      if (in.calls.targets(type, callee).contains(function)) {
        calls.add(call);
      } else if (type.isPartial()) {
        isComplete = false;
        if (type.isUnknown() && callee.kind().isLink() && isTelling(name, call)) {
          probableCalls.add(call);
        }
      }
    }

    private boolean isTelling(String name, Node call) {
      return (in.slots.countNamed(name) <= MOST_NAMESAKES || in.overriding.isOverridden(function))
          && !in.members.isBuiltInMethod(name, call)
          && !isOnTheHostsGlobal(call)
          && Signature.of(home, function).accepts(new Link.Call(call).arguments().size());
    }

    private boolean isOnTheHostsGlobal(Node call) {
      Node receiver = CallSites.callReceiver(call);
      return receiver != null
          && !receiver.kind().isLink()
          && in.variable(receiver) == null
          && in.typeOf(receiver).isTheHosts();
    }

    private void examineHanding(Node token) {
      Node expression = NamePaths.expressionOf(token);
      if (expression.is(Kind.STRING)) {
        isComplete = false;
      } else if (in.variable(token) == null && (isComplete || in.speculates)) {
        Type type = in.typeOf(expression);
        if (in.calls.targets(type, token).contains(function)) {
          handings.add(Holders.carrier(expression));
        } else {
          isComplete &= !type.isPartial();
        }
      }
    }
  }
}
