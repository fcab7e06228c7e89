package dev.scurry.api;

import dev.scurry.stdlib.Host;
import dev.scurry.stdlib.SystemHost;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses what a VM is and what it can reach. One builder can open any number of VMs.
 *
 * @see Squirrel#builder
 */
public final class SquirrelBuilder {
  private dev.scurry.syntax.Dialect dialect = Dialect.V3_2.internal;
  private List<Library> libraries = List.of(Library.MATH, Library.STRING, Library.BLOB);
  private @Nullable InputStream input;
  private @Nullable OutputStream output;
  private @Nullable OutputStream errorOutput;
  private @Nullable Path workingDirectory;
  private @Nullable Map<String, String> environment;

  SquirrelBuilder() {}

  /** The version of Squirrel. The default is 3.2. */
  public SquirrelBuilder dialect(Dialect dialect) {
    return inDialect(Objects.requireNonNull(dialect, "dialect").internal);
  }

  /**
   * All the libraries that scripts get. The default is math, string and blob. Without {@link
   * Library#IO} and {@link Library#SYSTEM}, a script reaches no file, process or environment
   * variable.
   */
  public SquirrelBuilder libraries(Library... libraries) {
    this.libraries = List.of(libraries);
    return this;
  }

  /** What {@code stdin} reads. The default is {@link System#in}. */
  public SquirrelBuilder input(InputStream input) {
    this.input = input;
    return this;
  }

  /**
   * Where {@code print} and {@code stdout} write a script's bytes, as it produces them. The default
   * is {@link System#out}.
   */
  public SquirrelBuilder output(OutputStream output) {
    this.output = output;
    return this;
  }

  /** Where {@code error} and {@code stderr} write. The default is {@link System#err}. */
  public SquirrelBuilder errorOutput(OutputStream errorOutput) {
    this.errorOutput = errorOutput;
    return this;
  }

  /**
   * Where a script's relative paths start, and where its programs run. It does not confine the
   * script. The default is that of the process.
   */
  public SquirrelBuilder workingDirectory(Path directory) {
    workingDirectory = directory;
    return this;
  }

  /** All the variables that scripts and their programs see. The default is the process's. */
  public SquirrelBuilder environment(Map<String, String> variables) {
    environment = Map.copyOf(variables);
    return this;
  }

  /** Opens a VM with these settings. */
  public Squirrel open() {
    return open(
        new SystemHost(
            input != null ? input : System.in,
            output != null ? output : System.out,
            errorOutput != null ? errorOutput : System.err,
            (workingDirectory != null ? workingDirectory : Path.of("")).toAbsolutePath(),
            environment != null ? environment : System.getenv()));
  }

  SquirrelBuilder inDialect(dev.scurry.syntax.Dialect exact) {
    dialect = exact;
    return this;
  }

  Squirrel open(Host host) {
    Set<dev.scurry.stdlib.Library> chosen = new HashSet<>();
    for (Library library : libraries) {
      chosen.add(library.internal);
    }
    return new Squirrel(dialect, host, chosen);
  }
}
