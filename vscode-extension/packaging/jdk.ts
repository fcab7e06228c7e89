import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import * as path from "node:path";

/** Its message says what is wrong with the command's input. */
export class Refusal extends Error {}

const SYSTEMS: Record<string, string> = { Linux: "linux", Windows: "win32", Darwin: "darwin" };
const PROCESSORS: Record<string, string> = {
  x86_64: "x64",
  amd64: "x64",
  aarch64: "arm64",
  arm: "armhf",
};

/** A JDK of any system, known by its `release` file. */
export class Jdk {
  private constructor(
    readonly home: string,
    readonly release: string,
  ) {}

  static at(folder: string): Jdk {
    const home = [folder, path.join(folder, "Contents", "Home")].find((each) =>
      existsSync(path.join(each, "release")),
    );
    if (!home) {
      throw new Refusal(`${folder} is no JDK: it has no file named "release".`);
    }
    const jdk = new Jdk(path.resolve(home), readFileSync(path.join(home, "release"), "utf8"));
    if (!(jdk.version >= 17)) {
      throw new Refusal(`Scurry needs Java 17 or later, but ${folder} is older.`);
    }
    return jdk;
  }

  /** The one in `JAVA_HOME`, or else on the `PATH`. */
  static installed(): Jdk {
    if (process.env.JAVA_HOME) {
      return Jdk.at(process.env.JAVA_HOME);
    }
    const { stderr } = spawnSync("java", ["-XshowSettings:properties", "-version"]);
    const home = /java\.home = (.*)/.exec(String(stderr))?.[1];
    if (!home) {
      throw new Refusal("a JDK is needed. Put it on the PATH or set JAVA_HOME.");
    }
    return Jdk.at(home);
  }

  get version(): number {
    return parseInt(this.fact("JAVA_VERSION"));
  }

  /** VS Code's name for its system, such as `win32-x64`. */
  get target(): string {
    const system = this.fact("LIBC") === "musl" ? "alpine" : SYSTEMS[this.fact("OS_NAME")];
    const processor = PROCESSORS[this.fact("OS_ARCH")];
    if (!system || !processor) {
      const named = `OS_NAME="${this.fact("OS_NAME")}" OS_ARCH="${this.fact("OS_ARCH")}"`;
      throw new Refusal(`VS Code has no build for the system of ${this.home}: ${named}.`);
    }
    return `${system}-${processor}`;
  }

  tool(name: string): string {
    return path.join(this.home, "bin", name);
  }

  private fact(name: string): string {
    return new RegExp(`^${name}="(.*)"`, "m").exec(this.release)?.[1] ?? "";
  }
}
