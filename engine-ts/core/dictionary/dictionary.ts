import type { Host } from "../host";

/** The user's own readings of words and phrases. */
export class Dictionary {
  constructor(readonly host: Pick<Host, "files" | "log">) {}
}
