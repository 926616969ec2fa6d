/** The examples from which a voice's norms are predicted: lines of its own language, spoken whole when it is prepared. */
import type { Files } from "../../base/host";
import { join } from "../../onnx/protobuf";
import { isDamaged, recordChecksum } from "../../storage/checksums";
import { GENERATOR_STAGES } from "./generator";
import type { Example } from "./norms";

const FOLDER_PREFIX = "norms-";
/** In the voice's folder. It is a cache, but suits any runtime. Raise the number when the examples change. */
const FOLDER = `${FOLDER_PREFIX}2`;
const FILE = "examples.bin";
/** Two figures for each channel of the features and of the harmonics. */
const SUMMARY_SIZE = 2 * (512 + 22);
const EXAMPLE_SIZE = GENERATOR_STAGES.reduce((size, { normsSize }) => size + normsSize, SUMMARY_SIZE);

/** They differ in length, tune and sounds, since the prediction can only mix them. */
const ENGLISH = [
  "Is this seat still free?",
  "No, I won't do it!",
  "Six fresh fish sticks cost fifty cents.",
  "We were all alone, and the moon was low.",
  "Turn left at the next light, then keep right.",
  "How many people came to the garden party on Monday?",
  "The old bridge had been closed for years before anybody thought of repairing it properly.",
];

const SENTENCES: Readonly<Record<string, readonly string[]>> = {
  es: [
    "¿Está libre este asiento?",
    "¡No, no pienso hacerlo!",
    "Seis pescados frescos cuestan quince pesos.",
    "Nadie me llamó, y la luna ya bajaba.",
    "Gire a la izquierda en el cruce, y siga recto.",
    "¿Cuánta gente vino el lunes a la fiesta del jardín?",
    "El viejo puente estuvo cerrado muchos años antes de que alguien pensara en arreglarlo.",
  ],
  fr: [
    "Cette place est encore libre ?",
    "Non, je ne le ferai pas !",
    "Six poissons frais coûtent cinquante centimes.",
    "Nous étions seuls, et la lune brillait au loin.",
    "Tournez à gauche au prochain feu, puis serrez à droite.",
    "Combien de gens sont venus lundi à la fête du village ?",
    "Le vieux pont était fermé depuis des années quand on a enfin pensé à le réparer pour de bon.",
  ],
  hi: [
    "क्या यह सीट खाली है?",
    "नहीं, मैं नहीं करूँगा!",
    "सात ताज़े सेब पचास रुपये के हैं।",
    "हम अकेले थे, और चाँद ढल रहा था।",
    "अगले चौराहे पर बाएँ मुड़ें, फिर सीधे चलें।",
    "सोमवार को मेले में कितने लोग आए थे?",
    "पुराना पुल कई साल से बंद था और किसी ने उसे ठीक कराने की बात नहीं सोची।",
  ],
  it: [
    "È libero questo posto?",
    "No, non lo farò mai!",
    "Sei pesci freschi costano sette soldi.",
    "Eravamo da soli, e la luna era bassa.",
    "Gira a sinistra al semaforo, poi tieni la destra.",
    "Quante persone sono venute lunedì alla festa in giardino?",
    "Il vecchio ponte era chiuso da molti anni quando qualcuno pensò finalmente di ripararlo.",
  ],
  ja: [
    "この席は空いていますか？",
    "いや、絶対にやらない！",
    "新鮮な魚を少しだけ買ってきた。",
    "誰もいない夜、月がのぼっていた。",
    "次の信号を左に曲がって、直進します。",
    "月曜日のお祭りには何人来ましたか？",
    "その古い橋は誰も直そうとしないまま何年も閉ざされていました。",
  ],
  pt: [
    "Este lugar está livre?",
    "Não, eu não faço isso!",
    "Seis peixes frescos custam sete reais.",
    "Ninguém me ligou, e a lua já ia baixa.",
    "Vire à esquerda no semáforo, depois siga em frente.",
    "Quantas pessoas vieram na segunda para a festa no jardim?",
    "A velha ponte ficou fechada por muitos anos antes que alguém pensasse em consertá-la.",
  ],
  zh: [
    "这个座位还有人吗？",
    "我才不会这么做呢！",
    "四十四只小狮子在树下吃东西。",
    "那一晚的月亮又圆又亮，",
    "请在下一个路口向左转弯。",
    "星期一一共有多少人来参加活动？",
    "那座老桥关闭了很多年以后才有人想起来把它修好。",
  ],
};

export function calibrationSentences(lang: string): readonly string[] {
  return SENTENCES[lang.split("-")[0] ?? ""] ?? ENGLISH;
}

/** They appear whole or not at all. */
export function writeExamples(files: Files, folder: string, draftFolder: string, examples: readonly Example[]): void {
  const parts = examples.flatMap(({ summary, norms }) => [summary, norms]);
  const draft = `${draftFolder}/${FOLDER}`;
  files.write(`${draft}/${FILE}`, join(parts.map((it) => new Uint8Array(it.buffer, it.byteOffset, it.byteLength))));
  recordChecksum(files, `${draft}/${FILE}`);
  for (const name of files.list(folder)) if (name.startsWith(FOLDER_PREFIX)) files.remove(`${folder}/${name}`);
  files.rename(draft, `${folder}/${FOLDER}`);
}

/** Undefined if they are missing or damaged. */
export function readExamples(files: Files, folder: string): Example[] | undefined {
  const path = `${folder}/${FOLDER}/${FILE}`;
  const count = (files.stat(path)?.sizeBytes ?? 0) / (EXAMPLE_SIZE * Float32Array.BYTES_PER_ELEMENT);
  if (count < 1 || !Number.isInteger(count) || isDamaged(files, path)) return undefined;
  const values = new Float32Array(new Uint8Array(files.read(path)).buffer);
  return Array.from({ length: count }, (_, index) => {
    const example = values.subarray(index * EXAMPLE_SIZE, (index + 1) * EXAMPLE_SIZE);
    return { summary: example.subarray(0, SUMMARY_SIZE), norms: example.subarray(SUMMARY_SIZE) };
  });
}
