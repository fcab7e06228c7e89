// Bundles the extension with the jar into dist/; or the tests, or the packager, into target/.
import { copyFile, cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", logLevel: "warning" };
const unshipped = { ...common, outdir: "target", packages: "external" };

async function buildExtension() {
  await rm("dist", { recursive: true, force: true });
  const { metafile } = await build({
    ...common,
    entryPoints: ["src/extension.ts"],
    outdir: "dist",
    external: ["vscode"],
    // The CommonJS build of jsonc-parser loads its parts in a way that can't be bundled.
    mainFields: ["module", "main"],
    minify: true,
    metafile: true,
  });
  await copyFile("../cli/target/scurry.jar", "dist/scurry.jar");
  await cp("../cli/jvm", "dist/jvm", { recursive: true });
  await copyFile("../LICENSE", "LICENSE");
  await cp("../licenses", "dist/licenses", { recursive: true });
  await writeFile("dist/licenses/npm.txt", await licensesOf(Object.keys(metafile.inputs)));
}

/** The licence of each npm package that one of the files is from. */
async function licensesOf(files) {
  const folders = files.flatMap((file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  const texts = [...new Set(folders)].sort().map(async (folder) => {
    const { name, version } = JSON.parse(await readFile(`${folder}/package.json`, "utf8"));
    const license = (await readdir(folder)).find((file) => /^(licen[cs]e|copying)/i.test(file));
    if (!license) {
      throw new Error(`The extension bundles ${name}, which has no licence file.`);
    }
    return `==== ${name} ${version}\n\n${await readFile(`${folder}/${license}`, "utf8")}`;
  });
  return (await Promise.all(texts)).join("\n\n");
}

if (process.argv[2] === "tests") {
  await build({ ...unshipped, entryPoints: ["test/**/*.test.ts"], outbase: "test" });
} else if (process.argv[2] === "packaging") {
  await build({ ...unshipped, entryPoints: ["packaging/main.ts"], outbase: "." });
} else {
  await buildExtension();
}
