import * as vscode from "vscode";
import type { Jar } from "./jar";
import { JavaNotFound } from "./java";
import { configurationFor } from "./running";

const TYPE = "scurry";

/** Our first name for the type, which sqdbg's extension has too. Only one can have its adapter. */
const SHARED_TYPE = "squirrel";

interface Manifest {
  contributes?: { debuggers?: { type?: string }[] };
}

export function registerDebugging(jar: Jar): vscode.Disposable {
  const factory: vscode.DebugAdapterDescriptorFactory = {
    createDebugAdapterDescriptor: (session) => adapterFor(session.configuration, jar),
  };
  const shared = claimSharedType(factory);
  return vscode.Disposable.from(
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, factory),
    vscode.debug.registerDebugConfigurationProvider(TYPE, { resolveDebugConfiguration: complete }),
    vscode.debug.registerDebugConfigurationProvider(SHARED_TYPE, {
      resolveDebugConfiguration: shared ? complete : takeOverLaunch,
    }),
    ...(shared ? [shared] : []),
  );
}

/** Leaves the type to any other extension that declares it, which would else fail to activate. */
function claimSharedType(
  factory: vscode.DebugAdapterDescriptorFactory,
): vscode.Disposable | undefined {
  const isWanted = vscode.extensions.all.some((extension) => {
    const types = (extension.packageJSON as Manifest).contributes?.debuggers?.map(
      (each) => each.type,
    );
    return types?.includes(SHARED_TYPE) && !types.includes(TYPE);
  });
  try {
    return isWanted
      ? undefined
      : vscode.debug.registerDebugAdapterDescriptorFactory(SHARED_TYPE, factory);
  } catch {
    return undefined;
  }
}

/** The other extension only attaches, so a launch was written for this one. */
function takeOverLaunch(
  _folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): vscode.DebugConfiguration {
  return configuration.request === "launch" ? { ...configuration, type: TYPE } : configuration;
}

function complete(
  folder: vscode.WorkspaceFolder | undefined,
  configuration: vscode.DebugConfiguration,
): vscode.DebugConfiguration | undefined {
  if (configuration.request === "attach") {
    return { cwd: folder?.uri.fsPath, ...configuration };
  }
  // With no launch.json, F5 and Ctrl+F5 send a configuration that has no request.
  return configuration.request ? configuration : launchOpenFile(configuration);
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
  try {
    const { command, args, env } = await jar.commandLine("dap");
    return new vscode.DebugAdapterExecutable(command, args, { env });
  } catch (error) {
    if (error instanceof JavaNotFound && configuration.request === "attach") {
      return directly(configuration);
    }
    throw error;
  }
}

/** The program serves the protocol itself, so attaching works without Java, if less smoothly. */
function directly(configuration: vscode.DebugConfiguration): vscode.DebugAdapterDescriptor {
  const port = Number(configuration.port);
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new Error(
      'To attach, set "port" in launch.json to the port on which the program listens.',
    );
  }
  return new vscode.DebugAdapterServer(
    port,
    String(configuration.host ?? configuration.address ?? "127.0.0.1"),
  );
}
