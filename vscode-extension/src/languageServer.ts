import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import type { DialectReport, PlatformStatus } from "./platformStatus";
import type { PlatformChoices } from "./platformChoice";
import type { Jar } from "./jar";
import { DOWNLOAD_PAGE, JavaNotFound } from "./java";

const SCHEMES = ["file", "untitled"];

/** Starts and stops `scurry lsp`. */
export class LanguageServer {
  private client: LanguageClient | undefined;
  private lastChange = Promise.resolve();

  constructor(
    private readonly jar: Jar,
    private readonly status: PlatformStatus,
    private readonly log: vscode.LogOutputChannel,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.stopClient();
      await this.startClient();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.stopClient());
  }

  serves(document: vscode.TextDocument): boolean {
    return (this.client?.isRunning() ?? false) && SCHEMES.includes(document.uri.scheme);
  }

  /** Undefined while no server runs. */
  platformChoices(file: vscode.Uri): Promise<PlatformChoices> | undefined {
    return this.client?.sendRequest("scurry/platforms", { uri: file.toString() });
  }

  /** Changes run one after another, or two quick restarts would leave two servers. */
  private inTurn(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((error: unknown) => {
      this.log.error(String(error));
      this.status.showStopped();
      if (error instanceof JavaNotFound) {
        void offerJava(error.message);
      }
    });
    return this.lastChange;
  }

  private async startClient(): Promise<void> {
    const { command, args, env } = await this.jar.commandLine("lsp");
    this.client = new LanguageClient(
      "scurry",
      "Scurry",
      { command, args, options: { env: { ...process.env, ...env } } },
      {
        documentSelector: SCHEMES.map((scheme) => ({ scheme, language: "squirrel" })),
        initializationOptions: { dialectStatus: true, debugCommand: true },
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- sends the settings unasked
        synchronize: { configurationSection: "scurry" },
        outputChannel: this.log,
      },
    );
    this.client.onNotification("scurry/dialect", (report: DialectReport) => {
      this.status.record(report);
    });
    await this.client.start();
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    this.status.reset();
    // A server that has crashed or hangs must not keep a new one from starting.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(String(error));
    });
  }
}

async function offerJava(message: string): Promise<void> {
  const { executeCommand } = vscode.commands;
  switch (await vscode.window.showErrorMessage(message, "Download Java", "Open Setting")) {
    case "Download Java":
      await vscode.env.openExternal(vscode.Uri.parse(DOWNLOAD_PAGE));
      if (await vscode.window.showInformationMessage("Once Java is installed:", "Start Scurry")) {
        await executeCommand("scurry.restartServer");
      }
      break;
    case "Open Setting":
      await executeCommand("workbench.action.openSettings", "scurry.javaHome");
  }
}
