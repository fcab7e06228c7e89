import * as vscode from "vscode";

/** The server's `scurry/dialect` notification. */
export interface DialectReport {
  uri: string;
  dialect: string;
  configured: boolean;
}

/** The status bar item that shows in which dialect the open file is read. */
export class DialectStatus implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "scurry.dialect",
    vscode.StatusBarAlignment.Right,
    100,
  );
  private readonly reports = new Map<string, DialectReport>();
  private stopped = false;
  private readonly listeners = [
    vscode.window.onDidChangeActiveTextEditor(() => {
      this.render();
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      this.reports.delete(document.uri.toString());
      this.render();
    }),
  ];

  constructor() {
    this.item.name = "Squirrel dialect";
    this.item.command = "scurry.showLog";
  }

  record(report: DialectReport): void {
    this.reports.set(vscode.Uri.parse(report.uri).toString(), report);
    this.render();
  }

  reset(): void {
    this.reports.clear();
    this.stopped = false;
    this.render();
  }

  showStopped(): void {
    this.stopped = true;
    this.render();
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }

  private render(): void {
    const document = vscode.window.activeTextEditor?.document;
    const report = document && this.reports.get(document.uri.toString());
    if (this.stopped && document?.languageId === "squirrel") {
      this.show("$(warning) Scurry", "The language server is not running. Click for its log.");
    } else if (report?.configured) {
      this.show(`Squirrel ${report.dialect}`, "The dialect is set in scurry.json.");
    } else if (report) {
      const advice = 'The dialect was told from the code. To fix it, set "dialect" in scurry.json.';
      this.show(`Squirrel ${report.dialect} (auto)`, advice);
    } else {
      this.item.hide();
    }
  }

  private show(text: string, tooltip: string): void {
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.show();
  }
}
