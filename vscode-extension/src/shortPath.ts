import { execFile } from "node:child_process";
import * as path from "node:path";
import { promisify } from "node:util";

/**
 * A folder as Java's launcher can read it. On Windows that loses the letters which the system's code
 * page lacks, as a user's name may have. A folder's short name has none.
 */
export async function shortPath(folder: string): Promise<string> {
  // cmd can start only in a folder of a drive.
  if (process.platform !== "win32" || !/^[a-z]:.*[^ -~]/i.test(folder)) {
    return folder;
  }
  const shell = path.join(process.env.SystemRoot ?? "C:\\Windows", "System32", "cmd.exe");
  const args = ["/d", "/u", "/c", "for %F in (any) do @echo %~sdpF"];
  try {
    const { stdout } = await promisify(execFile)(shell, args, {
      cwd: folder,
      encoding: "utf16le",
      windowsHide: true,
      windowsVerbatimArguments: true,
    });
    return stdout.trim() || folder;
  } catch {
    return folder;
  }
}
