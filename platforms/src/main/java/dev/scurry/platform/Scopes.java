package dev.scurry.platform;

import java.nio.file.Path;
import java.util.List;

/**
 * Which of a project's files share their names. Unless a platform says otherwise, all do.
 *
 * @param programs the files that each run in a VM of their own, with what they load
 * @param hasOwnTables whether a script runs in a table of its own, which it shares with the scripts
 *     that it loads
 * @param inRoot the files that run in the root table all the same
 */
public record Scopes(List<FilePattern> programs, boolean hasOwnTables, List<FilePattern> inRoot) {
  static final Scopes SHARED = new Scopes(List.of(), false, List.of());

  public boolean isProgram(Path script) {
    return programs.stream().anyMatch(pattern -> pattern.matches(script));
  }

  public boolean runsInRoot(Path script) {
    return !hasOwnTables || inRoot.stream().anyMatch(pattern -> pattern.matches(script));
  }
}
