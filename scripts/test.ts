/** `npm test`: every check, the quickest first. */
import { existsSync } from "node:fs";
import { run } from "./project";

for (const script of ["build", "lint", "typecheck", "test:node"]) run("npm", ["run", "--silent", script]);
if (existsSync("scripts/gradle.ts")) run("npm", ["run", "--silent", "test:android"]);
