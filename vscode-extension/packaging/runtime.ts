import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { type Jdk, Refusal } from "./jdk";

const SHIPPED = ["interpreter", "platforms", "lsp-server", "dap-server", "cli"];

/**
 * LSP4J and JLine log, and Gson makes objects that have no constructor through `Unsafe`. They also
 * mention `java.sql` and `java.desktop`, for dates and pictures, which Scurry never gives them.
 */
const FOR_LIBRARIES = ["java.logging", "jdk.unsupported"];

const UNUSED = ["bin/keytool", "bin/keytool.exe", "bin/jrunscript", "bin/jrunscript.exe"];

/** Links the part of a JDK that Scurry needs. `host` is a JDK that runs on this machine. */
export function linkRuntime(checkout: string, jdk: Jdk, host: Jdk, output: string): void {
  const runsHere = jdk.target === host.target;
  execFileSync(
    (runsHere ? jdk : host).tool("jlink"),
    [
      ...(runsHere ? [] : ["--module-path", foreignModules(jdk, host)]),
      ...["--add-modules", modules(checkout).join(","), "--output", output],
      ...["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"],
    ],
    { stdio: "inherit" },
  );
  for (const name of UNUSED) {
    fs.rmSync(path.join(output, name), { force: true });
  }
  completeLicenses(jdk, path.join(output, "legal"));
  // Only the JDK's classes: an archive with ours would be tied to the jar's path and time.
  if (runsHere) {
    execFileSync(path.join(output, "bin", "java"), ["-Xshare:dump"]);
  }
}

/** What our own modules require of the JDK, and what their libraries do. */
function modules(checkout: string): string[] {
  const required = SHIPPED.flatMap((module) => {
    const file = path.join(checkout, module, "src/main/java/module-info.java");
    return fs.readFileSync(file, "utf8").match(/(?<=requires .*)\b(java|jdk)\.[\w.]+/g) ?? [];
  });
  return [...new Set([...required, ...FOR_LIBRARIES])];
}

function foreignModules(jdk: Jdk, host: Jdk): string {
  const folder = path.join(jdk.home, "jmods");
  if (!fs.existsSync(path.join(folder, "java.base.jmod"))) {
    throw new Refusal(`${folder} is missing. Some vendors offer it as a download of its own.`);
  }
  if (jdk.version !== host.version) {
    throw new Refusal(
      `to link another system's Java ${jdk.version}, set JAVA_HOME to a JDK ${jdk.version} for this one.`,
    );
  }
  return folder;
}

function completeLicenses(jdk: Jdk, legal: string): void {
  // jlink links equal files to one another, and neither a .vsix nor Windows keeps links.
  for (const name of fs.readdirSync(legal, { recursive: true, encoding: "utf8" })) {
    const file = path.join(legal, name);
    if (fs.lstatSync(file).isSymbolicLink()) {
      const text = fs.readFileSync(file);
      fs.rmSync(file);
      fs.writeFileSync(file, text);
    }
  }
  if (!fs.existsSync(path.join(legal, "java.base", "LICENSE"))) {
    throw new Refusal(`${jdk.home} has no licence for java.base, so it can't be passed on.`);
  }
  if (fs.existsSync(path.join(jdk.home, "NOTICE"))) {
    fs.copyFileSync(path.join(jdk.home, "NOTICE"), path.join(legal, "NOTICE"));
  }
  const origin = "This runtime is part of the build below, whose maker publishes its source code.";
  fs.writeFileSync(path.join(legal, "ORIGIN"), `${origin}\n\n${jdk.release}`);
}
