import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rm, stat } from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { bundledJava } from "./bundledJava";
import { findJava, type Java, quietOptions } from "./java";
import { shortPath } from "./shortPath";

export interface CommandLine {
  command: string;
  args: string[];
  env: Record<string, string>;
}

/** The bundled `scurry.jar`, and how to start it quickly. */
export class Jar {
  private readonly dist: Promise<string>;
  private readonly archives: string;
  private readonly attemptedArchives = new Set<string>();
  private bundled: Java | undefined;

  constructor(
    context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.dist = shortPath(context.asAbsolutePath("dist"));
    this.archives = path.join(context.globalStorageUri.fsPath, "archives");
  }

  /** Throws `JavaNotFound` if there is no Java that can run the jar. */
  async commandLine(subcommand: "lsp" | "dap"): Promise<CommandLine> {
    const dist = await this.dist;
    const java = await this.java(dist);
    const args = [
      `@${optionsIn(dist, "common")}`,
      `@${optionsIn(dist, subcommand === "lsp" ? "analysis" : "script")}`,
      ...(await this.sharing(java, dist)),
      ...["-jar", jarIn(dist), subcommand],
    ];
    this.log.info(`Starting ${java.executable} ${args.join(" ")}`);
    return { command: java.executable, args, env: environment() };
  }

  private async java(dist: string): Promise<Java> {
    // The setting's scope is "machine", so no workspace can choose the executable.
    const home = vscode.workspace.getConfiguration("scurry").get("javaHome", "");
    if (home.trim()) {
      return findJava(home, process.env);
    }
    try {
      const env = { ...process.env, ...environment() };
      this.bundled ??= await bundledJava(path.join(dist, "runtime"), env);
    } catch (error) {
      this.log.warn(`Scurry's own Java can't start here, so it needs another: ${String(error)}`);
    }
    return this.bundled ?? findJava("", process.env);
  }

  /** The option that names the class-data archive. A missing one is made for the next start. */
  private async sharing(java: Java, dist: string): Promise<string[]> {
    const { mtimeMs, size } = await stat(jarIn(dist));
    const identity = JSON.stringify([java, dist, mtimeMs, size]);
    const name = `${createHash("sha256").update(identity).digest("hex").slice(0, 16)}.jsa`;
    if (existsSync(path.join(this.archives, name))) {
      return [`-XX:SharedArchiveFile=${path.join(await shortPath(this.archives), name)}`];
    }
    if (!this.attemptedArchives.has(name)) {
      this.attemptedArchives.add(name);
      this.createArchive(java, dist, name).catch((error: unknown) => {
        this.log.info(`Scurry will start without a class-data archive: ${String(error)}`);
      });
    }
    return [];
  }

  private async createArchive(java: Java, dist: string, name: string): Promise<void> {
    await mkdir(this.archives, { recursive: true });
    const archive = path.join(await shortPath(this.archives), name);
    const program = ["-cp", jarIn(dist), "dev.scurry.cli.StartupArchive"];
    await promisify(execFile)(java.executable, [...program, optionsIn(dist, "common"), archive], {
      env: { ...process.env, ...environment() },
      windowsHide: true,
    });
    for (const other of await readdir(this.archives)) {
      if (!other.startsWith(name)) {
        // Windows refuses while another window uses it. The next archive's turn will remove it.
        await rm(path.join(this.archives, other)).catch(() => undefined);
      }
    }
  }
}

function jarIn(dist: string): string {
  return path.join(dist, "scurry.jar");
}

function optionsIn(dist: string, name: string): string {
  return path.join(dist, "jvm", `${name}.options`);
}

function environment(): Record<string, string> {
  return { ...unicodeLocale(), ...quietOptions(process.env) };
}

/** In the C locale, Java on Linux can't name a file that has accents. */
function unicodeLocale(): Record<string, string> {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const locale = [LC_ALL, LC_CTYPE, LANG].find(Boolean) ?? "C";
  if (process.platform !== "linux" || !["C", "POSIX"].includes(locale)) {
    return {};
  }
  return { [LC_ALL ? "LC_ALL" : "LC_CTYPE"]: "C.UTF-8" };
}
