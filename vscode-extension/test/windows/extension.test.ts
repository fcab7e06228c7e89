import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { local, MODS, NODE, scurry, TOOLS, write } from "./wine";

/** Runs the parts of the extension that need no VS Code, in Node for Windows. */
async function evaluate(expression: string): Promise<unknown> {
  const contents = `
    import { bundledJava } from "./src/bundledJava";
    import { findJava } from "./src/java";
    import { shortPath } from "./src/shortPath";
    ${expression}.catch(String).then((value) =>
      require("node:fs").writeFileSync("C:/result.json", JSON.stringify(value)));`;
  const outfile = local("C:\\probe.js");
  buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, platform: "node", outfile });
  write("C:", { "probe.cmd": "@%* <nul >C:\\probe.log 2>&1" });
  const { status } = await scurry([NODE, "C:\\probe.js"], { launcher: "C:\\probe.cmd" });
  assert.equal(status, 0, readFileSync(local("C:\\probe.log"), "utf8"));
  return JSON.parse(readFileSync(local("C:\\result.json"), "utf8"));
}

test("finds Java where its installer puts it, or in a quoted setting", async () => {
  const home = "C:\\Program Files\\Eclipse Adoptium\\jre-17";
  cpSync(`${TOOLS}/runtime/jre`, local(home), { recursive: true });

  for (const search of [
    'findJava("", process.env)',
    `findJava(${JSON.stringify(`"${home}"`)}, {})`,
    `bundledJava(${JSON.stringify(home)}, process.env)`,
  ]) {
    assert.equal(await evaluate(`${search}.then((it) => it.executable)`), `${home}\\bin\\java.exe`);
  }
});

test("names a folder in letters that Java's launcher keeps", async () => {
  write(MODS, { "mark.txt": "here" });
  const read = '(it) => it + " " + require("node:fs").readFileSync(it + "/mark.txt")';

  assert.match(
    String(await evaluate(`shortPath(${JSON.stringify(MODS)}).then(${read})`)),
    /^D:[ -~]+ here$/,
  );
});
