package dev.scurry.lsp.types.solver;

import dev.scurry.lsp.types.Declaration;
import dev.scurry.lsp.types.Type;
import dev.scurry.lsp.types.calls.CallTypes;
import dev.scurry.lsp.types.calls.Callers;
import dev.scurry.lsp.types.calls.Parameters;
import dev.scurry.lsp.types.calls.Returns;
import dev.scurry.lsp.types.declared.BuiltInGlobals;
import dev.scurry.lsp.types.declared.DeclarationParts;
import dev.scurry.lsp.types.declared.DocTypes;
import dev.scurry.lsp.types.declared.StringSets;
import dev.scurry.lsp.types.loaders.ScriptHooks;
import dev.scurry.lsp.types.loaders.Scripts;
import dev.scurry.lsp.types.slots.Aliases;
import dev.scurry.lsp.types.slots.Ancestry;
import dev.scurry.lsp.types.slots.Contents;
import dev.scurry.lsp.types.slots.Copies;
import dev.scurry.lsp.types.slots.Escapes;
import dev.scurry.lsp.types.slots.GlobalLookup;
import dev.scurry.lsp.types.slots.MemberLookup;
import dev.scurry.lsp.types.slots.Mutations;
import dev.scurry.lsp.types.slots.Openness;
import dev.scurry.lsp.types.slots.Overriding;
import dev.scurry.lsp.types.slots.SlotLookup;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.types.values.DuckTyping;
import dev.scurry.lsp.types.values.ElementTypes;
import dev.scurry.lsp.types.values.ExpressionTypes;
import dev.scurry.lsp.types.values.Flows;
import dev.scurry.lsp.types.values.Locals;
import dev.scurry.lsp.types.values.ThisTypes;
import dev.scurry.lsp.types.values.VariableLookup;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.syntax.Kind;
import dev.scurry.syntax.Node;
import dev.scurry.syntax.binding.LocalVariable;
import org.jspecify.annotations.Nullable;

/** The rules of inference, which are mutually recursive and call one another through this. */
public final class Inference {
  /** What answers are wanted for, which decides the work that can be left undone. */
  public enum Purpose {
    /** Only complete answers count. */
    CHECKING(1_000),
    /** Only the values count, and not whether they are all. */
    SUGGESTING(2_000),
    EXPLAINING(6_000);

    /** The most new questions that one outermost question may lead to. */
    final int budget;

    Purpose(int budget) {
      this.budget = budget;
    }
  }

  public final Project project;
  public final Catalog catalog;

  /**
   * Whether partial answers are wanted. If not, a search stops as soon as it is clear that it can't
   * be complete, which saves most of the work.
   */
  public final boolean speculates;

  /** Whether to search for proof that a parameter, field or element has no other values. */
  public final boolean proves;

  public final Solver solver;
  public final VariableLookup scopes;
  public final ExpressionTypes expressions;
  public final Flows flows;
  public final Locals locals;
  public final DuckTyping duckTyping;
  public final ElementTypes elements;
  public final ThisTypes environments;
  public final CallTypes calls;
  public final Returns returns;
  public final Callers callers;
  public final Parameters parameters;
  public final SlotLookup slots;
  public final Contents contents;
  public final MemberLookup members;
  public final GlobalLookup globals;
  public final Ancestry ancestry;
  public final Overriding overriding;
  public final Aliases aliases;
  public final Mutations mutations;
  public final Copies copies;
  public final Escapes escapes;
  public final Openness openness;
  public final DocTypes docTypes;
  public final StringSets stringSets;
  public final DeclarationParts parts;
  public final BuiltInGlobals library;
  public final Scripts scripts;
  public final ScriptHooks hooks;

  public Inference(Project project, Purpose purpose) {
    this.project = project;
    this.catalog = new Catalog(project);
    this.speculates = purpose != Purpose.CHECKING;
    this.proves = purpose != Purpose.SUGGESTING;
    this.solver = new Solver(purpose.budget);
    this.scopes = new VariableLookup(this);
    this.expressions = new ExpressionTypes(this);
    this.flows = new Flows(this);
    this.locals = new Locals(this);
    this.duckTyping = new DuckTyping(this);
    this.elements = new ElementTypes(this);
    this.environments = new ThisTypes(this);
    this.calls = new CallTypes(this);
    this.returns = new Returns(this);
    this.callers = new Callers(this);
    this.parameters = new Parameters(this);
    this.slots = new SlotLookup(this);
    this.contents = new Contents(this);
    this.members = new MemberLookup(this);
    this.globals = new GlobalLookup(this);
    this.ancestry = new Ancestry(this);
    this.overriding = new Overriding(this);
    this.aliases = new Aliases(this);
    this.mutations = new Mutations(this);
    this.copies = new Copies(this);
    this.escapes = new Escapes(this);
    this.openness = new Openness(this);
    this.docTypes = new DocTypes(this);
    this.stringSets = new StringSets(this);
    this.parts = new DeclarationParts(this);
    this.library = new BuiltInGlobals(this);
    this.scripts = new Scripts(this);
    this.hooks = new ScriptHooks(this);
  }

  public Type typeOf(Node node) {
    return expressions.typeOf(node);
  }

  /** Nothing, if the expression is not there. */
  public Type typeOfOptional(@Nullable Node node) {
    return node == null ? Type.NOTHING : typeOf(node);
  }

  public Document documentOf(Node node) {
    return catalog.documentOf(node);
  }

  public Declaration declaration(Node nameToken) {
    return new Declaration(documentOf(nameToken), nameToken);
  }

  public @Nullable LocalVariable variable(Node token) {
    return token.is(Kind.NAME) || token.is(Kind.IDENTIFIER) ? scopes.variable(token) : null;
  }
}
