import wavEncoder from "wav-encoder";

export const WAV_HEADER_BYTES = 44;
/** The format's sizes have 32 bits. */
export const MAX_WAV_DATA_BYTES = 0xffff_ffff - WAV_HEADER_BYTES;
/** What sox writes for a stream of unknown length; players read on to the end. */
const UNKNOWN_LENGTH_BYTES = 0x7fff_f000;

/** The header of a mono 16-bit file. The encoder wants all the audio at once, so it is given none and told the size. */
export function wavHeader(sampleRate: number, dataBytes = UNKNOWN_LENGTH_BYTES): Uint8Array {
  const header = Buffer.from(wavEncoder.encode.sync({ sampleRate, channelData: [new Float32Array(0)] }));
  header.writeUInt32LE(dataBytes + WAV_HEADER_BYTES - 8, 4);
  header.writeUInt32LE(dataBytes, WAV_HEADER_BYTES - 4);
  return header;
}
