import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { temporaryFolder } from "../../tests/support/engine";
import { serve } from "../../tests/support/server";
import { download, type DownloadOptions } from "./download";

const BODY = Buffer.from(Array.from({ length: 100_000 }, (_, index) => (index * 7) % 251));
const FILE = {
  url: "https://huggingface.co/file",
  name: "file",
  sizeBytes: BODY.length,
  md5: createHash("md5").update(BODY).digest("hex"),
};

afterEach(() => vi.unstubAllEnvs());

/** Each request gets the next listener; the last one stays. */
async function fetchFrom(listeners: RequestListener[], options?: DownloadOptions) {
  vi.stubEnv(
    "HF_ENDPOINT",
    await serve((request, response) => (listeners.length > 1 ? listeners.shift()! : listeners[0]!)(request, response)),
  );
  vi.stubEnv("HF_HUB_DOWNLOAD_TIMEOUT", "2");
  const path = join(temporaryFolder(), "file");
  await download(FILE, path, options);
  return readFileSync(path);
}

const sendPart = (response: ServerResponse, then?: () => void) =>
  response.writeHead(200, { "content-length": BODY.length }).write(BODY.subarray(0, 30_000), then);
const whole: RequestListener = (_, response) => response.end(BODY);
const breaksOff: RequestListener = (_, response) => sendPart(response, () => response.socket?.end());
const stalls: RequestListener = (_, response) => sendPart(response);
const ranged: RequestListener = (request, response) => {
  const start = Number(/\d+/.exec(request.headers.range ?? "0")![0]);
  response
    .writeHead(206, { "content-range": `bytes ${start}-${BODY.length - 1}/${BODY.length}` })
    .end(BODY.subarray(start));
};

test.each<[string, RequestListener[]]>([
  ["behaves", [whole]],
  ["redirects", [(_, response) => response.writeHead(302, { location: "/moved" }).end(), whole]],
  ["breaks off, then honours the range", [breaksOff, ranged]],
  ["breaks off, then ignores the range", [breaksOff, whole]],
  ["stalls once", [stalls, ranged]],
])("the file arrives whole from a server that %s", async (_, listeners) => {
  expect((await fetchFrom(listeners)).equals(BODY)).toBe(true);
});

test.each<[string, RequestListener, RegExp]>([
  ["never answers", () => undefined, /nothing came for 2 s/],
  ["lacks the file", (_, response) => response.writeHead(404).end(), /answered 404/],
  ["sends too little", (_, response) => response.end(BODY.subarray(1)), /smaller than/],
  ["sends too much", (_, response) => response.end(Buffer.concat([BODY, BODY])), /larger than/],
  ["sends other bytes", (_, response) => response.end(BODY.toReversed()), /checksum/],
  ["redirects without end", (_, response) => response.writeHead(302, { location: "/again" }).end(), /redirect/],
])("a server that %s gives one clear error", async (_, listener, message) => {
  await expect(fetchFrom([listener])).rejects.toMatchObject({
    code: "download",
    message: expect.stringMatching(message),
  });
});

test("progress is reported, and aborting stops the download", async () => {
  const stop = new AbortController();
  await expect(fetchFrom([stalls], { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toMatchObject({
    name: "AbortError",
  });
});
