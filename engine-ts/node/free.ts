import { lazy } from "../core/base/lazy";

const closedPort = lazy(() => {
  const { port1 } = new MessageChannel();
  port1.close();
  return port1;
});

/** Node 20 lacks `ArrayBuffer.transfer`, but drops at once what is handed to a closed port. */
export function free(buffer: ArrayBufferLike): void {
  closedPort().postMessage(undefined, [buffer as ArrayBuffer]);
}
