package dev.scurry.lsp.workspace.library;

import dev.scurry.syntax.Dialect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Cuts one of the {@link LibraryDeclarations}'s files down to what a dialect has. */
final class LibraryFile {
  private static final String MARKER = "// dialects:";
  private static final Pattern NAME = Pattern.compile("\\s*(?:function |class )?(\\w*).*");

  /**
   * A line of code with the comments and blank lines above it.
   *
   * @param name what it declares, as a platform's choice spells it
   * @param depth 1 for a member of a class or table, or their closing brace
   */
  private record Entry(String text, String name, int depth, boolean isInRelease) {}

  private LibraryFile() {}

  static String select(String text, Dialect dialect, boolean hasLibrary) {
    List<Entry> entries = read(text, dialect.label());
    Set<String> settled = new HashSet<>();
    entries.stream().filter(Entry::isInRelease).forEach(entry -> settled.add(entry.name));
    StringBuilder selected = new StringBuilder();
    boolean hasOwner = false;
    for (Entry entry : entries) {
      // Of several forms, the release's own wins, and else the oldest.
      boolean isTheForm = entry.isInRelease || settled.add(entry.name);
      boolean isFree = hasLibrary || entry.depth > 0 || isAlwaysDeclared(entry.name, dialect);
      boolean has = isTheForm && dialect.builtIns().has(entry.name, entry.isInRelease && isFree);
      hasOwner = entry.depth == 0 ? has : hasOwner;
      if (has && hasOwner) {
        boolean isFirstMember = selected.lastIndexOf("{\n") == selected.length() - 2;
        selected.append(isFirstMember ? entry.text.replaceFirst("^\n", "") : entry.text);
      }
    }
    return selected.toString();
  }

  /** A type that only declarations name, or the class that both blobs and files extend. */
  private static boolean isAlwaysDeclared(String name, Dialect dialect) {
    return name.startsWith("__") || (name.equals("stream") && dialect.builtIns().hasLibrary("io"));
  }

  private static List<Entry> read(String text, String release) {
    List<Entry> entries = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    boolean isInRelease = true;
    String owner = "";
    for (String line : text.lines().toList()) {
      String content = line.strip();
      if (content.startsWith(MARKER)) {
        isInRelease = content.contains(release);
        continue;
      }
      pending.append(line).append('\n');
      if (content.isEmpty() || content.startsWith("/") || content.startsWith("*")) {
        continue;
      }
      String name = NAME.matcher(line).replaceFirst("$1");
      entries.add(
          new Entry(pending.toString(), owner + name, owner.isEmpty() ? 0 : 1, isInRelease));
      if (content.endsWith("{")) {
        owner = name.replaceFirst("^__", "") + ".";
      } else if (line.equals("}")) {
        owner = "";
      }
      pending.setLength(0);
      isInRelease = true;
    }
    return entries;
  }
}
