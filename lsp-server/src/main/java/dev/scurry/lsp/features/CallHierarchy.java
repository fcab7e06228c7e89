package dev.scurry.lsp.features;

import dev.scurry.lsp.features.names.Family;
import dev.scurry.lsp.features.names.SpeltAlike;
import dev.scurry.lsp.features.names.Use;
import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.DeclarationKind;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.NameTokens;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.text.Span;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who calls a function, and whom it calls. An anonymous function counts as part of its maker. */
public final class CallHierarchy {
  /** A named function or a class. With no declaration, it is the top level of the document. */
  public record Routine(Document document, @Nullable Declaration declaration) {
    static Routine of(Declaration declaration) {
      return new Routine(declaration.document(), declaration);
    }
  }

  private final Project project;
  private final Semantics semantics;

  public CallHierarchy(Project project) {
    this.project = project;
    this.semantics = Semantics.of(project);
  }

  /** The functions that the name at the cursor may mean. */
  public List<Routine> at(Document document, int offset) {
    List<Declaration> all = Cursor.declarations(semantics, document, offset);
    return all.stream().filter(CallHierarchy::isCallable).map(Routine::of).toList();
  }

  /** The callers, each with the places in it where it calls. */
  public Map<Routine, List<Span>> incoming(Routine callee) {
    Map<Routine, List<Span>> callers = new LinkedHashMap<>();
    for (Declaration name : namesThatRun(callee)) {
      SpeltAlike namesakes = SpeltAlike.of(name.nameToken(), name.document(), project, List.of());
      for (Use usage : Family.withOverrides(namesakes, List.of(name), semantics).uses()) {
        if (isCalled(usage.token())) {
          sitesOf(routineAround(usage.document(), usage.token()), callers).add(usage.span());
        }
      }
    }
    return callers;
  }

  /** The callees, each with the places in the caller that call it. */
  public Map<Routine, List<Span>> outgoing(Routine caller) {
    Map<Routine, List<Span>> callees = new LinkedHashMap<>();
    Declaration declaration = caller.declaration();
    if (declaration == null) {
      collect(caller.document(), caller.document().tree().root(), callees);
      return callees;
    }
    List<Declaration> bodies = new ArrayList<>(List.of(declaration));
    if (declaration.kind() == DeclarationKind.CLASS) {
      semantics.ownMembers(declaration).stream()
          .filter(member -> member.kind() == DeclarationKind.CONSTRUCTOR)
          .filter(constructor -> constructor.document() == caller.document())
          .forEach(bodies::add);
    }
    for (Declaration body : bodies) {
      Node value = body.value();
      if (value != null) {
        collect(caller.document(), value, callees);
      }
    }
    return callees;
  }

  /** A constructor is mostly run through the name of its class. */
  private List<Declaration> namesThatRun(Routine routine) {
    List<Declaration> names = new ArrayList<>();
    Declaration declaration = routine.declaration();
    if (declaration != null) {
      names.add(declaration);
      if (declaration.kind() == DeclarationKind.CONSTRUCTOR) {
        names.addAll(semantics.containersOf(declaration));
      }
    }
    return names;
  }

  private void collect(Document document, Node node, Map<Routine, List<Span>> callees) {
    Cancellation.check();
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      if (child.childCount() > 0 && nameOfFunction(document, child) == null) {
        collect(document, child, callees);
      } else if (NameTokens.isName(child) && isCalled(child)) {
        Span site = new Declaration(document, child).nameSpan();
        semantics.resolveExactly(document, child).declarations().stream()
            .filter(CallHierarchy::isCallable)
            .findFirst()
            .ifPresent(callee -> sitesOf(Routine.of(callee), callees).add(site));
      }
    }
  }

  private static List<Span> sitesOf(Routine routine, Map<Routine, List<Span>> calls) {
    return calls.computeIfAbsent(routine, unused -> new ArrayList<>());
  }

  private static Routine routineAround(Document document, Node inner) {
    for (Node node = inner; node != null; node = node.parent()) {
      Declaration function = nameOfFunction(document, node);
      if (function != null) {
        return Routine.of(function);
      }
    }
    return new Routine(document, null);
  }

  /** The declaration whose value is this very function, if the node is such a function. */
  private static @Nullable Declaration nameOfFunction(Document document, Node node) {
    Node name = node.kind().isFunction() ? Holders.holder(node) : null;
    Declaration declaration = name == null ? null : new Declaration(document, name);
    return declaration != null && isCallable(declaration) ? declaration : null;
  }

  /** Also through {@code f.call(env)} and its like. */
  private static boolean isCalled(Node name) {
    Node callee = NamePaths.expressionOf(name);
    Node next = NamePaths.nextLink(callee);
    Node indirect = CallSites.methodCallOn(callee);
    return (next != null && next.is(Kind.CALL))
        || (indirect != null && CallSites.calleeName(indirect).matches("p?a?call"));
  }

  private static boolean isCallable(Declaration declaration) {
    return switch (declaration.kind()) {
      case FUNCTION, METHOD, CONSTRUCTOR, CLASS -> true;
      default -> false;
    };
  }
}
