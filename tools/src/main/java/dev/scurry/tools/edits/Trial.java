package dev.scurry.tools.edits;

import static java.util.Objects.requireNonNull;

import dev.scurry.lsp.features.refactor.Change;
import dev.scurry.lsp.workspace.Document;
import dev.scurry.lsp.workspace.text.Edit;
import dev.scurry.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tries edits on a program in a folder, one at a time, and puts its files back after each. */
final class Trial {
  /** Runs the program and gives all that it printed. */
  interface Program {
    String run() throws IOException, InterruptedException;
  }

  enum Outcome {
    EXACT,
    /** It asks, and the program is the same if the user accepts all or declines all. */
    TO_CONFIRM,
    /** It asks, and only a choice among the edits, if anything, keeps the program the same. */
    TO_CHOOSE,
    REFUSED,
    BROKE
  }

  private final Program program;
  private final String expected;

  Trial(Program program) throws IOException, InterruptedException {
    this.program = program;
    this.expected = program.run();
  }

  String expected() {
    return expected;
  }

  Outcome of(Proposal proposal) throws IOException, InterruptedException {
    if (proposal.changes().isEmpty()) {
      return Outcome.REFUSED;
    }
    List<Change> certain = proposal.certainChanges();
    boolean keepsAll = keepsOutput(proposal.changes(), proposal.oldName());
    if (certain.size() == proposal.changes().size()) {
      return keepsAll ? Outcome.EXACT : Outcome.BROKE;
    }
    return (keepsAll || keepsOutput(certain, proposal.oldName()))
        ? Outcome.TO_CONFIRM
        : Outcome.TO_CHOOSE;
  }

  private boolean keepsOutput(List<Change> changes, String oldName)
      throws IOException, InterruptedException {
    Map<Path, byte[]> originals = new HashMap<>();
    try {
      for (Map.Entry<Document, List<Change>> file : Change.byDocument(changes).entrySet()) {
        Path path = requireNonNull(file.getKey().id().path());
        byte[] original = Files.readAllBytes(path);
        originals.put(path, original);
        String text =
            Edit.applyAll(
                file.getKey().text(), file.getValue().stream().map(Change::edit).toList());
        Files.write(path, SourceText.decode(original).withText(text).encode());
      }
      return program.run().replace(Proposal.NEW_NAME, oldName).equals(expected);
    } finally {
      for (Map.Entry<Path, byte[]> original : originals.entrySet()) {
        Files.write(original.getKey(), original.getValue());
      }
    }
  }
}
