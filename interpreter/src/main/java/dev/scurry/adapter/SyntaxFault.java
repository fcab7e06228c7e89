package dev.scurry.adapter;

import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.Position;
import dev.scurry.compiler.CompileError;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.text.LineIndex;
import dev.scurry.text.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where and why a text does not compile.
 *
 * @param name the name that the text was compiled under
 */
public record SyntaxFault(String name, String text, Position position, String message) {
  /** Null unless the error of which a listener is hearing is one. */
  public static @Nullable SyntaxFault beingThrown(Debugger debugger) {
    return DebugBridge.thrown(debugger) instanceof CompileError failure
        ? of(failure.chunkName.toString(), failure.source, failure.error)
        : null;
  }

  /** Null if it is an expression in any version of Squirrel. */
  public static @Nullable SyntaxFault inExpression(String text) {
    SyntaxFault fault = null;
    for (Dialect dialect : Dialect.PRESETS) {
      List<SyntaxError> errors =
          SyntaxTree.parse(text, ParseOptions.of(dialect).with(ParseOptions.Mode.EXPRESSION))
              .errors();
      if (errors.isEmpty()) {
        return null;
      }
      fault = of("", SourceText.of(text), errors.get(0));
    }
    return fault;
  }

  private static SyntaxFault of(String name, SourceText source, SyntaxError error) {
    LineIndex lines = LineIndex.of(source.text());
    return new SyntaxFault(
        name,
        Texts.decoded(source),
        new Position(lines.line(error.start()) + 1, lines.column(error.start()) + 1),
        error.message());
  }
}
