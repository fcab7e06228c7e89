package dev.scurry.lsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scurry.lsp.format.Formatter;
import dev.scurry.lsp.workspace.library.BuiltIns;
import dev.scurry.runtime.SqClass;
import dev.scurry.runtime.Table;
import dev.scurry.runtime.Type;
import dev.scurry.stdlib.Library;
import dev.scurry.stdlib.SystemHost;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Function;
import dev.scurry.syntax.traits.BuiltInChoice;
import dev.scurry.vm.NativeFunction;
import dev.scurry.vm.Vm;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the declaration files equal to what the VM registers. Members are named as {@code a.b}. */
class StandardLibraryTest {
  private static final Map<String, Type> DELEGATES =
      Map.of(
          "__table", Type.TABLE,
          "__array", Type.ARRAY,
          "__string", Type.STRING,
          "__number", Type.INTEGER,
          "__function", Type.CLOSURE,
          "__generator", Type.GENERATOR,
          "__thread", Type.THREAD,
          "__class", Type.CLASS,
          "__instance", Type.INSTANCE,
          "__weakref", Type.WEAKREF);

  @ParameterizedTest
  @MethodSource("dialects")
  void declaresExactlyWhatTheVmRegisters(Dialect dialect) {
    assertThat(declared(dialect).keySet()).hasSameElementsAs(registered(dialect).keySet());
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void declaresTheArgumentsThatTheVmRequires(Dialect dialect) {
    Map<String, Node> declared = declared(dialect);
    registered(dialect)
        .forEach(
            (name, value) -> {
              // The count includes `this`. A negative one is a minimum, and zero checks nothing.
              if (value instanceof NativeFunction actual && actual.check.count() != 0) {
                Function function = new Function(declared.get(name));
                var required = function.parameters().stream().filter(p -> p.defaultValue() == null);
                // These take their `this` from an argument that the VM does not check for.
                int unchecked = name.matches("__function\\.p?call") ? 1 : 0;
                assertThat(required)
                    .as(name)
                    .hasSize(Math.abs(actual.check.count()) - 1 + unchecked);
                if (actual.check.count() > 0) {
                  assertThat(function.parameters()).as(name).hasSize(actual.check.count() - 1);
                }
              }
            });
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void isValidFormattedAndDocumented(Dialect dialect) {
    for (Document document : BuiltIns.of(dialect)) {
      assertThat(document.tree().errors()).isEmpty();
      assertThat(Formatter.format(document.tree())).isEqualTo(document.text());
    }
    assertThat(declared(dialect).values())
        .allMatch(declaration -> declaration.leadingTrivia().contains("/**"));
  }

  static List<Dialect> dialects() {
    List<Dialect> dialects = new ArrayList<>(Dialect.PRESETS);
    dialects.add(
        Dialect.V2_2.with(
            new BuiltInChoice(
                Set.of("blob", "io", "system", "string"),
                Set.of("clock", "table.keys", "array.reduce", "string.toalnum"),
                Set.of("rand", "RAND_MAX", "getroottable", "table.len"))));
    dialects.add(
        Dialect.V3_2.with(
            new BuiltInChoice(
                Set.of("io"),
                Set.of("blob.readstring", "blob.writestring", "blob.tostring", "split"),
                Set.of("regexp", "table.map", "blob.swap2"))));
    return dialects;
  }

  private static Map<String, Object> registered(Dialect dialect) {
    Vm vm = new Vm(dialect);
    dev.scurry.stdlib.StandardLibrary.install(
        vm, SystemHost.ofProcess(System.out), EnumSet.allOf(Library.class));
    Map<String, Object> found = new TreeMap<>();
    addSlots("", vm.mainThread.root, found);
    DELEGATES.forEach((name, type) -> addSlots(name + ".", vm.defaultDelegate(type), found));
    return found;
  }

  private static void addSlots(String prefix, Table table, Map<String, Object> found) {
    for (int at = table.nextPosition(0); at >= 0; at = table.nextPosition(at + 1)) {
      String name = prefix + table.keyAt(at);
      found.put(name, table.valueAt(at));
      if (table.valueAt(at) instanceof SqClass type) {
        addMethods(name + ".", type, found);
      }
    }
  }

  private static void addMethods(String prefix, SqClass type, Map<String, Object> found) {
    for (int at = type.nextPosition(0); at >= 0; at = type.nextPosition(at + 1)) {
      boolean isMetamethod = type.keyAt(at).toString().startsWith("_");
      if (!isMetamethod) {
        found.put(prefix + type.keyAt(at), type.get(type.keyAt(at)));
      }
    }
  }

  private static Map<String, Node> declared(Dialect dialect) {
    Map<String, Node> topLevel = new TreeMap<>();
    for (Document document : BuiltIns.of(dialect)) {
      for (Node statement : document.tree().root().children()) {
        if (!statement.is(Kind.END_OF_FILE) && !statement.is(Kind.EMPTY_STATEMENT)) {
          assertThat(topLevel.put(nameOf(statement), statement)).isNull();
        }
      }
    }
    Map<String, Node> found = new TreeMap<>();
    topLevel.forEach(
        (name, statement) -> {
          boolean isGlobal = !name.startsWith("__");
          if (isGlobal) {
            found.put(name, statement);
          }
          if (statement.kind().isClass() && (isGlobal || DELEGATES.containsKey(name))) {
            addMembers(name + ".", statement, topLevel, found);
          }
        });
    return found;
  }

  private static void addMembers(
      String prefix, Node type, Map<String, Node> topLevel, Map<String, Node> found) {
    Node base = type.child(Kind.EXTENDS_CLAUSE);
    if (base != null) {
      addMembers(prefix, topLevel.get(base.lastChild().text()), topLevel, found);
    }
    for (Node method : type.child(Kind.CLASS_BODY).children(Kind.METHOD)) {
      assertThat(found.put(prefix + nameOf(method), method)).isNull();
    }
  }

  private static String nameOf(Node declaration) {
    return declaration.text().replaceFirst("(?s)^(?:function |class )?(\\w+).*", "$1");
  }
}
