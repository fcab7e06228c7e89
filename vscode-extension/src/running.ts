import * as vscode from "vscode";

/** The commands behind the editor's Run button and the "Debug" above each function. */
export function registerRunning(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand("scurry.runFile", (file?: vscode.Uri) =>
      launch(file, { noDebug: true }),
    ),
    vscode.commands.registerCommand("scurry.debugFile", (file?: vscode.Uri) => launch(file, {})),
    vscode.commands.registerCommand("scurry.debugFunction", (uri: string, call: string) =>
      launch(vscode.Uri.parse(uri), { call }),
    ),
  );
}

async function launch(
  chosen: vscode.Uri | undefined,
  attributes: { call?: string; noDebug?: boolean },
): Promise<void> {
  const file = chosen ?? vscode.window.activeTextEditor?.document.uri;
  if (file?.scheme !== "file") {
    void vscode.window.showErrorMessage("Save the script before you run it.");
    return;
  }
  const configuration = {
    ...configurationFor(file),
    ...attributes,
    ...(attributes.call && { name: attributes.call }),
  };
  await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), configuration, {
    noDebug: attributes.noDebug ?? false,
  });
}

/** The launch of a file for which the user has written none. */
export function configurationFor(file: vscode.Uri): vscode.DebugConfiguration {
  return {
    type: "scurry",
    request: "launch",
    name: "Run the open file",
    program: file.fsPath,
    // Unlike a written configuration, this one detects the platform if scurry.json names none.
    __unconfigured: true,
    internalConsoleOptions: "openOnSessionStart",
  };
}
