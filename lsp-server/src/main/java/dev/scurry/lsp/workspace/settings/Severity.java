package dev.scurry.lsp.workspace.settings;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How loudly a diagnostic is reported. */
public enum Severity {
  ERROR,
  WARNING,
  INFO,
  HINT,
  OFF;

  static Optional<Severity> named(String label) {
    return Arrays.stream(values()).filter(severity -> severity.label().equals(label)).findFirst();
  }

  /** The spelling in {@code scurry.json} and in the output of {@code check}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
