/** Runs once before the tests, so that two workers do not fetch and prepare the same voice. */
import { testHome } from "../../scripts/test-voices";

export async function setup() {
  await testHome();
}
