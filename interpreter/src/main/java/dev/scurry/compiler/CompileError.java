package dev.scurry.compiler;

import dev.scurry.runtime.Chunk;
import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.ScriptText;
import dev.scurry.runtime.SqString;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.text.SourceText;

/** A text can't be compiled. A script that catches this gets the C compiler's words. */
public final class CompileError extends ScriptError {
  public final transient SqString chunkName;
  public final transient SourceText source;
  public final transient SyntaxError error;

  public CompileError(SqString chunkName, SourceText source, SyntaxError error) {
    super(error.compilerText());
    this.chunkName = chunkName;
    this.source = source;
    this.error = error;
  }

  static CompileError at(Unit unit, Node node, String message, String compilerText) {
    return in(unit.chunk(), new SyntaxError(node.start(), node.end(), message, compilerText, 0));
  }

  /** Places the error in the file where it was written, which may be an included one. */
  static CompileError in(Chunk chunk, SyntaxError error) {
    ScriptText.Location start = chunk.locate(error.start());
    ScriptText text = start.text();
    int end = Math.min(start.offset() + error.end() - error.start(), text.source.text().length());
    return new CompileError(
        text.name,
        text.source,
        new SyntaxError(start.offset(), end, error.message(), error.compilerText(), error.rank()));
  }
}
