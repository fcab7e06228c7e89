import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
import * as vscode from "vscode";

/** The server's answer to `scurry/platforms`. */
export interface PlatformChoices {
  platforms: { name: string; title: string }[];
  /** The scurry.json that applies, which may not exist yet. */
  settings?: string;
}

interface Choice extends vscode.QuickPickItem {
  key?: "platform" | "dialect";
  value?: string;
}

const DIALECTS = ["3.2", "3.1", "3.0", "2.2"];

/** Lets the user pick a platform or a dialect, and writes it to the project's scurry.json. */
export async function choosePlatform(choices: PlatformChoices): Promise<void> {
  if (!choices.settings) {
    void vscode.window.showErrorMessage("Save the script, or open its folder, to choose for it.");
    return;
  }
  const file = vscode.Uri.parse(choices.settings);
  const choice = await vscode.window.showQuickPick(listed(choices), {
    title: `Platform and dialect, saved in ${vscode.workspace.asRelativePath(file)}`,
    matchOnDescription: true,
  });
  if (choice?.key && choice.value) {
    await write(file, choice.key, choice.value);
  }
}

function listed({ platforms }: PlatformChoices): Choice[] {
  const heading = (label: string): Choice => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const platform = (label: string, value: string): Choice => ({
    label,
    description: value,
    key: "platform",
    value,
  });
  const dialect = (label: string, value: string): Choice => ({ label, key: "dialect", value });
  return [
    heading("Platform"),
    platform("Detect the platform", "auto"),
    ...platforms.map(({ title, name }) => platform(title, name)),
    platform("No platform", "none"),
    heading("Dialect"),
    dialect("The platform's Squirrel, or else detect it", "auto"),
    ...DIALECTS.map((version) => dialect(`Squirrel ${version}`, version)),
  ];
}

/** Goes through the editor's copy, so that unsaved changes to the file are kept. */
async function write(file: vscode.Uri, key: string, value: string): Promise<void> {
  const creation = new vscode.WorkspaceEdit();
  creation.createFile(file, { ignoreIfExists: true });
  await vscode.workspace.applyEdit(creation);
  const document = await vscode.workspace.openTextDocument(file);
  const text = document.getText().trim() ? document.getText() : "{}\n";
  if (!isObject(text)) {
    await vscode.window.showTextDocument(document);
    void vscode.window.showErrorMessage("Mend this file first: it must hold one JSON object.");
    return;
  }
  const formattingOptions = {
    insertSpaces: !/^\t/m.test(text),
    tabSize: /^ {4}"/m.test(text) && !/^ {2}"/m.test(text) ? 4 : 2,
  };
  const changed = applyEdits(text, modify(text, [key], value, { formattingOptions }));
  const edit = new vscode.WorkspaceEdit();
  edit.replace(file, new vscode.Range(0, 0, document.lineCount, 0), changed);
  if (!(await vscode.workspace.applyEdit(edit)) || (document.isDirty && !(await document.save()))) {
    void vscode.window.showErrorMessage(`Could not write ${file.fsPath}.`);
  }
}

function isObject(text: string): boolean {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors);
  return (
    errors.length === 0 && typeof value === "object" && value !== null && !Array.isArray(value)
  );
}
