import * as vscode from "vscode";
import { registerDebugging } from "./debugging";
import { Jar } from "./jar";
import { LanguageServer } from "./languageServer";
import { choosePlatform } from "./platformChoice";
import { PlatformStatus } from "./platformStatus";
import { registerRunning } from "./running";
import { registerWordSuggestions } from "./wordSuggestions";

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel("Scurry", { log: true });
  const jar = new Jar(context, log);
  const status = new PlatformStatus();
  server = new LanguageServer(jar, status, log);

  context.subscriptions.push(
    log,
    status,
    registerDebugging(jar),
    registerRunning(),
    registerWordSuggestions((document) => server?.serves(document) ?? false),
    vscode.commands.registerTextEditorCommand("scurry.choosePlatform", ({ document }) => {
      void server?.platformChoices(document.uri)?.then(choosePlatform);
    }),
    vscode.commands.registerCommand("scurry.restartServer", () => server?.restart()),
    vscode.commands.registerCommand("scurry.showLog", () => {
      log.show();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("scurry.javaHome")) {
        void server?.restart();
      }
    }),
  );
  void server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
