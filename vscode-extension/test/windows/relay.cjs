// Runs a command between Windows' own pipes, as an editor does. Java can't poll a pipe of Linux,
// and Node can use one only as a file.
const { spawn } = require("node:child_process");
const fs = require("node:fs");

// Node opens its standard error whenever it closes a pipe, and would fail to.
Object.defineProperty(process, "stderr", { value: null });

const [program, ...args] = process.argv.slice(2);
const child = spawn(program, args);
fs.createReadStream("", { fd: 0 })
  .on("data", (data) => child.stdin.write(data))
  .on("error", () => {})
  .on("close", () => child.stdin.end());
child.stdout.on("data", (data) => fs.writeSync(1, data));
child.stderr.on("data", (data) => fs.writeSync(2, data));
