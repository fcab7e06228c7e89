import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { installFolders } from "../../src/installFolders";
import * as java from "../../src/java";

const onWindows = process.platform === "win32";
const root = mkdtempSync(path.join(tmpdir(), "scurry java "));
after(() => {
  rmSync(root, { recursive: true });
});

/** Away from this machine's own Java. */
function findJava(home: string, env: NodeJS.ProcessEnv, usualFolders: string[] = []) {
  return java.findJava(home, env, usualFolders);
}

function jdk(version: string, below = "") {
  const folder = mkdtempSync(path.join(root, "jdk"));
  const home = path.join(folder, below);
  const bin = path.join(home, "bin");
  const executable = path.join(bin, onWindows ? "java.exe" : "java");
  mkdirSync(bin, { recursive: true });
  writeFileSync(executable, `#!/bin/sh\necho 'openjdk version "${version}"' >&2`, { mode: 0o755 });
  writeFileSync(path.join(home, "release"), `JAVA_VERSION="${version}"\n`);
  return { folder, home, bin, executable };
}

test("prefers the setting, then JAVA_HOME, then the PATH", async () => {
  const env = { JAVA_HOME: jdk("21.0.1").home, PATH: jdk("25").bin };

  assert.equal((await findJava(jdk("17.0.9").home, env)).version, 17);
  assert.equal((await findJava("", env)).version, 21);
  assert.equal((await findJava("", { PATH: env.PATH })).version, 25);
});

test("passes over an old Java when the PATH has a new one", async () => {
  const PATH = [jdk("11.0.2").bin, root, jdk("21").bin].join(path.delimiter);

  assert.equal((await findJava("", { JAVA_HOME: jdk("1.8.0_402").home, PATH })).version, 21);
});

test("accepts the bin folder, the executable or a macOS bundle as the setting", async () => {
  const { folder, bin, executable } = jdk("21", "Contents/Home");

  for (const setting of [folder, bin, executable]) {
    assert.equal((await findJava(setting, {})).executable, executable);
  }
});

test("accepts a setting in quotes", async () => {
  const { home, executable } = jdk("21");

  for (const setting of [`"${home}"`, ` '${executable}' `]) {
    assert.equal((await findJava(setting, {})).executable, executable);
  }
});

test("looks last in the usual folders, and takes the newest there", async () => {
  const usual = mkdtempSync(path.join(root, "usual"));
  for (const version of ["9", "17", "21"]) {
    renameSync(jdk(version).home, path.join(usual, `jdk-${version}`));
  }
  const folders = [path.join(root, "missing"), usual];

  assert.equal((await findJava("", { PATH: jdk("1.8.0").bin }, folders)).version, 21);
  assert.equal((await findJava("", { PATH: jdk("17").bin }, folders)).version, 17);
});

test("knows where Windows' installers put Java, for all users and for one", () => {
  const folders = installFolders("win32", { ProgramFiles: "all", LOCALAPPDATA: "one" });

  assert.ok(folders.includes(path.join("all", "Microsoft")));
  assert.ok(folders.includes(path.join("one", "Programs", "Eclipse Adoptium")));
});

test("asks a shim for its version", { skip: onWindows }, async () => {
  const shim = jdk("21.0.4");
  rmSync(path.join(shim.home, "release"));

  assert.equal((await findJava("", { PATH: shim.bin })).version, 21);
});

test("names a Java that is too old", async () => {
  await assert.rejects(
    findJava("", { PATH: jdk("1.8.0_402").bin }),
    /17 or later, but .* is Java 8\. Install/,
  );
});

test("says what to do when there is no Java", async () => {
  await assert.rejects(findJava("", {}), /or in the usual folders\. Install it from https:/);
});

test("reports a wrong setting even if there is another Java", async () => {
  await assert.rejects(
    findJava(root, { PATH: jdk("21").bin }),
    /Correct the setting scurry\.javaHome/,
  );
});

test("never takes Java from the working directory", async (t) => {
  const previous = process.cwd();
  t.after(() => {
    process.chdir(previous);
  });
  process.chdir(jdk("21").home);

  await assert.rejects(findJava("", { JAVA_HOME: ".", PATH: "bin" }), /there is none/);
});

test("keeps logs and agents out of the protocol, and leaves other options alone", () => {
  assert.deepEqual(java.quietOptions({ JAVA_TOOL_OPTIONS: "-Xmx4g" }), {});
  assert.deepEqual(
    java.quietOptions({ JAVA_TOOL_OPTIONS: "-Xloggc:gc.log", _JAVA_OPTIONS: "-XX:+UseG1GC" }),
    { JAVA_TOOL_OPTIONS: "", _JAVA_OPTIONS: "-XX:-UseSerialGC -XX:+UseG1GC" },
  );
});
