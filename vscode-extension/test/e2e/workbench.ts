import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { chromium, type Page } from "playwright-core";

const PATIENCE_MS = 120_000;

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
};

const SERVER_FLAGS = [
  "--bind-addr=127.0.0.1:0",
  "--auth=none",
  "--disable-telemetry",
  "--disable-update-check",
  "--disable-workspace-trust",
  "--disable-getting-started-override",
  "--disable-proxy",
];

const BROWSER_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

interface Setup {
  settings?: object;
  /** A folder of unpacked extensions to have installed too. */
  otherExtensions?: string;
  vsix?: string;
  /** Changes to the variables that VS Code starts with. */
  env?: NodeJS.ProcessEnv;
}

/** Real VS Code in a browser, with a fresh profile, the built extension and a copy of a project. */
export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    readonly extensions: string,
    readonly close: () => Promise<void>,
  ) {}

  static async open(project: string, setup: Setup = {}): Promise<Workbench> {
    const home = mkdtempSync(path.join(tmpdir(), "scurry-vscode-"));
    const folder = path.join(home, "my projects é", path.basename(project));
    cpSync(project, folder, { recursive: true });
    const extensions = path.join(home, "extensions");
    if (setup.otherExtensions) {
      cpSync(setup.otherExtensions, extensions, { recursive: true });
    }
    const { url, stop } = await startServer(home, extensions, setup);
    const cleanUp = async () => {
      await stop();
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    };
    try {
      const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
      const browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS });
      const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(`${url}?folder=${encodeURIComponent(folder)}`);
      return new Workbench(page, folder, extensions, () => browser.close().finally(cleanUp));
    } catch (error) {
      await cleanUp();
      throw error;
    }
  }

  /** Waits until an element with the text is visible. */
  async sees(
    selector: string,
    hasText: string | RegExp = "",
    timeout = PATIENCE_MS,
  ): Promise<void> {
    await this.page
      .locator(selector, { hasText })
      .filter({ visible: true })
      .first()
      .waitFor({ timeout });
  }

  async seesNo(selector: string): Promise<void> {
    await this.page
      .locator(selector)
      .filter({ visible: true })
      .first()
      .waitFor({ state: "detached" });
  }

  /** Repeats an action until it shows something, as a person would while a project is indexed. */
  async repeats(action: () => Promise<void>, selector: string, text: string): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      await action();
      try {
        await this.sees(selector, text, 5_000);
        return;
      } catch (error) {
        if (Date.now() > deadline) {
          throw error;
        }
      }
    }
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  async openFile(name: string): Promise<void> {
    const entry = this.page.locator(".explorer-folders-view").getByText(name, { exact: true });
    await this.repeats(() => entry.dblclick(), ".tab.active", name);
    await this.sees(".editor-instance .view-line");
  }

  async goTo(line: number, column = 1): Promise<void> {
    await this.repeats(
      async () => {
        // The first line may have scrolled out of reach.
        await this.page
          .locator(".editor-instance .monaco-editor")
          .first()
          .click({ position: { x: 500, y: 150 } });
        await this.press(
          "Control+Home",
          ...times(line - 1, "ArrowDown"),
          ...times(column - 1, "ArrowRight"),
        );
      },
      ".statusbar-item",
      `Ln ${line}, Col ${column}`,
    );
  }

  async runCommand(title: string): Promise<void> {
    const row = ".quick-input-list .monaco-list-row.focused";
    await this.repeats(
      async () => {
        await this.press("Escape", "F1");
        await this.page.locator(".quick-input-box input").fill(`>${title}`);
      },
      row,
      title,
    );
    await this.press("Enter");
  }
}

function times(count: number, key: string): string[] {
  return Array<string>(count).fill(key);
}

async function startServer(home: string, extensions: string, setup: Setup) {
  const installation = process.env.CODE_SERVER_HOME;
  if (!installation) {
    throw new Error("Start this test through editors/test/run.");
  }
  const data = path.join(home, "data");
  mkdirSync(path.join(data, "User"), { recursive: true });
  writeFileSync(
    path.join(data, "User", "settings.json"),
    JSON.stringify({ ...SETTINGS, ...setup.settings }),
  );

  const program = path.join(installation, "node_modules", "code-server");
  const args = [program, "--user-data-dir", data, "--extensions-dir", extensions];
  const folders = { XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, XDG_CACHE_HOME: home };
  const env = { ...process.env, ...setup.env, ...folders, EXTENSIONS_GALLERY: "{}" };
  const vsix = setup.vsix ?? path.resolve("scurry.vsix");
  execFileSync(process.execPath, [...args, "--install-extension", vsix], {
    stdio: "pipe",
    env,
  });

  // In a process group of its own, so that the extension host and its JVMs end with it.
  const server = spawn(process.execPath, [...args, ...SERVER_FLAGS], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  const stop = async () => {
    process.kill(-Number(server.pid), "SIGKILL");
    await exited;
  };
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(line)?.[0];
    if (url) {
      server.stdout.resume();
      return { url, stop };
    }
  }
  throw new Error("code-server ended before it listened.");
}
