import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { bundledJava } from "../../src/bundledJava";

const skip = process.platform === "win32";
const root = mkdtempSync(path.join(tmpdir(), "scurry runtime "));
after(() => {
  rmSync(root, { recursive: true });
});

function runtime(script: string, mode: number): string {
  const home = mkdtempSync(path.join(root, "runtime"));
  mkdirSync(path.join(home, "bin"));
  writeFileSync(path.join(home, "bin", "java"), `#!/bin/sh\n${script}`, { mode });
  return home;
}

test("is absent from the plain package", async () => {
  assert.equal(await bundledJava(path.join(root, "runtime"), {}), undefined);
});

test("gets back a lost permission to execute", { skip }, async () => {
  const home = runtime(`echo 'openjdk version "21.0.1"' >&2`, 0o644);

  assert.equal((await bundledJava(home, {}))?.version, 21);
});

test("says why it can't start", { skip }, async () => {
  await assert.rejects(bundledJava(runtime("echo GLIBC_2.34 >&2; exit 1", 0o755), {}), /GLIBC/);
});
