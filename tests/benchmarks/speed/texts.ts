/** Plain words only, so that every engine's front end gives the model the same work. */

export const LETTERS = ["k", "s", "m"];

export const LABELS = ["Navigate up", "More options", "Search button", "New message", "Battery level", "Open settings"];

/** Of 18 words each. */
export const SENTENCES = [
  "The ferry left the harbour before sunrise and carried a dozen sleepy passengers toward the islands beyond it.",
  "When the rain finally stopped, the children ran outside to see what the river had left behind overnight.",
  "Please remember to water the plants on the balcony while we are away visiting your grandmother next week.",
  "Nobody in the village could explain why the old clock had suddenly started keeping perfect time once again.",
];

const PARAGRAPH = [
  "It rained.",
  "The road to the lighthouse had turned to mud, and the keeper, who had walked it every morning for thirty years, " +
    "took his time and chose each step with care.",
  "Gulls followed him.",
  ...SENTENCES,
  "Was anyone at home?",
  "He knocked twice, waited, and let himself in.",
].join(" ");

const PAGE_CHARACTERS = 4000;

/** As much as Android lets one request hold. No engine here gains from its repeats. */
export const PAGE = Array<string>(Math.ceil(PAGE_CHARACTERS / PARAGRAPH.length))
  .fill(PARAGRAPH)
  .join(" ")
  .slice(0, PAGE_CHARACTERS - 1)
  .replace(/\W*\s\S*$/, ".");
