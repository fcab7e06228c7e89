package dev.scurry.dap.relay;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The program to attach to.
 *
 * @param timeout how long it may take to answer at first
 * @param reconnect how long to wait for it to come back; null to decide by what it turns out to be
 * @param workspace where its scripts are on this machine
 */
public record Remote(
    String host,
    int port,
    Duration timeout,
    @Nullable Duration reconnect,
    Path workspace,
    List<Mapping> mappings) {
  /** A folder here, and how the names of its scripts start in the program. */
  public record Mapping(String localRoot, String remoteRoot) {}

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
