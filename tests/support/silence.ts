/** About -40 dBFS. */
const AUDIBLE = 330;

export function longestSilenceMs(samples: Int16Array, sampleRate: number): number {
  let [longest, current] = [0, 0];
  for (const sample of samples) {
    current = Math.abs(sample) < AUDIBLE ? current + 1 : 0;
    longest = Math.max(longest, current);
  }
  return (1000 * longest) / sampleRate;
}
