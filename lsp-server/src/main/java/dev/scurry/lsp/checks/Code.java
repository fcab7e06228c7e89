package dev.scurry.lsp.checks;

import static dev.scurry.lsp.workspace.settings.Severity.ERROR;
import static dev.scurry.lsp.workspace.settings.Severity.HINT;
import static dev.scurry.lsp.workspace.settings.Severity.WARNING;

import dev.scurry.lsp.workspace.settings.Severity;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The kinds of diagnostic. Users know each by its name in lower case with hyphens, for ever. */
public enum Code {
  SYNTAX(ERROR),
  CONFIGURATION(ERROR),
  SKIPPED_FILE(ERROR),

  MISSPELT_NAME(WARNING),
  UNDECLARED_NAME(WARNING),
  UNKNOWN_GLOBAL(WARNING),
  UNKNOWN_MEMBER(WARNING),
  MISSPELT_MEMBER(WARNING),
  MISSING_SLOT(WARNING),
  NEW_SLOT_ON_INSTANCE(WARNING),
  MISSING_SCRIPT(WARNING),
  ARGUMENT_COUNT(WARNING),
  ARGUMENT_TYPE(WARNING),
  NULL_USE(WARNING),
  NOT_CALLABLE(WARNING),
  NO_RESULT(WARNING),
  UNCALLED_FUNCTION(WARNING),

  REFUSED_SYNTAX(WARNING),
  MISSING_BUILT_IN(WARNING),
  UNKNOWN_CALLBACK(WARNING),
  MISSPELT_STRING(WARNING),
  SYNTAX_IN_STRING(WARNING),

  DUPLICATE_KEY(WARNING),
  DUPLICATE_CASE(WARNING),

  DUPLICATE_DECLARATION(WARNING),
  ASSIGNMENT_IN_CONDITION(WARNING),
  NO_EFFECT(WARNING),
  MISLEADING_OPERATOR(WARNING),
  FORMAT_ARGUMENTS(WARNING),

  SHARED_DEFAULT(WARNING),
  CAPTURED_LOOP_VARIABLE(WARNING),
  RECURSIVE_LOCAL_FUNCTION(WARNING),
  UNLISTED_FREE_VARIABLE(WARNING),
  GLOBAL_IN_GET(WARNING),
  LATE_CONSTANT(WARNING),
  HIDDEN_BY_CONSTANT(WARNING),

  LOST_LOCAL(WARNING),
  TOO_MANY_LOCALS(WARNING),
  TEMPORARY_ENVIRONMENT(WARNING),

  DUPLICATE_LOCAL(HINT),
  UNUSED_LOCAL(HINT),
  UNREACHABLE_CODE(HINT),
  DEPRECATED(HINT),
  REMOTE_INCLUDE(HINT),
  OLDER_DIALECT(HINT);

  private final Severity defaultSeverity;

  Code(Severity defaultSeverity) {
    this.defaultSeverity = defaultSeverity;
  }

  static Optional<Code> named(String id) {
    return Arrays.stream(values()).filter(code -> code.id().equals(id)).findFirst();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Severity defaultSeverity() {
    return defaultSeverity;
  }

  /** Whether editors should fade the code that it marks. */
  public boolean marksDeadCode() {
    return this == UNUSED_LOCAL || this == UNREACHABLE_CODE;
  }

  /** Whether editors should strike out the code that it marks. */
  public boolean marksDeprecation() {
    return this == DEPRECATED;
  }
}
