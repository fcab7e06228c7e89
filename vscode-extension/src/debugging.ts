import * as vscode from "vscode";
import type { Jar } from "./jar";
import { configurationFor } from "./running";

export function registerDebugging(jar: Jar): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider("squirrel", {
      // With no launch.json, F5 and Ctrl+F5 send a configuration that has no request.
      resolveDebugConfiguration: (_folder, configuration) =>
        configuration.request ? configuration : launchOpenFile(configuration),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory("squirrel", {
      createDebugAdapterDescriptor: (session) => adapterFor(session.configuration, jar),
    }),
  );
}

function launchOpenFile(
  defaults: vscode.DebugConfiguration,
): vscode.DebugConfiguration | undefined {
  const document = vscode.window.activeTextEditor?.document;
  if (document?.languageId !== "squirrel") {
    void vscode.window.showErrorMessage("Open the Squirrel script that you want to run.");
    return undefined;
  }
  if (document.isUntitled) {
    void vscode.window.showErrorMessage("Save the script before you run it.");
    return undefined;
  }
  return { ...defaults, ...configurationFor(document.uri) };
}

async function adapterFor(
  configuration: vscode.DebugConfiguration,
  jar: Jar,
): Promise<vscode.DebugAdapterDescriptor> {
  if (configuration.request === "attach") {
    // The program serves the protocol itself, so attaching needs no Java.
    const port = Number(configuration.port);
    if (!Number.isInteger(port) || port < 1 || port > 65535) {
      throw new Error(
        'To attach, set "port" in launch.json to the port on which the program listens.',
      );
    }
    return new vscode.DebugAdapterServer(port, String(configuration.host ?? "127.0.0.1"));
  }
  const { command, args, env } = await jar.commandLine("dap");
  return new vscode.DebugAdapterExecutable(command, args, { env });
}
