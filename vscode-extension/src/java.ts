import { execFile } from "node:child_process";
import { readFile, realpath } from "node:fs/promises";
import { homedir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import { homesIn, installFolders } from "./installFolders";

const OLDEST_VERSION = 17;

export const DOWNLOAD_PAGE = "https://adoptium.net";

export interface Java {
  /** Always an absolute path, so that a workspace's own `java.exe` is never run. */
  executable: string;
  version: number;
  /** Text that differs between any two builds of Java. */
  build: string;
}

/** Its message says what the user should do. */
export class JavaNotFound extends Error {}

/**
 * Finds Java in the configured folder; or if there is none, in `JAVA_HOME`, on the `PATH` and then
 * where it is usually installed.
 */
export async function findJava(
  configuredHome: string,
  env: NodeJS.ProcessEnv,
  usualFolders = installFolders(process.platform, env),
): Promise<Java> {
  // Windows' "Copy as path" adds the quotes.
  const home = configuredHome
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .replace(/^~(?=$|[\\/])/, homedir);
  const candidates = home
    ? inHome(home)
    : [...inEnvironment(env), ...(await homesIn(usualFolders)).flatMap(inHome)];
  let tooOld: Java | undefined;
  for (const candidate of candidates) {
    const java = await inspect(candidate);
    if (java && java.version >= OLDEST_VERSION) {
      return java;
    }
    tooOld ??= java;
  }
  const needed = `Scurry needs Java ${OLDEST_VERSION} or later`;
  const found = tooOld
    ? `${tooOld.executable} is Java ${tooOld.version}`
    : home
      ? `there is none in ${home}`
      : "there is none in JAVA_HOME, on the PATH or in the usual folders";
  const remedy = home
    ? "Correct the setting scurry.javaHome, or clear it."
    : `Install it from ${DOWNLOAD_PAGE}, or give its folder in the setting scurry.javaHome.`;
  throw new JavaNotFound(`${needed}, but ${found}. ${remedy}`);
}

export function executableIn(folder: string): string {
  return path.join(folder, process.platform === "win32" ? "java.exe" : "java");
}

/** People also name a macOS bundle, the `bin` folder or the executable itself. */
function inHome(home: string): string[] {
  const folders = [path.join(home, "bin"), path.join(home, "Contents", "Home", "bin"), home];
  return [...folders.map(executableIn), ...(/java(\.exe)?$/.test(home) ? [home] : [])];
}

function inEnvironment(env: NodeJS.ProcessEnv): string[] {
  const folders = [
    path.join(env.JAVA_HOME ?? "", "bin"),
    ...(env.PATH ?? "").split(path.delimiter),
  ];
  return folders.map((folder) => executableIn(folder.replaceAll('"', "")));
}

async function inspect(executable: string): Promise<Java | undefined> {
  if (!path.isAbsolute(executable)) {
    return undefined;
  }
  return javaOf(executable, await describe(executable).catch(() => ""));
}

/** `build` is the text of a `release` file, or of `java -version`. */
export function javaOf(executable: string, build: string): Java | undefined {
  // Up to Java 8, the version starts with "1.".
  const version = /(?:JAVA_VERSION=|version )"(?:1\.)?(\d+)/.exec(build)?.[1];
  return version ? { executable, version: Number(version), build } : undefined;
}

/** Reading the `release` file saves starting a JVM. Shims and macOS's /usr/bin/java have none. */
async function describe(executable: string): Promise<string> {
  const bin = path.dirname(await realpath(executable));
  try {
    return await readFile(path.join(bin, "..", "release"), "utf8");
  } catch {
    const options = { cwd: bin, timeout: 30_000, windowsHide: true };
    return (await promisify(execFile)(executable, ["-version"], options)).stderr;
  }
}

/**
 * What to change in the user's variables for Java, which were set with other programs in mind. Logs
 * and agents would write into the protocol. Java reads `_JAVA_OPTIONS` after our own options, so a
 * collector that it names must replace ours.
 */
export function quietOptions(env: NodeJS.ProcessEnv): Record<string, string> {
  const changes: Record<string, string> = {};
  if (env._JAVA_OPTIONS && /\+Use\w+GC/.test(env._JAVA_OPTIONS)) {
    changes._JAVA_OPTIONS = `-XX:-UseSerialGC ${env._JAVA_OPTIONS}`;
  }
  for (const name of ["JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"]) {
    if (/-Xlog|-verbose|-XX:\+Print|-agent|-javaagent|-Xrun/.test(env[name] ?? "")) {
      changes[name] = "";
    }
  }
  return changes;
}
