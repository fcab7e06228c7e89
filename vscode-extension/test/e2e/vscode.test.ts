import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import * as path from "node:path";
import { text } from "node:stream/consumers";
import { test, type TestContext } from "node:test";
import { Workbench } from "./workbench";

const PROJECT = path.resolve("../testdata/editors");

async function openMain(t: TestContext, settings?: object): Promise<Workbench> {
  const code = await Workbench.open(PROJECT, { settings });
  t.after(code.close);
  await code.openFile("main.nut");
  return code;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Runs one part of a session. If it fails, the screen is saved and the session ends. */
async function step(t: TestContext, code: Workbench, name: string, body: () => Promise<void>) {
  try {
    await body();
    t.diagnostic(name);
  } catch (cause) {
    const screenshot = path.resolve("target", `${name}.png`);
    await code.page.screenshot({ path: screenshot });
    throw new Error(`Failed: ${name}. See ${screenshot}`, { cause });
  }
}

test("edits a project", async (t) => {
  const code = await openMain(t);

  await step(t, code, "shows the dialect", async () => {
    await code.sees(".statusbar-item", "Squirrel 3.2 (auto)");
  });

  await step(t, code, "shows a diagnostic and clears it", async () => {
    await code.goTo(8);
    await code.page.keyboard.type(")");
    await code.sees(".squiggly-error");
    await code.press("Backspace");
    await code.seesNo(".squiggly-error");
  });

  await step(t, code, "completes a member from another file", async () => {
    await code.page.keyboard.insertText("wallet.dep");
    await code.repeats(
      () => code.press("Escape", "Control+Space"),
      ".suggest-widget .focused",
      "deposit",
    );
    await code.press("Tab");
    await code.sees(".view-line", /wallet\.deposit(?!\(.*coins)/);
  });

  await step(t, code, "hovers", async () => {
    await code.goTo(6, 10);
    const showHover = () => code.press("Escape", "Control+k", "Control+i");
    await code.repeats(showHover, ".monaco-hover", "Puts coins into the wallet.");
  });

  await step(t, code, "follows scurry.json after a restart", async () => {
    writeFileSync(path.join(code.folder, "scurry.json"), '{ "dialect": "2.2" }');
    await code.runCommand("Scurry: Restart Language Server");
    await code.sees(".statusbar-item", /Squirrel 2\.2\s*$/);
  });

  await step(t, code, "shows its log", async () => {
    await code.runCommand("Scurry: Show Log");
    await code.sees(".output-view .view-line", /Starting/);
  });
});

test("debugs the open file with no launch.json", async (t) => {
  const code = await openMain(t);
  await code.sees(".statusbar-item", "Squirrel 3.2");

  await step(t, code, "stops at a breakpoint after F5", async () => {
    await code.goTo(5);
    await code.press("F9");
    await code.sees(".monaco-editor .codicon-debug-breakpoint");
    await code.press("F5");
    await code.sees(".debug-top-stack-frame-line");
  });

  await step(t, code, "shows a variable", async () => {
    await code.sees(".debug-variables .monaco-list-row", /coins\W+40/);
  });

  await step(t, code, "steps", async () => {
    await code.press("F10");
    await code.sees(".debug-call-stack .line-number", /^6\b/);
    await code.sees(".debug-variables .monaco-list-row", /coins\W+42/);
  });

  await step(t, code, "prints to the console", async () => {
    await code.press("F5");
    await code.sees(".repl", "balance: 42");
    await code.seesNo(".debug-toolbar");
  });

  await step(t, code, "runs past the breakpoint after Ctrl+F5", async () => {
    await code.goTo(8);
    await code.page.keyboard.insertText("print(coins * 100)");
    await code.press("Control+F5");
    await code.sees(".repl", "4200");
  });
});

test("attaches to a running script", async (t) => {
  const port = await freePort();
  const configurations = [{ type: "squirrel", request: "attach", name: "Attach", port }];
  const code = await openMain(t, { launch: { version: "0.2.0", configurations } });
  const args = ["run", "--debug", String(port), "--wait", "main.nut"];
  const script = spawn(path.resolve("../scurry"), args, { cwd: code.folder });
  t.after(() => script.kill());
  const output = text(script.stdout);
  await once(script.stderr, "data"); // It says that it is listening.
  await code.sees(".statusbar-item", "Squirrel 3.2");

  await step(t, code, "stops in the other process", async () => {
    await code.goTo(5);
    await code.press("F9");
    await code.sees(".monaco-editor .codicon-debug-breakpoint");
    await code.press("F5");
    await code.sees(".debug-variables .monaco-list-row", /coins\W+40/);
    await code.press("F5");
    await code.seesNo(".debug-toolbar");
    assert.equal(await output, "balance: 42\n");
  });
});

test("says once what to do about a missing Java", async (t) => {
  const code = await openMain(t, { "scurry.javaHome": "/no/such/jdk" });

  await step(t, code, "names the setting", async () => {
    await code.sees(".notification-toast", "there is none in /no/such/jdk");
    await code.sees(".statusbar-item", "Scurry");
    assert.equal(await code.page.locator(".notification-toast", { hasText: "Scurry" }).count(), 1);
    await code.sees(".notification-toast .monaco-button", "Download Java");
  });

  await step(t, code, "suggests words meanwhile", async () => {
    await code.goTo(8);
    await code.page.keyboard.insertText("dep");
    await code.repeats(() => code.press("Control+Space"), ".suggest-widget .focused", "deposit");
  });
});
