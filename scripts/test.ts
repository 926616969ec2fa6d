/** `npm test`: every check, the quickest first. */
import { run } from "./project";

for (const script of ["build", "lint", "typecheck", "test:node", "test:android"])
  run("npm", ["run", "--silent", script]);
