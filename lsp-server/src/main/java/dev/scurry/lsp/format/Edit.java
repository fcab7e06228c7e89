package dev.scurry.lsp.format;

import java.util.List;

/** Replaces the text from {@code start} up to {@code end}. */
public record Edit(int start, int end, String replacement) {
  static String applyAll(String text, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      edited.append(text, copied, edit.start).append(edit.replacement);
      copied = edit.end;
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
