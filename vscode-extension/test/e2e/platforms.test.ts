import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { test, type TestContext } from "node:test";
import { Workbench } from "./workbench";

async function open(t: TestContext, example: string, file: string): Promise<Workbench> {
  const code = await Workbench.open(path.resolve("../testdata/examples", example));
  t.after(async () => {
    await code.page.screenshot({ path: path.resolve("target", `${example}.png`) });
    await code.close();
  });
  await code.sees(".explorer-folders-view .monaco-list-row");
  await code.repeats(
    async () => {
      await code.press("Escape", "Control+p");
      await code.page.locator(".quick-input-box input").fill(file);
    },
    ".quick-input-list .monaco-list-row.focused",
    file,
  );
  await code.press("Enter");
  await code.sees(".editor-instance .view-line");
  return code;
}

async function breakAt(code: Workbench, line: number): Promise<void> {
  await code.goTo(line);
  await code.press("F9");
  await code.sees(".monaco-editor .codicon-debug-breakpoint");
}

test("debugs a Team Fortress 2 event handler with no configuration", async (t) => {
  const code = await open(t, "tf2", "bounty.nut");
  await code.sees(".statusbar-item", "Team Fortress 2 · Squirrel 3.2");

  await breakAt(code, 20);
  await code.press("F5");
  await code.sees(".debug-call-stack .monaco-list-row", "OnGameEvent_player_death");
  await code.sees(".debug-variables .monaco-list-row", /victim.*stand-in CTFPlayer/);
  await code.press("F5");
  await code.sees(".repl", "collects 25 health");
  await code.seesNo(".debug-toolbar");

  // Nothing calls this function before the handler does, so a stop in it comes from the lens.
  await code.goTo(20);
  await code.press("F9");
  await breakAt(code, 15);
  await code.page
    .locator('.codelens-decoration a:above(.view-line:has-text("StreakOf(player)"))')
    .first()
    .click();
  await code.sees(".debug-call-stack .line-number", /^15\b/);
  assert.equal(
    await code.page.locator(".debug-call-stack", { hasText: "player_death" }).count(),
    0,
  );
});

test("debugs an OpenTTD AI's Start, and saves a choice of platform", async (t) => {
  const code = await open(t, "openttd", "main.nut");
  await code.sees(".statusbar-item", "OpenTTD · Squirrel 2.2");

  await breakAt(code, 14);
  await code.press("F5");
  await code.sees(".debug-call-stack .line-number", /^14\b/);
  await code.press("F5");
  await code.sees(".repl", "Opened");
  await code.seesNo(".debug-toolbar");

  await code.page.locator(".statusbar-item", { hasText: "OpenTTD" }).click();
  await code.page.locator(".quick-input-list .monaco-list-row", { hasText: "Simutrans" }).click();
  await code.sees(".statusbar-item", "Simutrans");
  const settings: unknown = JSON.parse(readFileSync(path.join(code.folder, "scurry.json"), "utf8"));
  assert.deepEqual(settings, { platform: "simutrans" });
});
