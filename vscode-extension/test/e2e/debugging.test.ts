import * as path from "node:path";
import { test } from "node:test";
import { Workbench } from "./workbench";

const PROJECT = path.resolve("../testdata/editors");
const RIVALS = path.resolve("test/e2e/rivals");
const VARIABLE = ".debug-variables .monaco-list-row";

async function breakAt(code: Workbench, line: number): Promise<void> {
  await code.openFile("main.nut");
  await code.sees(".statusbar-item", "Squirrel 3.2");
  await code.goTo(line);
  await code.press("F9");
  await code.sees(".monaco-editor .codicon-debug-breakpoint");
  await code.press("F5");
}

test("steps back, and reverses to the last write of a variable", async (t) => {
  const code = await Workbench.open(PROJECT);
  t.after(code.close);
  await breakAt(code, 7);
  await code.sees(VARIABLE, /coins\W+42/);

  await code.page.locator(".debug-toolbar .codicon-debug-step-back").click();
  await code.sees(".debug-call-stack .line-number", /^6\b/);

  // The variables are drawn again after a stop, which closes a menu that was opened too soon.
  const coins = code.page.locator(VARIABLE, { hasText: "coins" }).first();
  const openMenu = async () => {
    await code.press("Escape");
    await coins.click({ button: "right" });
  };
  await code.repeats(openMenu, ".action-label", "Break on Value Change");
  await code.page.getByText("Break on Value Change").hover();
  await code.press("Enter");
  await code.sees(".debug-breakpoints .monaco-list-row", "coins");
  await code.page.locator(".debug-toolbar .codicon-debug-reverse-continue").click();
  await code.sees(".debug-call-stack .line-number", /^5\b/);
  await code.sees(VARIABLE, /coins\W+40/);
});

test("launches the type squirrel beside an extension that has that type too", async (t) => {
  const program = "${workspaceFolder}/main.nut";
  const configurations = [{ type: "squirrel", request: "launch", name: "Run", program }];
  const settings = { launch: { version: "0.2.0", configurations } };
  const code = await Workbench.open(PROJECT, { settings, otherExtensions: RIVALS });
  t.after(code.close);
  await breakAt(code, 7);
  await code.sees(VARIABLE, /coins\W+42/);
  await code.sees(".statusbar-item", "The rival is active");
});
