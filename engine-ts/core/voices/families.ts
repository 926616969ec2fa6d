import type { VoiceFamily } from "../api";
import { PIPER } from "../piper/family";
import type { Family } from "./voice";

export const FAMILIES: ReadonlyMap<VoiceFamily, Family> = new Map([["piper", PIPER]]);
