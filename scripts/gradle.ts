/** Behind `npm run test:android` and `npm run apk`: gets what the Kotlin side needs, then runs Gradle. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./project";

const IS_WINDOWS = process.platform === "win32";
const DEFAULT_TASKS = ["check", "--continue"];

function isInstalled(program: string): boolean {
  return spawnSync(IS_WINDOWS ? "where" : "which", [program]).status === 0;
}

function installGradle(): void {
  if (isInstalled("apt-get")) {
    const packages = ["gradle", ...(isInstalled("javac") ? [] : ["default-jdk-headless"])];
    const asRoot = process.getuid?.() === 0 ? "env" : "sudo";
    console.log(`Gradle is missing, so it will be installed with: apt-get install ${packages.join(" ")}`);
    for (const args of [["update"], ["install", "--no-install-recommends", ...packages]]) {
      run(asRoot, ["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "--yes", ...args]);
    }
  } else if (isInstalled("brew")) {
    console.log("Gradle is missing, so it will be installed with: brew install gradle");
    run("brew", ["install", "gradle"]);
  } else {
    console.error("Gradle is missing; install it and JDK 17 (see gradle.org/install), then try again.");
    process.exit(1);
  }
}

/** Gradle mostly waits for the tools that it starts. Only its first run, with its downloads, needs the full JIT. */
function gradleJvmOptions(): string {
  const quickStart = existsSync(join(ROOT, "build")) ? ["-XX:TieredStopAtLevel=1"] : [];
  return [...quickStart, "-XX:+UseSerialGC", process.env.GRADLE_OPTS ?? ""].join(" ");
}

if (!isInstalled("gradle")) installGradle();
run(process.execPath, ["--import", "tsx", "scripts/build.ts"]);

// These need what the build has just made.
const { DEFAULT_VOICE_ID } = await import("../engine-ts/core/voices/catalogue");
const { kokoroHome, stockVoice, testHome } = await import("./test-voices");

const tasks = process.argv.length > 2 ? process.argv.slice(2) : DEFAULT_TASKS;
const runsTests = tasks.some((task) => /(^|:)(test|check|build|soak)$/.test(task));
const properties = {
  node: process.execPath,
  stockVoice: await stockVoice(DEFAULT_VOICE_ID),
  ...(runsTests && { testHome: await testHome(), kokoroHome: await kokoroHome() }),
};
for (const [name, value] of Object.entries(properties)) process.env[`ORG_GRADLE_PROJECT_${name}`] = value;
process.env.GRADLE_OPTS = gradleJvmOptions();

const args = ["--no-daemon", "--console=plain", ...tasks];
// On Windows, Gradle is a batch file.
if (IS_WINDOWS) run("cmd", ["/c", "gradle", ...args]);
else run("gradle", args);
