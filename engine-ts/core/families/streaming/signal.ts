import type { Tensor } from "../../base/host";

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
