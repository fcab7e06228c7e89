package dev.scurry.api.debug;

import dev.scurry.compiler.CompileError;
import dev.scurry.runtime.Prototype;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.syntax.binding.Bindings;
import dev.scurry.syntax.binding.Script;
import dev.scurry.text.SourceText;
import dev.scurry.vm.Vm;
import dev.scurry.vm.debug.CodeFacts;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Code for {@link Debugger#evaluate}. Keep one that is evaluated often, such as a breakpoint's
 * condition: it is compiled again only when other variables are in scope.
 */
public final class Snippet {
  static final String NOT_READ_ONLY = "it is not evaluated here, as it could change the program";

  private static final SqString NAME = SqString.of("<evaluation>");

  private enum Form {
    READ_ONLY,
    EXPRESSION,
    STATEMENTS
  }

  private record Compiled(WeakReference<Vm> vm, List<String> names, Prototype code) {}

  private final String text;
  private final Form form;
  private @Nullable Compiled compiled;

  private Snippet(String text, Form form) {
    this.text = text;
    this.form = form;
  }

  /** An expression, which may call functions and assign. */
  public static Snippet expression(String text) {
    return new Snippet(text, Form.EXPRESSION);
  }

  /** An expression that is refused if it assigns, calls, or needs a script's metamethod. */
  public static Snippet readOnly(String text) {
    return new Snippet(text, Form.READ_ONLY);
  }

  /** What a person types at a prompt: its value is that of the expression it ends with, if any. */
  public static Snippet statements(String text) {
    return new Snippet(text, Form.STATEMENTS);
  }

  public String text() {
    return text;
  }

  boolean isReadOnly() {
    return form == Form.READ_ONLY;
  }

  /** The locals that it declares outside any block, which outlive it. */
  List<String> declaredNames(Vm vm) {
    List<String> names = new ArrayList<>();
    for (Stmt statement : form == Form.STATEMENTS ? Stmt.allIn(parse(vm)) : List.<Stmt>of()) {
      if (statement instanceof Stmt.Local local) {
        local.variables().forEach(variable -> names.add(variable.name()));
      } else if (statement instanceof Stmt.LocalFunction function) {
        names.add(function.name());
      }
    }
    return names;
  }

  /** Code whose captured variables are those names, in their order. */
  Prototype compile(Vm vm, List<String> names) throws DebugException {
    if (compiled != null && compiled.vm.refersTo(vm) && compiled.names.equals(names)) {
      return compiled.code;
    }
    SyntaxTree tree = parse(vm);
    Script script = new Script(tree, Bindings.of(tree, names));
    Prototype code;
    try {
      code = vm.compiler().compileInteractive(NAME, SourceText.of(text), script).main();
    } catch (CompileError failure) {
      throw new DebugException(failure.error.message());
    }
    if (isReadOnly() && CodeFacts.hasSideEffects(code)) {
      throw new DebugException(NOT_READ_ONLY);
    }
    compiled = new Compiled(new WeakReference<>(vm), names, code);
    return code;
  }

  /** As an expression first, so that {@code {a = 1}} is a table and not a block. */
  private SyntaxTree parse(Vm vm) {
    ParseOptions options = ParseOptions.of(vm.dialect);
    SyntaxTree tree = SyntaxTree.parse(text, options.with(ParseOptions.Mode.EXPRESSION));
    return form == Form.STATEMENTS && !tree.errors().isEmpty()
        ? SyntaxTree.parse(text, options)
        : tree;
  }

  @Override
  public String toString() {
    return text;
  }
}
