import type { Tensor } from "../../base/host";
import { total } from "../../base/total";

/** A row of channels for each position in time, as the stages take them. */
export class Signal {
  constructor(
    readonly channels: number,
    readonly length: number,
    readonly data: Float32Array = new Float32Array(channels * length),
  ) {}

  /** The last axis holds the channels. */
  static of(tensor: Tensor | undefined): Signal {
    const channels = tensor?.dims.at(-1);
    if (!(tensor?.data instanceof Float32Array) || !channels) throw new Error("the model gave no output");
    return new Signal(channels, tensor.data.length / channels, tensor.data);
  }

  /** One after another, at the start of `room` if that is given. */
  static joined(pieces: readonly Signal[], room?: Float32Array): Signal {
    const channels = pieces[0]?.channels;
    if (!channels) throw new Error("the stage has no input");
    const length = total(pieces.map((piece) => piece.length));
    const signal = new Signal(channels, length, room?.subarray(0, channels * length));
    let offset = 0;
    for (const { data } of pieces) {
      signal.data.set(data, offset);
      offset += data.length;
    }
    return signal;
  }

  get tensor(): Tensor {
    return { dims: [this.length, this.channels], data: this.data };
  }

  /** A view, which keeps all of this signal in memory. */
  slice(from: number, to = this.length): Signal {
    return new Signal(this.channels, to - from, this.data.subarray(from * this.channels, to * this.channels));
  }

  copy(): Signal {
    return new Signal(this.channels, this.length, this.data.slice());
  }
}
