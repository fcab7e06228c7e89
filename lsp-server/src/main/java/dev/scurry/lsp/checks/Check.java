package dev.scurry.lsp.checks;

/**
 * Looks for one kind of fault in a document. It keeps no state, as files are checked in parallel.
 */
public interface Check {
  void run(Findings findings);
}
