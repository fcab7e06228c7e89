package dev.scurry.lsp.types.declared;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.solver.Inference;
import dev.scurry.lsp.types.summary.Holders;
import dev.scurry.lsp.types.summary.NamePaths;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Dialect;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.ast.Expr;
import dev.scurry.syntax.ast.Stmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The globals of the standard library, in each dialect. */
public final class BuiltInGlobals {
  private static final Derived<Project, Map<List<Document>, Map<String, Declaration>>> BUILT_INS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private final Inference in;
  private final Map<Dialect, Map<String, Declaration>> builtIns = new HashMap<>();

  public BuiltInGlobals(Inference inference) {
    this.in = inference;
  }

  public Map<String, Declaration> globals(Dialect dialect) {
    return builtIns.computeIfAbsent(
        dialect,
        unused -> {
          List<Document> library = in.project.standardLibrary(dialect);
          library.forEach(in.catalog::enter);
          return in.project.lasting(BUILT_INS).computeIfAbsent(library, BuiltInGlobals::topLevelOf);
        });
  }

  private static Map<String, Declaration> topLevelOf(List<Document> library) {
    Map<String, Declaration> declarations = new HashMap<>();
    for (Document file : library) {
      for (Stmt statement : Stmt.allIn(file.tree())) {
        Node name =
            statement instanceof Stmt.Expression wrapper
                    && wrapper.expression() instanceof Expr.Assignment assignment
                ? NamePaths.nameToken(assignment.target().node())
                : Holders.holder(statement.node());
        if (name != null) {
          declarations.put(name.text(), new Declaration(file, name));
        }
      }
    }
    return declarations;
  }
}
