import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import * as path from "node:path";
import { test, type TestContext } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { Workbench } from "./workbench";

const PROJECT = path.resolve("../testdata/editors");

/** Long enough for suggestions to appear, since it is with them in view that Enter can go wrong. */
const THINKING_MS = 900;

const FUNCTION = `class Purse
{
    coins = null
}

/// Says whether it can pay.
/// Prints why not.
function canPay(purse, price) {
    local wallet = Wallet
    local enough = true
    if (purse.coins == null)
        return false
    else
        enough = purse.coins >= abs(price)
    if (!enough) print("short")
    foreach (coin in [1, 2])
    {
        price -= coin
    }
    switch (price) {
        case 0:
        case 1:
            enough = true
            break
        default:
            enough = false
    }
    /* Nothing is
     * taken yet.
     */
    return enough
}`;

async function openEmpty(t: TestContext): Promise<Workbench> {
  const code = await Workbench.open(PROJECT, {
    settings: {
      "editor.detectIndentation": false,
      "editor.experimental.asyncTokenization": false,
    },
  });
  t.after(code.close);
  writeFileSync(path.join(code.folder, "main.nut"), "");
  await code.openFile("main.nut");
  await code.sees(".statusbar-item", "Squirrel 3.2");
  await code.goTo(1);
  return code;
}

/** Types no indentation or comment margin, and steps over the braces that the editor closed. */
async function typeAsAPersonWould(code: Workbench, text: string): Promise<void> {
  for (const [index, line] of text.split("\n").entries()) {
    const words = line.trim();
    await pause(THINKING_MS);
    if (words === "}") {
      // Suggestions that come late would take the down arrow for themselves.
      await code.press("End", "ArrowRight", "End");
      continue;
    }
    const previous = text.split("\n")[index - 1]?.trim();
    if (previous !== undefined) {
      await code.press("Enter");
      // VS Code closes no bracket on a line that it has yet to tokenize.
      await pause(THINKING_MS);
    }
    if (previous?.startsWith("///") && !words.startsWith("///")) {
      await code.press(...Array<string>("/// ".length).fill("Backspace"));
    }
    if (words === "*/") {
      await code.press("Backspace");
    }
    const margin = previous?.startsWith("///") ? /^\/\/\/ / : /^\* ?/;
    await code.page.keyboard.type(words.replace(margin, ""), { delay: 40 });
  }
}

/** Saves until the file has the text, and fails with the difference if it never does. */
async function expectSaved(code: Workbench, name: string, expected: string): Promise<void> {
  const read = () => readFileSync(path.join(code.folder, name), "utf8");
  for (let tries = 0; tries < 30 && read() !== expected; tries++) {
    await code.press("Control+s");
    await pause(500);
  }
  assert.equal(read(), expected);
}

test("a function that is typed key by key comes out as it was meant", async (t) => {
  const code = await openEmpty(t);
  await typeAsAPersonWould(code, FUNCTION);
  await expectSaved(code, "main.nut", FUNCTION);
});

test("completes a call and a doc comment", async (t) => {
  const code = await openEmpty(t);
  await code.page.keyboard.insertText("\nfunction greet(who) {}\n");
  await code.page.keyboard.type("gree");
  await code.repeats(
    () => code.press("Escape", "Control+Space"),
    ".suggest-widget .focused",
    "greet",
  );
  await code.press("Tab");
  await code.page.keyboard.type("1");
  await code.press("Escape", "Control+Home");
  await code.page.keyboard.type("/**", { delay: 200 });
  await code.sees(".suggest-widget .focused", "/** */");
  await code.press("Enter");
  await code.page.keyboard.type("Hello.");
  const comment = "/**\n * Hello.\n * @param {any} who\n */";
  await expectSaved(code, "main.nut", `${comment}\nfunction greet(who) {}\ngreet(1)`);
});

test("a rename shows what it is unsure of, unticked", async (t) => {
  const code = await openEmpty(t);
  await code.page.keyboard.insertText('function open() {}\nopen()\nHost("open")');
  await code.goTo(2, 2);
  await code.repeats(() => code.press("Escape", "F2"), ".rename-box", "");
  await code.page.locator(".rename-box input").fill("shut");
  await code.press("Enter");
  await code.sees(".bulk-edit-panel", "Host(");
  await code.page.locator(".bulk-edit-panel .monaco-button", { hasText: "Apply" }).click();
  await code.sees(".editor-instance .view-line", "shut()");
  await code.goTo(1);
  await expectSaved(code, "main.nut", 'function shut() {}\nshut()\nHost("open")');
});
