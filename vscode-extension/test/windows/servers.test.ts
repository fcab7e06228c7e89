import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { DebugClient } from "@vscode/debugadapter-testsupport";
import * as rpc from "vscode-jsonrpc/node";
import { MODS, serve, write } from "./wine";

const MAIN = 'dofile("LIB\\\\Кошелёк.nut")\r\nlocal wallet = Wallet()\r\nwallet.deposit(2)\r\n';
const WALLET = "class Wallet {\r\n  function deposit(coins) {\r\n    print(coins)\r\n  }\r\n}\r\n";
const PROJECT = write(`${MODS}\\Servers #1`, { "main.nut": MAIN, "lib\\кошелёк.nut": WALLET });

/** As VS Code writes it: with a small drive letter and an escaped colon. */
function uriOf(file: string): string {
  const parts = file.replace(/^./, (drive) => drive.toLowerCase()).split("\\");
  return `file:///${parts.map(encodeURIComponent).join("/")}`;
}

function isFile(uri: string, file: string): boolean {
  return decodeURIComponent(uri).toLowerCase() === decodeURIComponent(uriOf(file)).toLowerCase();
}

async function edit(t: TestContext, open: Record<string, string>) {
  const child = serve("lsp");
  t.after(() => child.stdin.end());
  const server = rpc.createMessageConnection(child.stdout, child.stdin);
  server.listen();
  await server.sendRequest("initialize", {
    capabilities: { workspace: { workspaceEdit: { documentChanges: true } } },
    workspaceFolders: [{ uri: uriOf(PROJECT), name: "mod" }],
  });
  await server.sendNotification("initialized", {});
  for (const [uri, text] of Object.entries(open)) {
    const textDocument = { uri, text, languageId: "squirrel", version: 1 };
    await server.sendNotification("textDocument/didOpen", { textDocument });
  }
  /** Asks again while the project is being indexed. */
  return async <T>(method: string, params: object, isFull: (answer: T) => boolean) => {
    for (const deadline = Date.now() + 180_000; ;) {
      const answer = await server.sendRequest<T | null>(method, params);
      if (answer && isFull(answer)) {
        return answer;
      }
      assert.ok(Date.now() < deadline, `${method} gives ${JSON.stringify(answer)}`);
      await new Promise((resume) => setTimeout(resume, 200));
    }
  };
}

const main = uriOf(`${PROJECT}\\main.nut`);
const atDeposit = { textDocument: { uri: main }, position: { line: 2, character: 8 } };

test("the language server completes from a closed file, and finds it", async (t) => {
  const ask = await edit(t, { [main]: MAIN });

  await ask<{ items: { label: string }[] }>("textDocument/completion", atDeposit, ({ items }) =>
    items.some(({ label }) => label === "deposit"),
  );
  for (const position of [atDeposit.position, { line: 0, character: 14 }]) {
    await ask<{ uri: string }[]>("textDocument/definition", { ...atDeposit, position }, ([found]) =>
      isFile(found?.uri ?? "", `${PROJECT}\\lib\\кошелёк.nut`),
    );
  }
});

test("a file that is open in another letter case is one file, under the editor's name", async (t) => {
  const wallet = uriOf(`${PROJECT}\\lib\\кошелёк.nut`.toUpperCase());
  const ask = await edit(t, { [main]: MAIN, [wallet]: WALLET });

  const { documentChanges } = await ask<{ documentChanges: { textDocument: { uri: string } }[] }>(
    "textDocument/rename",
    { ...atDeposit, newName: "store" },
    (answer) => answer.documentChanges.length > 1,
  );

  assert.deepEqual(
    documentChanges.map(({ textDocument }) => textDocument.uri).sort(),
    [main, wallet].sort(),
  );
});

test("a moved file's loader keeps its backslashes", async (t) => {
  const ask = await edit(t, { [main]: MAIN });
  const files = [{ oldUri: uriOf(`${PROJECT}\\lib`), newUri: uriOf(`${PROJECT}\\src\\é`) }];

  await ask("workspace/willRenameFiles", { files }, (answer) =>
    JSON.stringify(answer).includes("src\\\\\\\\é\\\\\\\\"),
  );
});

class WindowsClient extends DebugClient {
  constructor(t: TestContext) {
    super("", "", "scurry");
    this.defaultTimeout = 180_000;
    const adapter = serve("dap");
    t.after(() => adapter.stdin.end());
    this.connect(adapter.stdout, adapter.stdin);
  }
}

for (const [spelling, spell] of Object.entries({
  "a small drive letter": (file: string) => file.replace("D:", "d:"),
  "capital letters": (file: string) => file.toUpperCase(),
  slashes: (file: string) => file.replaceAll("\\", "/"),
})) {
  test(`the debugger stops in a loaded file, and steps back, given ${spelling}`, async (t) => {
    const client = new WindowsClient(t);
    const wallet = spell(`${PROJECT}\\lib\\кошелёк.nut`);
    const top = async () => (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames[0];

    await client.hitBreakpoint(
      { program: spell(`${PROJECT}\\main.nut`), cwd: spell(PROJECT) },
      { path: wallet, line: 3, verified: undefined },
    );
    assert.equal((await top())?.source?.path, wallet);

    await Promise.all([client.waitForEvent("stopped"), client.stepBackRequest({ threadId: 1 })]);
    assert.match((await top())?.source?.path ?? "", /^d:\\.*Моды 模组.*\\main\.nut$/i);
  });
}
