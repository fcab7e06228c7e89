package dev.scurry.lsp.types;

import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.Variable;
import org.jspecify.annotations.Nullable;

/** The parts of inference, which call one another through this. */
final class Inference {
  final Project project;
  final Catalog catalog;

  /**
   * Whether to follow values from call sites into parameters and through arrays. That is most of
   * the work and never gives an exact type, so checks do without.
   */
  final boolean speculates;

  final Solver solver = new Solver();
  final Scopes scopes = new Scopes(this);
  final Expressions expressions = new Expressions(this);
  final Locals locals = new Locals(this);
  final Narrowing narrowing = new Narrowing(this);
  final Environments environments = new Environments(this);
  final Slots slots = new Slots(this);
  final Members members = new Members(this);
  final Ancestry ancestry = new Ancestry(this);
  final Mutations mutations = new Mutations(this);
  final Globals globals = new Globals(this);
  final Calls calls = new Calls(this);
  final Elements elements = new Elements(this);
  final Scripts scripts = new Scripts(this);
  final DocTypes docTypes = new DocTypes(this);

  Inference(Project project, boolean speculates) {
    this.project = project;
    this.catalog = new Catalog(project);
    this.speculates = speculates;
  }

  Type typeOf(Node node) {
    return expressions.typeOf(node);
  }

  Declaration declaration(Node nameToken) {
    return new Declaration(catalog.documentOf(nameToken), nameToken);
  }

  @Nullable Variable variable(Node token) {
    return scopes.variable(token);
  }
}
