import { execFile } from "node:child_process";
import { constants, existsSync } from "node:fs";
import { access, chmod } from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";
import { executableIn, type Java, javaOf } from "./java";

/** Java starts other programs through the second. */
const PROGRAMS = ["bin/java", "lib/jspawnhelper"];

/**
 * The runtime of a package for one system; undefined in the plain package. Throws if it can't start,
 * as on another processor or an older system.
 */
export async function bundledJava(home: string, env: NodeJS.ProcessEnv): Promise<Java | undefined> {
  if (!existsSync(home)) {
    return undefined;
  }
  // Not every tool that packs or unpacks a .vsix keeps the permission to execute.
  for (const program of PROGRAMS.map((name) => path.join(home, name)).filter(existsSync)) {
    await access(program, constants.X_OK).catch(() => chmod(program, 0o755));
  }
  const executable = executableIn(path.join(home, "bin"));
  const options = { env, timeout: 30_000, windowsHide: true };
  const { stderr } = await promisify(execFile)(executable, ["-version"], options);
  return javaOf(executable, stderr);
}
