import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { text } from "node:stream/consumers";

/** What editors/test/windows has set up. */
export const PREFIX = required("WINEPREFIX");
export const TOOLS = required("WINDOWS_TOOLS");
export const NODE = onDriveZ(`${TOOLS}/node/bin/node.exe`);

/** Wine's code page is 1252, which has the `é` and lacks the rest. */
export const MODS = "D:\\My Mods é\\Моды 模组";

const LAUNCHER = "C:\\Program Files (x86)\\Outils é\\scurry\\scurry.cmd";
const SHELL = ["cmd", "/c", "C:\\forward.cmd"];

export interface Options {
  launcher?: string;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

function required(name: string): string {
  const value = process.env[name];
  if (!value) {
    throw new Error("Start this test through editors/test/windows.");
  }
  return value;
}

/** Where this machine keeps a file of drive C: or D:. */
export function local(file: string): string {
  const drive = `drive_${file.charAt(0).toLowerCase()}`;
  return path.join(PREFIX, drive, file.slice(2).replaceAll("\\", "/"));
}

/** The path by which Windows reaches a file of this machine. */
export function onDriveZ(file: string): string {
  return `Z:${path.resolve(file).replaceAll("/", "\\")}`;
}

/** Writes a project, and returns its folder. */
export function write(folder: string, files: Record<string, string>): string {
  for (const [name, content] of Object.entries(files)) {
    const file = local(`${folder}\\${name}`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return folder;
}

/** Unpacks another copy of the archive, and returns its launcher. */
export function install(folder: string): string {
  mkdirSync(local(folder));
  execFileSync("jar", ["-xf", path.join(PREFIX, "scurry-win32-x64.zip")], { cwd: local(folder) });
  return `${folder}\\scurry\\scurry.cmd`;
}

function start(command: string[], { cwd = "C:\\", env }: Options) {
  // Node's pipes are sockets, which Wine can't give to a program as its standard streams.
  const piped = 'set -o pipefail; wine "$@" < <(cat) 2> >(cat >&2) | cat';
  return spawn("bash", ["-c", piped, "-", ...command], {
    cwd: local(cwd),
    env: { ...process.env, JAVA_HOME: undefined, ...env },
  });
}

/** Starts a command that reads its input. */
export function serve(command: string, options: Options = {}) {
  return start([NODE, onDriveZ("test/windows/relay.cjs"), ...SHELL, LAUNCHER, command], options);
}

export async function scurry(args: string[], options: Options = {}) {
  const child = start([...SHELL, options.launcher ?? LAUNCHER, ...args], options);
  child.stdin.end();
  const [out, err] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  const unix = (lines: string) => lines.replaceAll("\r\n", "\n");
  return { status: child.exitCode, out: unix(out), err: unix(err) };
}
