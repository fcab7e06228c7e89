import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { type TestContext, test } from "node:test";
import { DebugClient } from "@vscode/debugadapter-testsupport";

const SCRIPT = `function divide(total, parts) {
  if (parts == 0) throw "no parts"
  return total / parts
}
print(divide(84, 2))
divide(1, 0)
`;

/** Microsoft's own client, on the packaged jar. Its start() passes only one argument. */
class JarClient extends DebugClient {
  constructor(context: TestContext) {
    super("", "", "squirrel");
    this.defaultTimeout = 60_000;
    const home = process.env["JAVA_HOME"];
    const java = home ? path.join(home, "bin", "java") : "java";
    const adapter = spawn(java, ["-jar", path.resolve("../cli/target/scurry.jar"), "dap"]);
    context.after(() => adapter.stdin.end());
    this.connect(adapter.stdout, adapter.stdin);
  }
}

function writeScript(context: TestContext): string {
  const folder = mkdtempSync(path.join(tmpdir(), "scurry debug "));
  context.after(() => {
    rmSync(folder, { recursive: true });
  });
  const program = path.join(folder, "main.nut");
  writeFileSync(program, SCRIPT);
  return program;
}

void test("a program runs to its end, with its output", async (context) => {
  const client = new JarClient(context);
  await Promise.all([
    client.configurationSequence(),
    client.launch({ program: writeScript(context) }),
    client.assertOutput("stdout", "42"),
    client.waitForEvent("terminated"),
  ]);
});

void test("a breakpoint stops it, and shows its locals", async (context) => {
  const client = new JarClient(context);
  const program = writeScript(context);
  await client.hitBreakpoint({ program }, { path: program, line: 3 });
  const [top] = (await client.stackTraceRequest({ threadId: 1 })).body.stackFrames;
  assert.ok(top);
  const [locals] = (await client.scopesRequest({ frameId: top.id })).body.scopes;
  assert.ok(locals);
  const { variables } = (await client.variablesRequest(locals)).body;
  assert.deepEqual(
    variables.map(({ name, value }) => `${name} = ${value}`),
    ["total = 84", "parts = 2"],
  );
});

void test("an uncaught error stops it at the throw", async (context) => {
  const client = new JarClient(context);
  const program = writeScript(context);
  await Promise.all([
    client.waitForEvent("initialized").then(async () => {
      await client.setExceptionBreakpointsRequest({ filters: ["uncaught"] });
      await client.configurationDoneRequest();
    }),
    client.launch({ program }),
    client.assertStoppedLocation("exception", { path: program, line: 2 }),
  ]);
  const info = await client.exceptionInfoRequest({ threadId: 1 });
  assert.equal(info.body.description, "no parts");
});
