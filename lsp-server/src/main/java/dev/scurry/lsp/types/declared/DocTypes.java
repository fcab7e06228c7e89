package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.RuntimeType;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.Value;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.solver.Solver;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.platform.doc.DocComment;
import dev.scurry.platform.doc.DocType;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives meaning to the types that doc comments write. */
public final class DocTypes {
  private record Lookup(String path, Document from) {}

  private final Inference in;
  private final Generics generics;
  private final Solver.Memo<Lookup, Type> named;

  public DocTypes(Inference inference) {
    this.in = inference;
    this.generics = new Generics(inference);
    this.named = inference.solver.types();
  }

  /** The type in a tag of the node's comment; null if there is none. */
  public @Nullable Type tagged(Node node, String tagName) {
    return tagged(TypeContext.of(node), tagName);
  }

  public @Nullable Type tagged(TypeContext site, String tagName) {
    DocComment.Tag tag =
        Comments.tag(in.documentOf(site.declaration()), site.declaration(), tagName);
    DocType written = tag == null ? null : tag.parsedType();
    if (written == null) {
      return null;
    }
    return tagName.equals("extends") ? resolve(written, site) : claimed(written, site);
  }

  public @Nullable Type parameter(TypeContext site, int index) {
    DocType written = writtenParameter(site.declaration(), index);
    return written == null ? null : claimed(written, site);
  }

  @Nullable DocType writtenParameter(Node function, int index) {
    return Comments.parameter(in.documentOf(function), function, index);
  }

  /** What the function that is passed as one argument gets; nothing if no type says. */
  public Type callbackParameter(TypeContext site, int argument, int index) {
    DocType written = writtenParameter(site.declaration(), argument);
    return Type.union(
        written == null ? List.<DocType>of() : written.alternatives(),
        each ->
            each instanceof DocType.Function callback && index < callback.parameters().size()
                ? claimed(callback.parameters().get(index).type(), site)
                : Type.NOTHING);
  }

  /** Nothing holds a script to its comments, whereas a declaration file is all that we have. */
  private Type claimed(DocType written, TypeContext site) {
    return resolve(written, site).partialIf(!in.documentOf(site.declaration()).isDeclaration());
  }

  /** A script's comment wins where it is specific. For a check only what is inferred counts. */
  public Type orInferred(@Nullable Type documented, Supplier<Type> inferred) {
    if (documented == null || !in.speculates) {
      return inferred.get();
    }
    if (documented.values().stream().noneMatch(DocTypes::isVague) && !documented.isUnknown()) {
      return documented;
    }
    Type found = inferred.get().withoutNull();
    return found.isUnknown() ? documented : found.or(documented);
  }

  private static boolean isVague(Value value) {
    return value instanceof Value.Undeclared
        || (value instanceof RuntimeType plain && plain.compareTo(RuntimeType.STRING) > 0);
  }

  /** An instance, whose template variables are bound by the call of its constructor. */
  public Value instantiate(Value.ClassAt type, @Nullable Node call) {
    return new Value.InstanceOf(type, generics.argumentsOf(type, call));
  }

  Type resolve(DocType written, TypeContext site) {
    if (written instanceof DocType.Name name) {
      return named(name.path(), site);
    } else if (written instanceof DocType.Union union) {
      return Type.union(union.alternatives(), each -> resolve(each, site));
    } else if (written instanceof DocType.ArrayOf array) {
      return Type.of(new Value.ArrayOf(resolve(array.element(), site)));
    } else if (written instanceof DocType.TableOf table) {
      return Type.of(new Value.TableOf(resolve(table.key(), site), resolve(table.value(), site)));
    } else if (written instanceof DocType.Record record) {
      Map<String, Type> fields = new LinkedHashMap<>();
      record.fields().forEach(field -> fields.put(field.name(), resolve(field.type(), site)));
      return Type.of(new Value.RecordOf(fields));
    } else if (written instanceof DocType.Function function) {
      List<Type> parameters =
          function.parameters().stream().map(p -> resolve(p.type(), site)).toList();
      return Type.of(new Value.FunctionOf(parameters, resolve(function.result(), site)));
    } else if (written instanceof DocType.Applied applied) {
      List<Type> arguments = applied.arguments().stream().map(each -> resolve(each, site)).toList();
      if (applied.path().equals("class") && !arguments.isEmpty()) {
        return arguments.get(0).map(value -> Type.of(value.holder()));
      }
      return named(applied.path(), site)
          .map(
              v ->
                  Type.of(
                      v instanceof Value.InstanceOf of
                          ? new Value.InstanceOf(of.type(), arguments)
                          : v));
    } else if (written instanceof DocType.Lookup lookup) {
      return in.stringSets.lookUp(lookup, site);
    }
    return Type.STRING;
  }

  private Type named(String path, TypeContext site) {
    Type builtIn = path.equals("this") ? site.receiver() : builtIn(path);
    if (builtIn != null) {
      return builtIn;
    }
    Type variable = generics.valueOf(path, site);
    Node at = site.declaration();
    return variable != null
        ? variable
        : named.get(new Lookup(path, in.documentOf(at)), () -> declared(path, at));
  }

  private Type declared(String path, Node at) {
    String[] names = path.replaceFirst("^::", "").split("\\.|::", -1);
    List<Declaration> typedefs = in.stringSets.typedefs(names[0], at);
    Type type = typedefs.isEmpty() ? globalOrLocal(names[0], at) : ofTypedef(typedefs.get(0));
    for (int i = 1; i < names.length; i++) {
      type = in.members.typeOf(type, names[i], at);
    }
    if (type.isUnknown()) {
      Type builtIn = builtIn(path.toLowerCase(Locale.ROOT));
      return builtIn != null ? builtIn : Type.of(new Value.Undeclared(path));
    }
    return type.map(
        value ->
            value instanceof Value.EnumAt
                ? in.contents.ofAll(in.members.allOwn(value).stream().limit(1).toList())
                : Type.of(value.receiver()));
  }

  private Type ofTypedef(Declaration typedef) {
    Node value = typedef.value();
    return value != null && value.is(Kind.ARRAY) ? Type.STRING : in.contents.of(typedef);
  }

  private Type globalOrLocal(String name, Node at) {
    Type type = in.globals.typeOf(name, at);
    if (type.isUnknown() && !in.documentOf(at).isDeclaration()) {
      for (LocalVariable local : in.scopes.around(at.tokenAt(at.start())).variables()) {
        if (local.name().equals(name) && local.function().parent() == null) {
          type = in.locals.typeOf(local);
        }
      }
    }
    return type;
  }

  private static @Nullable Type builtIn(String name) {
    RuntimeType plain = RuntimeType.spelled(name);
    if (plain != null) {
      return Type.of(plain);
    }
    return switch (name) {
      case "number" -> Type.INTEGER.or(Type.FLOAT);
      case "any", "object" -> Type.UNKNOWN;
      default -> null;
    };
  }
}
