package dev.scurry.platform;

import dev.scurry.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One file of a platform.
 *
 * @param name such as {@code tf2/api/entities.d.nut}
 * @param path where it is, if it is in a user's folder and not in the jar
 * @param side the one side that it belongs to, if any
 */
public record PlatformFile(String name, @Nullable Path path, @Nullable String side) {
  public SourceText read() throws PlatformException {
    try (InputStream input = path != null ? Files.newInputStream(path) : Bundle.open(name)) {
      return SourceText.decode(input.readAllBytes());
    } catch (IOException unreadable) {
      boolean isDenied = path != null && !Files.isReadable(path);
      throw new PlatformException(
          this + ": cannot be read: " + (isDenied ? "permission denied" : unreadable.getMessage()));
    }
  }

  /** What messages call it. */
  @Override
  public String toString() {
    return Objects.toString(path, name);
  }
}
