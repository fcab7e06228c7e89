// Behind ./package, which first builds the jar and the extension.
import { createVSIX } from "@vscode/vsce";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { parseArgs } from "node:util";
import manifest from "../package.json";
import { Jdk, Refusal } from "./jdk";
import { linkRuntime } from "./runtime";

const USAGE = "usage: ./package [--jdk FOLDER] [--out FOLDER]";
const EXTENSION = path.resolve(__dirname, "../..");
const CHECKOUT = path.dirname(EXTENSION);

/** Root unpacks files as their recorded owner, and the builder's number is some other user's there. */
const OWNED_BY_ROOT =
  process.platform === "linux" ? ["--owner=0", "--group=0"] : ["--uid", "0", "--gid", "0"];

async function main(stage: string): Promise<void> {
  const options = readOptions();
  const host = Jdk.installed();
  const jdk = options.jdk ? Jdk.at(options.jdk) : host;
  const runtime = path.join(stage, "runtime");
  linkRuntime(CHECKOUT, jdk, host, runtime);

  const isForWindows = jdk.target.startsWith("win32");
  const name = `scurry-${jdk.target}`;
  const vsix = path.resolve(options.out ?? EXTENSION, `${name}.vsix`);
  const archive = path.resolve(
    options.out ?? path.join(CHECKOUT, "cli/target"),
    `${name}.${isForWindows ? "zip" : "tar.gz"}`,
  );
  fs.mkdirSync(path.dirname(archive), { recursive: true });

  const program = path.join(stage, "scurry");
  copy(CHECKOUT, [isForWindows ? "scurry.cmd" : "scurry", "LICENSE", "licenses"], program);
  copy(path.join(EXTENSION, "dist"), ["scurry.jar", "jvm"], program);
  copy(stage, ["runtime"], program);
  if (isForWindows) {
    execFileSync(host.tool("jar"), ["-cMf", archive, "scurry"], { cwd: stage });
  } else {
    execFileSync("tar", [...OWNED_BY_ROOT, "-czf", archive, "scurry"], { cwd: stage });
  }

  const extension = path.join(stage, "extension");
  copy(EXTENSION, [...manifest.files, "package.json", "README.md"], extension);
  copy(stage, ["runtime"], path.join(extension, "dist"));
  await createVSIX({
    cwd: extension,
    packagePath: vsix,
    target: jdk.target,
    dependencies: false,
    allowMissingRepository: true,
  });

  for (const file of [vsix, archive]) {
    console.log(`${file}: ${(fs.statSync(file).size / 1e6).toFixed(1)} MB`);
  }
}

function readOptions(): { jdk?: string; out?: string } {
  try {
    return parseArgs({ options: { jdk: { type: "string" }, out: { type: "string" } } }).values;
  } catch (error) {
    throw new Refusal(`${(error as Error).message}\n${USAGE}`);
  }
}

function copy(from: string, names: string[], to: string): void {
  for (const name of names) {
    fs.cpSync(path.join(from, name), path.join(to, name), { recursive: true });
  }
}

const stage = fs.mkdtempSync(path.join(tmpdir(), "scurry-package-"));
main(stage)
  .catch((error: unknown) => {
    console.error(error instanceof Refusal ? `package: ${error.message}` : error);
    process.exitCode = 1;
  })
  .finally(() => {
    fs.rmSync(stage, { recursive: true });
  });
