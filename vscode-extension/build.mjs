// Bundles the extension with the jar into dist/, or the tests into target/.
import { copyFile, cp } from "node:fs/promises";
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };

if (process.argv[2] === "tests") {
  await build({
    ...common,
    entryPoints: ["test/**/*.test.ts"],
    outbase: "test",
    outdir: "target",
    packages: "external",
  });
} else {
  await build({
    ...common,
    entryPoints: ["src/extension.ts"],
    outdir: "dist",
    external: ["vscode"],
    // The CommonJS build of jsonc-parser loads its parts in a way that can't be bundled.
    mainFields: ["module", "main"],
    minify: true,
  });
  await copyFile("../cli/target/scurry.jar", "dist/scurry.jar");
  await cp("../cli/jvm", "dist/jvm", { recursive: true });
  await copyFile("../LICENSE", "LICENSE");
}
