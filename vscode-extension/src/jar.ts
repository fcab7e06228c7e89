import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rm, stat } from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { findJava, type Java, quietOptions } from "./java";

export interface CommandLine {
  command: string;
  args: string[];
  env: Record<string, string>;
}

/** The bundled `scurry.jar`, and how to start it quickly. */
export class Jar {
  private readonly jar: string;
  private readonly options: string;
  private readonly archives: string;
  private readonly attemptedArchives = new Set<string>();

  constructor(
    context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.jar = context.asAbsolutePath("dist/scurry.jar");
    this.options = context.asAbsolutePath("dist/jvm");
    this.archives = path.join(context.globalStorageUri.fsPath, "archives");
  }

  /** Throws `JavaNotFound` if there is no Java that can run the jar. */
  async commandLine(subcommand: "lsp" | "dap"): Promise<CommandLine> {
    // The setting's scope is "machine", so no workspace can choose the executable.
    const home = vscode.workspace.getConfiguration("scurry").get("javaHome", "");
    const java = await findJava(home, process.env);
    const options = ["common", subcommand === "lsp" ? "analysis" : "script"].map(
      (name) => `@${path.join(this.options, name)}.options`,
    );
    const sharing = await this.sharing(java);
    const args = [...options, ...sharing, "-jar", this.jar, subcommand];
    this.log.info(`Starting ${java.executable} ${args.join(" ")}`);
    return { command: java.executable, args, env: environment() };
  }

  /** The option that names the class-data archive. A missing one is made for the next start. */
  private async sharing(java: Java): Promise<string[]> {
    const { mtimeMs, size } = await stat(this.jar);
    const identity = JSON.stringify([java, this.jar, mtimeMs, size]);
    const name = createHash("sha256").update(identity).digest("hex").slice(0, 16);
    const archive = path.join(this.archives, `${name}.jsa`);
    if (existsSync(archive)) {
      return [`-XX:SharedArchiveFile=${archive}`];
    }
    if (!this.attemptedArchives.has(archive)) {
      this.attemptedArchives.add(archive);
      this.createArchive(java, archive).catch((error: unknown) => {
        this.log.info(`Scurry will start without a class-data archive: ${String(error)}`);
      });
    }
    return [];
  }

  private async createArchive(java: Java, archive: string): Promise<void> {
    await mkdir(this.archives, { recursive: true });
    const common = path.join(this.options, "common.options");
    const args = ["-cp", this.jar, "dev.scurry.cli.StartupArchive", common, archive];
    const env = { ...process.env, ...environment() };
    await promisify(execFile)(java.executable, args, { env, windowsHide: true });
    for (const name of await readdir(this.archives)) {
      if (!name.startsWith(path.basename(archive))) {
        // Windows refuses while another window uses it. The next archive's turn will remove it.
        await rm(path.join(this.archives, name)).catch(() => undefined);
      }
    }
  }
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
