import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { local, MODS, onDriveZ, scurry, write } from "./wine";

const UNTIDY = "if (1) {\r\nprint( 1 )\r\n}\r\n";
const PLATFORMS = path.resolve("../testdata/platforms");

function read(file: string): string {
  return readFileSync(local(file), "utf8");
}

test("format keeps line ends, the letter case of names, and what is excluded", async () => {
  const folder = write(`${MODS}\\format`, {
    "scurry.json": '{ "exclude": ["Vendor\\\\old", "*.gen.nut"] }',
    "src\\Привет.NUT": UNTIDY,
    "src\\a.GEN.nut": UNTIDY,
    "vendor\\OLD\\b.nut": UNTIDY,
  });

  const { status, out, err } = await scurry(["format", folder.toLowerCase()]);

  assert.deepEqual([status, err], [0, ""]);
  assert.match(out, /^d:.*\\src\\Привет\.NUT\n$/i);
  assert.match(read(`${folder}\\src\\Привет.NUT`), /^if \(1\) {\r\n\s+print\(1\)\r\n}\r\n$/);
  assert.deepEqual(readdirSync(local(`${folder}\\src`)).sort(), ["a.GEN.nut", "Привет.NUT"]);
});

test("format expands wildcards, and takes no lost letter for one", async () => {
  const cwd = write(`${MODS}\\wildcards`, { "да.nut": UNTIDY, "no.nut": UNTIDY, "дб.nut": UNTIDY });

  assert.equal((await scurry(["format", "да.nut"], { cwd })).out, "да.nut\n");
  assert.equal((await scurry(["format", "д*.nut"], { cwd })).out, "дб.nut\n");
  assert.equal((await scurry(["format", "*.nut"], { cwd })).out, "no.nut\n");
});

test("check follows libraries and includes to another drive", async () => {
  write("C:\\Game é", { "api\\game.d.nut": "function Spawn(name);", "inc\\two.nut": "::two <- 2" });
  const folder = write(`${MODS}\\check`, {
    "scurry.json": JSON.stringify({
      libraries: ["c:\\GAME É\\api"],
      includePaths: ["C:/Game é/inc"],
      strictGlobals: true,
    }),
    "main.nut": 'dofile("TWO.nut")\nSpawn(two)\nSpawn()\n',
  });

  const { out, err } = await scurry(["check", `${folder}\\`]);

  assert.equal(err, "");
  assert.match(out, /^D:\\My Mods é\\Моды 模组\\check\\main\.nut:3:.*Spawn.*\n$/);
});

test("check finds in every platform's projects what it finds on this system", async () => {
  const cwd = `${MODS}\\all`;
  cpSync(PLATFORMS, local(cwd), { recursive: true });
  const here = execFileSync("bash", ["-c", '"$0" check . || true', path.resolve("../scurry")], {
    cwd: local(cwd),
    encoding: "utf8",
  });
  const lines = (report: string) => report.replaceAll("\\", "/").split("\n").sort();

  assert.ok(lines(here).length > 10);
  assert.deepEqual(lines((await scurry(["check", "."], { cwd })).out), lines(here));
});

/** The scripts of `testdata/platforms` that are part of a project, and so load other files. */
for (const script of readdirSync(PLATFORMS, { recursive: true, encoding: "utf8" })) {
  const [platform = "", project = "", ...rest] = script.split("/");
  const source = script.endsWith(".nut") ? readFileSync(path.join(PLATFORMS, script), "utf8") : "";
  const isLoader = rest.length > 0 && platform !== "auto";
  if (!isLoader || !source.includes("// expect") || source.includes("// flags")) {
    continue;
  }
  test(`loads ${script}`, async () => {
    const cwd = `${MODS}\\${platform}-${project}`;
    cpSync(path.join(PLATFORMS, platform, project), local(cwd), { recursive: true });
    mkdirSync(local(`${cwd}\\.git`), { recursive: true });
    const expected = [...source.matchAll(/\/\/ expect: ?(.*)/g)].map((line) => line[1]);
    const folder = path.join(PLATFORMS, platform);
    const named = existsSync(path.join(folder, "platform.json")) ? onDriveZ(folder) : platform;
    const file = [cwd.toLowerCase(), ...rest].join("\\");

    const { status, out, err } = await scurry(["run", "--platform", named, file], { cwd });

    assert.deepEqual(out.split("\n").filter(Boolean), expected.filter(Boolean), err);
    assert.equal(status, source.includes("// expect error") ? 1 : 0, err);
  });
}
