package dev.scurry.syntax.binding;

import dev.scurry.syntax.AutoDialect;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.ParseOptions;
import dev.scurry.syntax.SyntaxError;
import dev.scurry.syntax.SyntaxTree;
import dev.scurry.syntax.ast.Stmt;
import dev.scurry.text.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text, parsed and bound. It can be compiled if it has no errors. */
public record Script(SyntaxTree tree, Bindings bindings) {
  /** Parses and binds a script. A null dialect means {@code auto}. */
  public static Script parse(SourceText source, @Nullable Dialect dialect) {
    ParseOptions options = ParseOptions.of(Dialect.NEWEST).with(source.encoding());
    return of(
        dialect == null
            ? AutoDialect.parse(source.text(), options)
            : SyntaxTree.parse(source.text(), options.with(dialect)));
  }

  public static Script parseWith(SourceText source, ParseOptions options) {
    return of(SyntaxTree.parse(source.text(), options.with(source.encoding())));
  }

  public static Script of(SyntaxTree tree) {
    return new Script(tree, Bindings.of(tree));
  }

  public List<Stmt> statements() {
    return Stmt.allIn(tree);
  }

  /** All errors. The first is the one that the C compiler reports. */
  public List<SyntaxError> errors() {
    List<SyntaxError> errors = new ArrayList<>(bindings.errors());
    errors.addAll(tree.errors());
    Collections.sort(errors);
    return errors;
  }
}
