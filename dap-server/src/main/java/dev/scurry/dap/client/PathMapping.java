package dev.scurry.dap.client;

import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder that the client and the program know by different paths. The client's is only text, as
 * it may be a path of another operating system.
 */
public record PathMapping(String localRoot, Path remoteRoot) {
  private static final Pattern WINDOWS_PATH = Pattern.compile("[A-Za-z]:.*|\\\\\\\\.*");

  static boolean isWindowsPath(String path) {
    return WINDOWS_PATH.matcher(path).matches();
  }

  /** The file that a client's path stands for, if it lies under the root. */
  @Nullable Path toRemote(String local) {
    boolean isWindows = isWindowsPath(localRoot);
    String root = (isWindows ? prefix().replace('\\', '/') : prefix()) + "/";
    String path = isWindows ? local.replace('\\', '/') : local;
    return path.regionMatches(isWindows, 0, root, 0, root.length())
        ? FilePaths.resolve(remoteRoot, path.substring(root.length()))
        : null;
  }

  /** The client's path for a file, if it lies under the root. */
  @Nullable String toLocal(Path remote) {
    Path root = remoteRoot.normalize();
    Path file = remote.normalize();
    if (!file.startsWith(root)) {
      root = FilePaths.canonical(remoteRoot);
      file = FilePaths.canonical(remote);
    }
    if (!file.startsWith(root)) {
      return null;
    }
    StringJoiner local = new StringJoiner(localRoot.contains("\\") ? "\\" : "/").add(prefix());
    for (String name : FilePaths.textOf(file).substring(lengthOf(root)).split("[/\\\\]")) {
      if (!name.isEmpty()) {
        local.add(name);
      }
    }
    return local.toString();
  }

  private String prefix() {
    return localRoot.replaceFirst("[/\\\\]+$", "");
  }

  private static int lengthOf(Path folder) {
    return FilePaths.textOf(folder).replaceFirst("/$", "").length();
  }
}
