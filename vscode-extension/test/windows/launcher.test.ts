import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { install, local, MODS, onDriveZ, scurry, serve, TOOLS, write } from "./wine";

const INSTALLED_JAVA = onDriveZ(`${TOOLS}/runtime/jre`);
const PROJECT = write(`${MODS}\\launcher`, {
  "echo.nut": 'foreach (word in vargv) print("[" + word + "]"); return 7',
  "fails.nut": 'dofile("LIB\\\\Ошибка.nut")',
  "lib\\ошибка.nut": 'throw "no"',
});
const ECHO = ["run", `${PROJECT}\\echo.nut`, "ran"];
const RAN = { status: 7, out: "[ran]", err: "" };

test("says nothing of its own on first use, and starts from its archive after that", async () => {
  const launcher = install("C:\\plain");
  const env = { _JAVA_OPTIONS: "-Xlog:class+load:file=classes.log" };

  assert.deepEqual(await scurry(ECHO, { launcher }), RAN);
  await scurry(ECHO, { launcher, env, cwd: PROJECT });
  assert.match(readFileSync(local(`${PROJECT}\\classes.log`), "utf8"), /cli\.Main source: shared/);
});

test("passes on any arguments, and the exit status", async () => {
  const words = ["a b", "łódź", "模组", "", "x & y", "(1)!", "D:\\a b\\"];

  assert.deepEqual(await scurry(["run", `${PROJECT}\\ECHO.NUT`, ...words]), {
    status: 7,
    out: words.map((word) => `[${word}]`).join(""),
    err: "",
  });
});

test("names the file of an error", async () => {
  const { status, err } = await scurry(["run", "fails.nut"], { cwd: PROJECT });

  assert.match(err, /LIB\\Ошибка\.nut:1/);
  assert.equal(status, 1);
  assert.match((await scurry(["run", "нет.nut"])).err, /no such file.*нет\.nut/);
});

test("reads a piped REPL", async () => {
  const repl = serve("repl");
  repl.stdin.end("6 * 7\r\n");

  assert.match(await text(repl.stdout), /42/);
});

test("runs from a checkout, on the Java in JAVA_HOME or on the PATH", async () => {
  for (const name of ["scurry.cmd", "cli/jvm", "cli/target/scurry.jar"]) {
    cpSync(`../${name}`, local(`${MODS}\\checkout\\${name}`), { recursive: true });
  }
  const launcher = `${MODS}\\checkout\\scurry.cmd`;

  for (const env of [
    { JAVA_HOME: `"${INSTALLED_JAVA}"` },
    { WINEPATH: `${INSTALLED_JAVA}\\bin` },
  ]) {
    assert.deepEqual(await scurry(ECHO, { launcher, env }), RAN);
  }
});

test("falls back to an installed Java where its own can't start, or says what to do", async () => {
  const launcher = install("C:\\damaged");
  rmSync(local("C:\\damaged\\scurry\\runtime\\bin\\server\\jvm.dll"));

  const { status, err } = await scurry(ECHO, { launcher });
  assert.match(err, /own Java can't start[^]*adoptium/);
  assert.equal(status, 1);
  assert.deepEqual(await scurry(ECHO, { launcher, env: { JAVA_HOME: INSTALLED_JAVA } }), RAN);
});

test("serves whatever options were set for other programs", async () => {
  const request = '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"a":1}}';
  const input = `Content-Length: ${request.length}\r\n\r\n${request}`;

  for (const env of [
    { _JAVA_OPTIONS: '-Dname="a b" -XX:+UseParallelGC' },
    { _JAVA_OPTIONS: "-verbose:class", JAVA_TOOL_OPTIONS: "-javaagent:missing.jar" },
  ]) {
    const server = serve("lsp", { env });
    server.stdin.end(input);
    assert.match(await text(server.stdout), /^Content-Length[^]*capabilities.*}$/);
  }
});
