import { readdir } from "node:fs/promises";
import * as path from "node:path";

const WINDOWS_VENDORS = [
  "Eclipse Adoptium",
  "Eclipse Foundation",
  "Java",
  "Microsoft",
  "Zulu",
  "Amazon Corretto",
  "BellSoft",
  "Semeru",
  "RedHat",
];

/** The folders in which installers and package managers put a folder for each Java. */
export function installFolders(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string[] {
  const below = (folder: string | undefined, ...names: string[]) =>
    folder ? names.map((name) => path.join(folder, name)) : [];
  const personal = below(env.HOME ?? env.USERPROFILE, ".jdks", ".sdkman/candidates/java");
  switch (platform) {
    case "win32":
      return [env.ProgramFiles, ...below(env.LOCALAPPDATA, "Programs")]
        .flatMap((programs) => below(programs, ...WINDOWS_VENDORS))
        .concat(personal);
    case "darwin":
      return [
        "/Library/Java/JavaVirtualMachines",
        ...below(env.HOME, "Library/Java/JavaVirtualMachines"),
        "/opt/homebrew/opt",
        "/usr/local/opt",
        ...personal,
      ];
    default:
      return ["/usr/lib/jvm", "/usr/lib64/jvm", "/usr/java", "/opt/java", ...personal];
  }
}

/** What is in the folders, with higher versions of one name first. */
export async function homesIn(folders: string[]): Promise<string[]> {
  const listings = folders.map(async (folder) => {
    const names = await readdir(folder).catch(() => []);
    names.sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
    return names.map((name) => path.join(folder, name));
  });
  return (await Promise.all(listings)).flat();
}
