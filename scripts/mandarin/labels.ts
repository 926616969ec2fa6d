/** The reading of one character of a sentence. */
export interface Label {
  readonly text: string;
  readonly start: number;
  readonly pinyin: string;
}

const READING = /[a-z]+[1-5]/g;

/** The labels of sentences divided by spaces, in which a reading follows its character: `银行hang2`. */
export function labelsIn(line: string): Label[] {
  return line
    .trim()
    .split(/\s+/)
    .flatMap((sentence) => {
      const text = sentence.replace(READING, "");
      let removed = 0;
      return Array.from(sentence.matchAll(READING), ({ 0: pinyin, index }) => {
        const start = index - removed - 1;
        removed += pinyin.length;
        return { text, start, pinyin };
      });
    });
}
