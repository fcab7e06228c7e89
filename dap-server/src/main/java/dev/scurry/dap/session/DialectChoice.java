package dev.scurry.dap.session;

import dev.scurry.api.Dialect;
import dev.scurry.api.Program;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Picks the dialect of a launched program. Project settings are not the adapter's to read. */
public interface DialectChoice {
  /**
   * @param setting a dialect's name, {@code auto}, or null if the launch doesn't say
   * @throws IOException with a message for the user, if the project's settings are faulty
   */
  Dialect of(Program program, @Nullable String setting) throws IOException;
}
