import * as vscode from "vscode";

/** The server's `scurry/dialect` notification. */
export interface DialectReport {
  uri: string;
  dialect: string;
  configured: boolean;
  platform?: { name: string; title: string; configured: boolean };
}

/** The status bar item that shows for which platform, and in which dialect, the open file is read. */
export class PlatformStatus implements vscode.Disposable {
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
    this.item.name = "Squirrel platform and dialect";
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
      const tooltip = "The language server is not running. Click for its log.";
      this.show("$(warning) Scurry", tooltip, "scurry.showLog");
    } else if (report) {
      this.show(textOf(report), tooltipOf(report), "scurry.choosePlatform");
    } else {
      this.item.hide();
    }
  }

  private show(text: string, tooltip: string, command: string): void {
    this.item.command = command;
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.show();
  }
}

function textOf({ dialect, configured, platform }: DialectReport): string {
  // In a status bar, `$(name)` would be an icon.
  const title = platform?.title.replaceAll("$(", "$ (");
  return title
    ? `${title} · Squirrel ${dialect}`
    : `Squirrel ${dialect}${configured ? "" : " (auto)"}`;
}

function tooltipOf({ configured, platform }: DialectReport): string {
  const how = platform?.configured ? "is set in scurry.json" : "was detected";
  const facts = [platform ? `The platform ${how}.` : "No game or device is set or detected."];
  if (configured || !platform) {
    facts.push(`The dialect ${configured ? "is set in scurry.json" : "was told from the code"}.`);
  }
  return [...facts, "Click to choose."].join(" ");
}
