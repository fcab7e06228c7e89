package dev.scurry.lsp.checks;

import dev.scurry.lsp.types.Semantics;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.Project;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks many files in turn, on one thread. Neighbours ask inference much the same, so they share
 * its answers; a file in which that finds anything is checked again on its own.
 */
public final class Batch {
  /** After so many files the answers are dropped, which bounds their memory. */
  static final int SIZE = 100;

  /** In a project with fewer files, checking some twice costs more than sharing saves. */
  static final int LARGE = 1_000;

  private @Nullable Semantics shared;
  private int uses;

  public List<Diagnostic> check(Project project, Document document) {
    if (project.documents().size() < LARGE) {
      return Checker.check(project, document);
    }
    Semantics semantics = shared;
    if (semantics == null || semantics.project() != project || uses == SIZE) {
      semantics = Semantics.cautious(project);
      uses = 0;
    }
    // An exception leaves questions half answered, so such answers are not kept.
    shared = null;
    List<Diagnostic> diagnostics = Checker.checkAfterOthers(semantics, document);
    shared = semantics;
    uses++;
    return diagnostics;
  }
}
