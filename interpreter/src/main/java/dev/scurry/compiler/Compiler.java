package dev.scurry.compiler;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.Names;
import dev.scurry.runtime.Numbers;
import dev.scurry.runtime.SqString;
import dev.scurry.runtime.Table;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Directive;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.binding.Script;
import dev.scurry.syntax.include.Expansion;
import dev.scurry.text.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles texts. As in C, their constants and enums enter the table of constants at this point,
 * not when they run.
 */
public final class Compiler {
  private final Dialect dialect;
  private final Names names;
  private final Table constants;
  private final boolean emitsLineEvents;

  public Compiler(Dialect dialect, Names names, Table constants, boolean emitsLineEvents) {
    this.dialect = dialect;
    this.names = names;
    this.constants = constants;
    this.emitsLineEvents = emitsLineEvents;
  }

  /**
   * Compiles a script that was parsed from {@code source}.
   *
   * @throws CompileError for the first error in it
   */
  public Chunk compile(SqString name, SourceText source, Script script) {
    return compile(name, source, null, script, false);
  }

  /** Likewise, for a script that was parsed from an expansion's source. */
  public Chunk compile(SqString name, Expansion expansion, Script script) {
    return compile(name, expansion.source(), expansion, script, false);
  }

  /**
   * Compiles what a person typed at a prompt. If it ends with an expression, it returns that value.
   * Its ambient variables are its captured ones, in their order, and a top-level {@code local} of
   * the same name sets one instead of hiding it.
   */
  public Chunk compileInteractive(SqString name, SourceText source, Script script) {
    List<Directive.Include> includes = Directive.includesIn(script.tree());
    if (!includes.isEmpty()) {
      String message = "'@include' works in a file that is loaded, and not here";
      Directive.Include line = includes.get(0);
      throw new CompileError(
          name, source, new SyntaxError(line.start(), line.end(), message, message, 0));
    }
    return compile(name, source, null, script, true);
  }

  private Chunk compile(
      SqString name,
      SourceText source,
      @Nullable Expansion expansion,
      Script script,
      boolean interactive) {
    Table imported = new Table(dialect, 0);
    Chunk chunk = new Chunk(name, source, expansion, script.tree().dialect(), imported);
    List<SyntaxError> errors = script.errors();
    if (!errors.isEmpty()) {
      throw CompileError.in(chunk, errors.get(0));
    }
    NamedConstants named = new NamedConstants(dialect, constants, imported);
    Unit unit =
        new Unit(
            chunk, script.bindings(), dialect, new Numbers(dialect), names, named, emitsLineEvents);
    new FunctionCompiler(unit, script.bindings().file()).compileFile(script, interactive);
    return chunk;
  }
}
