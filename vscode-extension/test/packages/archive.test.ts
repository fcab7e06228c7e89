import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { Jdk } from "../../packaging/jdk";
import { ARCHIVE, scratch, VSIX, withoutJava } from "./built";

const NO_JAVA = withoutJava();
const SCRIPT = 'print("é " + vargv[0]); return system("exit 0") + 7';

/** A home that can't hold a cache, so that no class-data archive is being made when a test ends. */
const NO_HOME = "/dev/null";

function unpack(name: string): string {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  execFileSync("tar", ["-xzf", ARCHIVE, "-C", folder]);
  return path.join(folder, "scurry");
}

const installed = unpack("tools");
fs.writeFileSync(path.join(scratch, "my script.nut"), SCRIPT);

function scurry(folder: string, args: string[], env: NodeJS.ProcessEnv = {}, input = "") {
  const { status, stdout, stderr } = spawnSync(path.join(folder, "scurry"), args, {
    cwd: scratch,
    env: { ...NO_JAVA, HOME: NO_HOME, ...env },
    encoding: "utf8",
    input,
  });
  return { status, stdout, stderr };
}

const RUN = ["run", "my script.nut", "ran"];
const RAN = { status: 7, stdout: "é ran", stderr: "" };

function filesIn(folder: string): string[] {
  return fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
}

async function untilMade(archive: string): Promise<void> {
  const time = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const isMade = () =>
    time(archive) !== undefined &&
    time(archive) === time(`${archive}.made`) &&
    !fs.readdirSync(path.dirname(archive)).includes("launcher.lock");
  for (const deadline = Date.now() + 300_000; !isMade() && Date.now() < deadline;) {
    await setTimeout(200);
  }
}

test("each package is under 30 MB, and has the licences of all that it holds", () => {
  const inVsix = execFileSync(Jdk.installed().tool("jar"), ["-tf", VSIX], { encoding: "utf8" });

  for (const name of ["licenses/Squirrel.txt", "runtime/legal/java.logging/LICENSE"]) {
    assert.ok(inVsix.includes(`extension/dist/${name}\n`), name);
    assert.ok(fs.lstatSync(path.join(installed, name)).isFile(), name);
  }
  assert.ok(inVsix.includes("extension/dist/licenses/npm.txt"));
  assert.ok(fs.statSync(VSIX).size < 30e6 && fs.statSync(ARCHIVE).size < 30e6);
});

test("runs a script with no Java, outside the checkout, and with nowhere to write", () => {
  assert.deepEqual(scurry(installed, RUN), RAN);
  assert.deepEqual(scurry(installed, RUN, { JAVA_TOOL_OPTIONS: "-javaagent:other.jar" }), RAN);
  assert.match(scurry(installed, ["repl"], {}, "6 * 7\n").stdout, /42/);
});

test("starts from the JDK's archived classes, and soon from its own, unless damaged", async () => {
  const HOME = path.join(scratch, "home");
  const log = path.join(scratch, "classes.log");
  const loaded = () => {
    scurry(installed, RUN, { HOME, _JAVA_OPTIONS: `-Xlog:class+load:file=${log}` });
    return fs.readFileSync(log, "utf8");
  };
  const before = filesIn(installed);

  scurry(installed, RUN, { _JAVA_OPTIONS: `-Xlog:class+load:file=${log}` });
  assert.match(fs.readFileSync(log, "utf8"), /java\.lang\.Object source: shared/);

  scurry(installed, RUN, { HOME });
  const archive = path.join(HOME, ".cache/scurry", installed, "classes-runtime-bin-java.jsa");
  await untilMade(archive);
  assert.match(loaded(), /cli\.Main source: shared/);
  assert.deepEqual(filesIn(installed), before);
  assert.equal(fs.statSync(path.join(HOME, ".cache/scurry")).mode & 0o077, 0);

  fs.writeFileSync(archive, fs.readFileSync(archive).fill(0, 1e6, 1e7));
  assert.deepEqual(scurry(installed, RUN, { HOME }), RAN);
  await untilMade(archive);
  assert.match(loaded(), /cli\.Main source: shared/);
});

test("keeps no cache in the current folder", () => {
  const before = filesIn(scratch);

  assert.deepEqual(scurry(installed, RUN, { HOME: "home2", XDG_CACHE_HOME: "cache" }), RAN);
  assert.deepEqual(filesIn(scratch), before);
});

test("says that Java can't start from a path with a colon", () => {
  assert.match(scurry(unpack("a:b"), RUN).stderr, /^scurry: .*a:b.* has a colon/);
});

test("falls back to an installed Java where its own can't start, or says what to do", () => {
  const damaged = unpack("my tools é");
  assert.deepEqual(scurry(damaged, RUN), RAN);
  fs.rmSync(path.join(damaged, "runtime/lib/server/libjvm.so"));

  assert.deepEqual(scurry(damaged, RUN, { JAVA_HOME: Jdk.installed().home }), RAN);
  const { status, stderr } = scurry(damaged, RUN);
  assert.match(stderr, /libjvm[^]*own Java can't start[^]*adoptium/);
  assert.equal(status, 1);
});
