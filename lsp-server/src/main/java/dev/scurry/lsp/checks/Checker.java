package dev.scurry.lsp.checks;

import dev.scurry.lsp.checks.game.MissingBuiltIn;
import dev.scurry.lsp.checks.game.MissingHookTarget;
import dev.scurry.lsp.checks.game.RefusedSyntax;
import dev.scurry.lsp.checks.game.StringArguments;
import dev.scurry.lsp.checks.game.UnknownCallback;
import dev.scurry.lsp.checks.hints.OlderDialect;
import dev.scurry.lsp.checks.hints.UnreachableCode;
import dev.scurry.lsp.checks.hints.UnusedLocal;
import dev.scurry.lsp.checks.names.DeprecatedName;
import dev.scurry.lsp.checks.names.ExtraLink;
import dev.scurry.lsp.checks.names.MissingMember;
import dev.scurry.lsp.checks.names.MissingScript;
import dev.scurry.lsp.checks.names.MisspeltMember;
import dev.scurry.lsp.checks.names.OddSpelling;
import dev.scurry.lsp.checks.names.SkippedLink;
import dev.scurry.lsp.checks.names.StrayMember;
import dev.scurry.lsp.checks.names.UnknownName;
import dev.scurry.lsp.checks.names.WrongLink;
import dev.scurry.lsp.checks.slips.AssignmentInCondition;
import dev.scurry.lsp.checks.slips.DuplicateCase;
import dev.scurry.lsp.checks.slips.DuplicateDeclaration;
import dev.scurry.lsp.checks.slips.DuplicateKey;
import dev.scurry.lsp.checks.slips.DuplicateLocal;
import dev.scurry.lsp.checks.slips.MisleadingOperator;
import dev.scurry.lsp.checks.slips.NoEffect;
import dev.scurry.lsp.checks.source.Damage;
import dev.scurry.lsp.checks.traps.CapturedLoopVariable;
import dev.scurry.lsp.checks.traps.ConstantBinding;
import dev.scurry.lsp.checks.traps.FileArguments;
import dev.scurry.lsp.checks.traps.GlobalInGet;
import dev.scurry.lsp.checks.traps.LostLocal;
import dev.scurry.lsp.checks.traps.RecursiveLocalFunction;
import dev.scurry.lsp.checks.traps.SharedDefault;
import dev.scurry.lsp.checks.traps.TemporaryEnvironment;
import dev.scurry.lsp.checks.traps.TooManyLocals;
import dev.scurry.lsp.checks.traps.UnlistedFreeVariable;
import dev.scurry.lsp.checks.values.ArgumentCount;
import dev.scurry.lsp.checks.values.ArgumentType;
import dev.scurry.lsp.checks.values.CallbackCount;
import dev.scurry.lsp.checks.values.FormatArguments;
import dev.scurry.lsp.checks.values.NewSlotOnInstance;
import dev.scurry.lsp.checks.values.NoResult;
import dev.scurry.lsp.checks.values.NotCallable;
import dev.scurry.lsp.checks.values.NullUse;
import dev.scurry.lsp.checks.values.UncalledFunction;
import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.types.summary.Catalog;
import dev.scurry.lsp.workspace.Derived;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Index;
import dev.scurry.lsp.workspace.Project;
import dev.scurry.lsp.workspace.concurrent.Cancellation;
import dev.scurry.lsp.workspace.loading.Inclusions;
import dev.scurry.lsp.workspace.settings.Configuration;
import dev.scurry.lsp.workspace.settings.Severity;
import dev.scurry.lsp.workspace.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Runs the checks. The editor and {@code scurry check} both come through here. */
public final class Checker {
  private static final Check SYNTAX = new SyntaxErrors();

  /** Checks that need only the file's own text. */
  private static final List<Check> OF_THE_FILE =
      List.of(
          new DuplicateKey(),
          new DuplicateCase(),
          new DuplicateLocal(),
          new DuplicateDeclaration(),
          new AssignmentInCondition(),
          new NoEffect(),
          new MisleadingOperator(),
          new TooManyLocals(),
          new CapturedLoopVariable(),
          new UnusedLocal(),
          new UnreachableCode(),
          new RefusedSyntax(),
          new OlderDialect());

  /**
   * Checks that would raise false alarms before every file of the project is known. Of two that may
   * report one name, the first knows more.
   */
  private static final List<Check> OF_THE_PROJECT =
      List.of(
          new FormatArguments(),
          new RecursiveLocalFunction(),
          new UnlistedFreeVariable(),
          new GlobalInGet(),
          new FileArguments(),
          new ConstantBinding(),
          new LostLocal(),
          new TemporaryEnvironment(),
          new MissingBuiltIn(),
          new MissingHookTarget(),
          new MissingMember(),
          new MisspeltMember(),
          new SkippedLink(),
          new WrongLink(),
          new ExtraLink(),
          new StrayMember(),
          new OddSpelling(),
          new UnknownName(),
          new MissingScript(),
          new UnknownCallback(),
          new StringArguments(),
          new NewSlotOnInstance(),
          new ArgumentCount(),
          new CallbackCount(),
          new ArgumentType(),
          new NullUse(),
          new NotCallable(),
          new NoResult(),
          new UncalledFunction(),
          new SharedDefault(),
          new DeprecatedName());

  private static final Comparator<Diagnostic> BY_POSITION =
      Comparator.comparingInt(diagnostic -> diagnostic.span().start());

  private static final Derived<Project, Map<Document, List<Diagnostic>>> RESULTS =
      new Derived<>(project -> new ConcurrentHashMap<>());

  private Checker() {}

  /** Builds, in the background, what checks and features will ask of a project. */
  public static void prepare(Project project) {
    List<Index> indexes = new ArrayList<>(Catalog.searchedIndexes());
    indexes.addAll(List.of(Index.MENTIONS, DeprecatedName.SUSPECTS, ConstantBinding.CONSTANTS));
    project.prepare(indexes);
  }

  /** The diagnostics of a document, in the order of their positions. */
  public static List<Diagnostic> check(Project project, Document document) {
    // Editors ask for quick fixes at each move of the cursor.
    Map<Document, List<Diagnostic>> known = project.derived(RESULTS);
    List<Diagnostic> diagnostics = known.get(document);
    if (diagnostics == null) {
      diagnostics = find(Semantics.cautious(project), document, project.isComplete(), false);
      known.put(document, diagnostics);
    }
    return diagnostics;
  }

  /** Only what the document's own text shows, which takes a fraction of the time. */
  public static List<Diagnostic> checkAlone(Project project, Document document) {
    return find(Semantics.cautious(project), document, false, false);
  }

  /** Like {@link #check}, but starts from what inference has learned in other files. */
  static List<Diagnostic> checkAfterOthers(Semantics shared, Document document) {
    return find(shared, document, shared.project().isComplete(), true);
  }

  private static List<Diagnostic> find(
      Semantics semantics, Document document, boolean inProject, boolean isShared) {
    Project project = semantics.project();
    Path path = document.id().path();
    if (path != null && document.configuration().exclude().contains(path)) {
      return List.of();
    }
    Findings findings = new Findings(semantics, document);
    if (document.skipReason() != null) {
      findings.report(Code.SKIPPED_FILE, Span.at(0), "file skipped: " + document.skipReason());
    }
    SYNTAX.run(findings);
    if (!document.isDeclaration() && !Inclusions.holdsMembers(project, document)) {
      run(OF_THE_FILE, findings);
      if (inProject && !Damage.hidesStructure(document)) {
        int before = findings.count();
        run(OF_THE_PROJECT, findings);
        // Remembered answers reach past the limits of inference, and the editor must agree with us.
        if (isShared && findings.count() > before) {
          return check(project, document);
        }
      }
    }
    return findings.diagnostics().stream().sorted(BY_POSITION).toList();
  }

  /** The faults of a scurry.json. Their spans point into its text. */
  public static List<Diagnostic> check(Configuration configuration) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (Configuration.Problem problem : configuration.problems()) {
      diagnostics.add(fault(new Span(problem.start(), problem.end()), problem.message()));
    }
    for (String id : new TreeSet<>(configuration.diagnostics().keySet())) {
      if (Code.named(id).isEmpty()) {
        int start = Math.max(0, configuration.text().lastIndexOf('"' + id + '"'));
        Span key = new Span(start, start + id.length() + 2);
        diagnostics.add(fault(key, "there is no diagnostic with the code '" + id + "'"));
      }
    }
    diagnostics.sort(BY_POSITION);
    return diagnostics;
  }

  private static Diagnostic fault(Span span, String message) {
    return new Diagnostic(Code.CONFIGURATION, Severity.ERROR, span, message, List.of(), List.of());
  }

  private static void run(List<Check> checks, Findings findings) {
    for (Check check : checks) {
      Cancellation.check();
      check.run(findings);
    }
  }
}
