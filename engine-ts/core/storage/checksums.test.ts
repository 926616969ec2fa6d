import * as fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/engine";
import { NodeFiles } from "../../node/files";
import { doubtFolder, isDamaged, recordChecksum } from "./checksums";

const home = temporaryFolder();
const files = new NodeFiles(home);
const PATH = "voice/model";

function put(bytes: Uint8Array, modifiedSeconds: number) {
  files.write(PATH, bytes);
  fs.utimesSync(join(home, PATH), modifiedSeconds, modifiedSeconds);
}

test("any flipped bit or change of length is damage, and a new time alone is none", () => {
  const property = fc.property(fc.uint8Array({ minLength: 1, maxLength: 200 }), fc.nat(), (bytes, bit) => {
    put(bytes, 1);
    recordChecksum(files, PATH);
    const at = (bit >> 3) % bytes.length;
    const changed = [bytes.with(at, bytes[at]! ^ (1 << (bit & 7))), bytes.slice(1), Uint8Array.of(...bytes, 0)];
    expect([...changed, bytes].map((content) => (put(content, 2), isDamaged(files, PATH)))).toEqual([
      ...[true, true, true, false],
    ]);
  });
  fc.assert(property, { numRuns: 30 });
});

test("damage that keeps the time is found once the folder is doubted, in any block", () => {
  const bytes = new Uint8Array(3 << 20).fill(7);
  put(bytes, 1);
  recordChecksum(files, PATH);
  put(bytes.with(2_500_000, 0), 1);
  expect(isDamaged(files, PATH)).toBe(false);
  doubtFolder(files, "voice");
  expect(isDamaged(files, PATH)).toBe(true);
});

test.each(["{", '{"version": 2, "checksum": "another kind"}'])("the record %s blames nothing, and stays", (record) => {
  put(Uint8Array.of(1), 1);
  fs.writeFileSync(join(home, `${PATH}.sum`), record);
  doubtFolder(files, "voice");
  expect([isDamaged(files, PATH), fs.readFileSync(join(home, `${PATH}.sum`), "utf8")]).toEqual([false, record]);
});
