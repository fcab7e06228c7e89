import assert from "node:assert/strict";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { Workbench } from "../e2e/workbench";
import { VSIX, withoutJava } from "./built";

/** The programs that run a jar from below a folder. */
function runningFrom(folder: string): string[] {
  return readdirSync("/proc").flatMap((id) => {
    try {
      const args = readFileSync(`/proc/${id}/cmdline`, "utf8").split("\0");
      const isOurs = args.some((arg) => arg.startsWith(folder) && arg.endsWith("scurry.jar"));
      return isOurs ? [readlinkSync(`/proc/${id}/exe`)] : [];
    } catch {
      return [];
    }
  });
}

test("VS Code completes and debugs with no Java but that of the .vsix", async (t) => {
  const project = path.resolve("../testdata/editors");
  const code = await Workbench.open(project, { vsix: VSIX, env: withoutJava() });
  t.after(code.close);
  await code.openFile("main.nut");
  await code.sees(".statusbar-item", "Squirrel 3.2");

  await code.goTo(8);
  await code.page.keyboard.insertText("wallet.dep");
  const suggest = () => code.press("Escape", "Control+Space");
  await code.repeats(suggest, ".suggest-widget .focused", "deposit");
  await code.press("Escape", "Shift+Home", "Delete");

  await code.goTo(5);
  await code.press("F9");
  await code.sees(".monaco-editor .codicon-debug-breakpoint");
  await code.press("F5");
  await code.sees(".debug-variables .monaco-list-row", /coins\W+40/);

  // Scurry would also find this machine's Java in its usual folder.
  const javas = runningFrom(code.extensions);
  assert.ok(javas.length >= 2);
  for (const java of javas) {
    assert.ok(java.startsWith(code.extensions), java);
  }

  await code.press("F5");
  await code.sees(".repl", "balance: 42");
});
