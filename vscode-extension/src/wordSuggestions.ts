import * as vscode from "vscode";

const WORD = /\b[A-Za-z_]\w*/g;

/**
 * Suggests the words of the open scripts where no server does better. The editor's own word
 * suggestions are off for Squirrel, as they would fill in wherever the server rightly offers nothing.
 */
export function registerWordSuggestions(
  isServed: (document: vscode.TextDocument) => boolean,
): vscode.Disposable {
  return vscode.languages.registerCompletionItemProvider("squirrel", {
    provideCompletionItems: (document, position) =>
      isServed(document) || isTurnedOff(document) ? [] : suggestions(document, position),
  });
}

/** By the user, as opposed to our default. */
function isTurnedOff(document: vscode.TextDocument): boolean {
  const set = vscode.workspace.getConfiguration("editor", document).inspect("wordBasedSuggestions");
  const forSquirrel = set?.workspaceLanguageValue ?? set?.globalLanguageValue;
  return (forSquirrel ?? set?.workspaceValue ?? set?.globalValue) === "off";
}

function suggestions(document: vscode.TextDocument, at: vscode.Position): vscode.CompletionItem[] {
  const words = new Set(
    vscode.workspace.textDocuments
      .filter((each) => each.languageId === "squirrel")
      .flatMap((each) => each.getText().match(WORD) ?? []),
  );
  const typed = document.getWordRangeAtPosition(at);
  words.delete(typed ? document.getText(typed) : "");
  return [...words].map((word) => new vscode.CompletionItem(word, vscode.CompletionItemKind.Text));
}
