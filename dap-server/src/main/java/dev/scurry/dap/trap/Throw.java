package dev.scurry.dap.trap;

import dev.scurry.adapter.Catching;
import dev.scurry.adapter.SyntaxFault;
import dev.scurry.api.Value;
import dev.scurry.api.debug.Debugger;
import dev.scurry.api.debug.StackFrame;
import dev.scurry.dap.breakpoint.ExceptionFilter;
import dev.scurry.dap.value.Preview;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An error at its throw. It can be made only while the listener is hearing of it. */
public final class Throw {
  public final Value error;

  /** Where to show it. An error in a stand-in is shown at the user's call. */
  public final StackFrame frame;

  /**
   * Whether a script will catch it. A stand-in that catches the user's error is a host like any
   * other.
   */
  public final boolean willBeCaught;

  /** Null unless it says that a loaded text does not compile. */
  public final @Nullable SyntaxFault syntax;

  private final boolean escapesUser;
  private final boolean isStandInsOwn;

  public Throw(
      Debugger debugger, Skipping skipping, StackFrame innermost, Value error, boolean hasCatcher) {
    this.error = error;
    frame = Objects.requireNonNullElse(Skipping.shownFrom(innermost), innermost);
    syntax = SyntaxFault.beingThrown(debugger);
    boolean passesUser = false;
    boolean passesScript = false;
    StackFrame catcher = innermost;
    while (hasCatcher && catcher != null && !Catching.isDoneBy(debugger, catcher)) {
      passesUser |= skipping.isUsers(catcher);
      passesScript |= catcher.function() != null && !Skipping.isStandIn(catcher);
      catcher = Skipping.outward(catcher);
    }
    boolean standInCatches = hasCatcher && catcher != null && Skipping.isStandIn(catcher);
    isStandInsOwn = standInCatches && !passesScript;
    willBeCaught = hasCatcher && !(standInCatches && passesScript);
    escapesUser = !willBeCaught || (passesUser && catcher != null && !skipping.isUsers(catcher));
  }

  /** What went wrong; for a syntax error, also where. */
  public String describe(Preview preview) {
    return syntax == null
        ? preview.plain(error)
        : "%s:%d:%d: %s"
            .formatted(
                syntax.name(),
                syntax.position().line(),
                syntax.position().column(),
                syntax.message());
  }

  boolean fits(ExceptionFilter filter) {
    return switch (filter.id()) {
      case ExceptionFilter.ALL -> !isStandInsOwn;
      case ExceptionFilter.USER_UNCAUGHT -> escapesUser;
      default -> !willBeCaught;
    };
  }
}
