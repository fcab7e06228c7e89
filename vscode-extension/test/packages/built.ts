import { mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after } from "node:test";

const NAME = `scurry-${process.platform}-${process.arch}`;

/** What ./package has built for this system. */
export const VSIX = path.resolve(`${NAME}.vsix`);
export const ARCHIVE = path.resolve(`../cli/target/${NAME}.tar.gz`);

export const scratch = mkdtempSync(path.join(tmpdir(), "scurry-packages-"));
after(() => {
  rmSync(scratch, { recursive: true, maxRetries: 10 });
});

/** Variables under which there is no Java, but every other program of the system. */
export function withoutJava(): NodeJS.ProcessEnv {
  const bin = mkdtempSync(path.join(scratch, "bin"));
  for (const name of readdirSync("/usr/bin").filter((each) => !each.startsWith("java"))) {
    symlinkSync(path.join("/usr/bin", name), path.join(bin, name));
  }
  return { PATH: bin, JAVA_HOME: undefined };
}
