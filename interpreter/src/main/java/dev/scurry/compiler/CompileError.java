package dev.scurry.compiler;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.text.SourceText;

/** A text can't be compiled. A script that catches this gets the C compiler's words. */
public final class CompileError extends ScriptError {
  public final transient SqString chunkName;
  public final transient SourceText source;
  public final transient SyntaxError error;

  CompileError(SqString chunkName, SourceText source, SyntaxError error) {
    super(error.compilerText());
    this.chunkName = chunkName;
    this.source = source;
    this.error = error;
  }

  static CompileError at(Unit unit, Node node, String message, String compilerText) {
    SyntaxError error = new SyntaxError(node.start(), node.end(), message, compilerText, 0);
    return new CompileError(unit.chunk().name, unit.chunk().source, error);
  }
}
