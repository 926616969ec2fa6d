import * as fs from "node:fs";
import { join } from "node:path";
import { CACHE, run } from "../../scripts/project";

/** The interpreter of a cached environment that holds the packages of `tests/benchmarks/<name>-requirements.txt`. */
export function pythonWith(name: string): string {
  const requirements = join(import.meta.dirname, `${name}-requirements.txt`);
  const folder = join(CACHE, `python-${name}`);
  const [python, installed] = [join(folder, "bin", "python"), join(folder, "requirements.txt")];
  if (!fs.existsSync(installed) || !fs.readFileSync(installed).equals(fs.readFileSync(requirements))) {
    console.error(`Installing the Python packages for ${name} in ${folder}.`);
    run("python3", ["-m", "venv", folder]);
    run(python, ["-m", "pip", "install", "--quiet", "-r", requirements]);
    fs.copyFileSync(requirements, installed);
  }
  return python;
}
