/** What `SideThread` and its worker say to each other. */
import type { Tensor } from "../core/base/host";
import type { SessionSource } from "./session";

export type Tensors = Readonly<Record<string, Tensor>>;

export type SideRequest =
  | { readonly kind: "open"; readonly model: number; readonly source: SessionSource }
  | { readonly kind: "run"; readonly model: number; readonly inputs: Tensors }
  | { readonly kind: "close"; readonly model: number };

/** One for each request, in their order. */
export type SideAnswer = { readonly outputs: Tensors } | { readonly error: string };

/** What the worker is doing, in a word of memory that both threads see. */
export const STATE = { idle: 0, working: 1, barred: 2 } as const;

export function buffersOf(tensors: Tensors): ArrayBuffer[] {
  return Object.values(tensors).map(({ data }) => data.buffer as ArrayBuffer);
}

/** As plain objects, each with a buffer of its own that can be handed over. */
export function copiesOf(tensors: Tensors): Tensors {
  return Object.fromEntries(
    Object.entries(tensors).map(([name, { dims, data }]) => [name, { dims, data: data.slice() }]),
  );
}
