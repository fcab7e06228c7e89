package dev.scurry.console;

import dev.scurry.api.Squirrel;
import dev.scurry.api.SquirrelException;
import dev.scurry.bridge.Bridge;
import dev.scurry.report.ValueText;
import dev.scurry.runtime.Cell;
import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Closure;
import dev.scurry.runtime.HeapObject;
import dev.scurry.runtime.Metamethod;
import dev.scurry.runtime.Null;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.LocalVariable;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import dev.scurry.vm.SqThread;
import dev.scurry.vm.Vm;
import dev.scurry.vm.operations.Closures;
import dev.scurry.vm.operations.Operators;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** A series of inputs to one VM, whose top-level locals last from each to the next. */
public final class Dialogue {
  private static final SqString SOURCE_NAME = SqString.of("repl");

  private final Squirrel squirrel;
  private final Vm vm;
  private final Runnable beforeReport;
  private final Map<String, Cell> locals = new LinkedHashMap<>();

  public Dialogue(Squirrel squirrel, Runnable beforeReport) {
    this.beforeReport = beforeReport;
    this.squirrel = squirrel;
    vm = Bridge.vm(squirrel);
  }

  /** Whether the text stops in the middle of a statement. */
  public boolean isIncomplete(SourceText input) {
    if (startsWithBrace(input) && parse(parenthesized(input)).errors().isEmpty()) {
      return false;
    }
    return parse(input).isIncomplete()
        || (startsWithBrace(input) && parse(input.withText("(" + input.text())).isIncomplete());
  }

  /** Whether an {@code else} on the next line would belong to the text. */
  public boolean takesElse(SourceText input) {
    return parse(input.withText(input.text() + "\nelse {}")).errors().isEmpty();
  }

  /**
   * Runs an input, and reports its error if it fails.
   *
   * @return its value, to be shown; nothing for null
   */
  public Optional<String> evaluate(SourceText input) {
    try {
      return Bridge.attempt(squirrel, () -> show(run(preferTable(input))));
    } catch (SquirrelException failure) {
      beforeReport.run();
      Bridge.report(squirrel, failure);
      return Optional.empty();
    }
  }

  /** The names of the locals, the globals and the constants. */
  public SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>(locals.keySet());
    for (Table table : List.of(vm.mainThread.root, vm.constants)) {
      for (int at = table.nextPosition(0); at != Table.ABSENT; at = table.nextPosition(at + 1)) {
        if (table.keyAt(at) instanceof SqString name) {
          names.add(name.toString());
        }
      }
    }
    return names;
  }

  private Object run(SourceText input) {
    SyntaxTree tree = parse(input);
    Map<String, Object> declared = declareLocals(tree);
    try {
      Script script = new Script(tree, Bindings.of(tree, List.copyOf(locals.keySet())));
      Chunk chunk = vm.compiler().compileInteractive(SOURCE_NAME, input, script);
      SqThread thread = thread();
      Closure closure = Closures.load(thread, chunk.main(), locals.values().toArray(Cell[]::new));
      Object result = thread.callReporting(closure, thread.root);
      declared.clear();
      return result;
    } finally {
      // A declaration that was never reached must not hide a global from now on.
      locals.entrySet().removeIf(local -> local.getValue().get() == declared.get(local.getKey()));
    }
  }

  /** Makes the cells of the input's new locals, and returns what they start with. */
  private Map<String, Object> declareLocals(SyntaxTree tree) {
    Map<String, Object> declared = new HashMap<>();
    for (LocalVariable variable : Bindings.of(tree).variables()) {
      if (isTopLevelLocal(variable) && !locals.containsKey(variable.name())) {
        // Until it is declared, as in `local x = x + 1`, the name means the global.
        Object global = vm.mainThread.root.get(SqString.of(variable.name()));
        Object initial = Objects.requireNonNullElse(global, Null.NULL);
        locals.put(variable.name(), new Cell(initial));
        declared.put(variable.name(), initial);
      }
    }
    return declared;
  }

  private static boolean isTopLevelLocal(LocalVariable variable) {
    if (variable.origin() != LocalVariable.Origin.LOCAL
        && variable.origin() != LocalVariable.Origin.LOCAL_FUNCTION) {
      return false;
    }
    Node statement = variable.declaration();
    while (statement != null
        && statement.kind() != Kind.LOCAL_DECLARATION
        && statement.kind() != Kind.LOCAL_FUNCTION) {
      statement = statement.parent();
    }
    return statement != null && statement.hasParent(Kind.FILE);
  }

  private Optional<String> show(Object value) {
    if (value instanceof HeapObject object && object.metamethod(Metamethod.TO_STRING) != null) {
      return Optional.of(Operators.toString(thread(), value).toString());
    }
    return value == Null.NULL ? Optional.empty() : Optional.of(ValueText.indented(value));
  }

  /** An input that called {@code suspend()} has left the main thread unable to run another. */
  private SqThread thread() {
    return vm.mainThread.status() == SqThread.Status.IDLE ? vm.mainThread : vm.mainThread.spawn();
  }

  /** At a prompt, <code>{a = 1}</code> is more likely a table than a block. */
  private SourceText preferTable(SourceText input) {
    SourceText table = parenthesized(input);
    return startsWithBrace(input) && parse(table).errors().isEmpty() ? table : input;
  }

  private static SourceText parenthesized(SourceText input) {
    return input.withText("(" + input.text() + "\n)");
  }

  private static boolean startsWithBrace(SourceText input) {
    return input.text().stripLeading().startsWith("{");
  }

  private SyntaxTree parse(SourceText input) {
    return SyntaxTree.parse(input.text(), ParseOptions.of(vm.dialect).with(input.encoding()));
  }
}
