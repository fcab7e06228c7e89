package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.types.summary.CallSites;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.types.summary.Relation;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.ast.Member;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The sets of strings that {@code @typedef} declares, and the types that some give their strings.
 */
public final class StringSets {
  /**
   * The strings of each typedef in a file, each with the expression for its type, or with itself.
   */
  private static final Derived<Document, Map<Node, Map<String, Node>>> ENTRIES =
      new Derived<>(document -> new ConcurrentHashMap<>());

  private final Inference in;
  private final Solver.Memo<String, Type> commonTypes;

  public StringSets(Inference inference) {
    this.in = inference;
    this.commonTypes = inference.solver.types();
  }

  /** The declarations of a name that exists only as a type. Each adds to those after it. */
  List<Declaration> typedefs(String name, Node from) {
    Document home = in.documentOf(from);
    return in.catalog.find(Relation.GLOBAL, name).stream()
        .filter(slot -> slot.document().isDeclaration() && in.project.sees(home, slot.document()))
        .map(slot -> in.declaration(in.catalog.token(slot)))
        .filter(slot -> slot.hasTag("typedef"))
        .sorted(in.parts.precedence())
        .toList();
  }

  /** The strings that a written type suggests. */
  public Set<String> stringsOf(DocType written, Node from) {
    Set<String> strings = new LinkedHashSet<>();
    for (DocType each : written.alternatives()) {
      if (each instanceof DocType.Literal literal) {
        strings.add(literal.text());
      } else if (each instanceof DocType.StringOf string) {
        typedefs(string.content(), from).forEach(set -> strings.addAll(entriesOf(set).keySet()));
      } else if (each instanceof DocType.Name name) {
        typedefs(name.path(), from).stream()
            .filter(set -> set.value() != null && set.value().is(Kind.ARRAY))
            .forEach(set -> strings.addAll(entriesOf(set).keySet()));
      }
    }
    return strings;
  }

  /** For a string that is not known or not in the set, what all its types have in common. */
  Type lookUp(DocType.Lookup lookup, TypeContext site) {
    List<String> names =
        new Function(site.declaration())
            .parameters().stream().map(Function.Parameter::name).toList();
    int index = names.indexOf(lookup.parameter());
    Node call = site.call();
    Node argument = call == null || index < 0 ? null : CallSites.argument(call, index);
    String key = argument == null ? null : constantOf(argument);
    List<Declaration> sets = typedefs(lookup.set(), call == null ? site.declaration() : call);
    Type listed = key == null ? null : listedIn(sets, key);
    return listed != null ? listed : commonTypes.get(lookup.set(), () -> commonTypeOf(sets));
  }

  /** The type that a set gives a string; nothing if it gives none. */
  public Type typeOf(String set, String key, Node from) {
    return Objects.requireNonNullElse(listedIn(typedefs(set, from), key), Type.NOTHING);
  }

  /** The names in the {@code string<Set>} types of a function's parameter. */
  public List<String> setsFor(Declaration function, int index) {
    Node value = function.value();
    DocType written =
        value != null && value.kind().isFunction()
            ? in.docTypes.writtenParameter(value, index)
            : null;
    return written == null
        ? List.of()
        : written.alternatives().stream()
            .filter(DocType.StringOf.class::isInstance)
            .map(type -> ((DocType.StringOf) type).content())
            .toList();
  }

  private @Nullable Type listedIn(List<Declaration> sets, String key) {
    for (Declaration set : sets) {
      Node type = entriesOf(set).get(key);
      if (type != null && !type.is(Kind.NULL)) {
        return typeIn(type);
      }
    }
    return null;
  }

  /** An entry's value names a type, as an expression or as a string; or a tag gives it one. */
  private Type typeIn(Node value) {
    Node entry = Objects.requireNonNull(value.parent());
    Type tagged = in.docTypes.tagged(entry, "type");
    if (tagged != null || !entry.kind().isMember()) {
      return tagged == null ? Type.UNKNOWN : tagged;
    }
    return in.docTypes.resolve(DocType.parse(NamePaths.text(value)), TypeContext.of(entry));
  }

  private Type commonTypeOf(List<Declaration> sets) {
    Map<String, Node> distinct = new LinkedHashMap<>();
    sets.forEach(
        set -> entriesOf(set).values().forEach(type -> distinct.putIfAbsent(type.text(), type)));
    List<Value> all =
        distinct.values().stream()
            .flatMap(type -> typeIn(type).withoutNull().values().stream())
            .toList();
    if (all.isEmpty() || !(all.get(0) instanceof Value.InstanceOf first)) {
      return Type.UNKNOWN;
    }
    // The set is open, so only the most general class is safe.
    List<Value> ancestors = in.ancestry.ancestorsOf(first).values();
    Value root = ancestors.isEmpty() ? first : ancestors.get(ancestors.size() - 1).receiver();
    return all.stream().allMatch(type -> in.ancestry.isOrExtends(type, root))
        ? Type.of(root)
        : Type.UNKNOWN;
  }

  /** The text of a string, or of the constant or the unchanging local that holds one. */
  @Nullable String constantOf(Node expression) {
    Node value = NamePaths.tip(expression);
    if (value.is(Kind.NAME)) {
      LocalVariable variable = in.variable(value);
      if (variable != null) {
        boolean isFixed = variable.origin() == LocalVariable.Origin.LOCAL && !variable.isAssigned();
        value = isFixed ? in.declaration(variable.declaration()).value() : null;
      } else {
        Declaration constant = in.globals.constant(value.text(), value);
        value = constant == null ? null : constant.value();
      }
    }
    return value != null && value.is(Kind.STRING) ? NamePaths.text(value) : null;
  }

  private static Map<String, Node> entriesOf(Declaration set) {
    Node literal = set.value();
    return literal == null
        ? Map.of()
        : set.document().derived(ENTRIES).computeIfAbsent(literal, StringSets::read);
  }

  private static Map<String, Node> read(Node literal) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Node child = literal.firstChild(); child != null; child = child.nextSibling()) {
      Node name = child.kind().isMember() ? Holders.memberName(child) : null;
      if (child.is(Kind.STRING)) {
        entries.put(NamePaths.text(child), child);
      } else if (name != null && !child.is(Kind.METHOD)) {
        entries.put(NamePaths.text(name), new Member.Slot(child).value().node());
      }
    }
    return entries;
  }
}
