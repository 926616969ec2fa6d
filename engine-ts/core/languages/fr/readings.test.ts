/** Model-labelled readings of what phones read aloud. */
import { describe, expect, test } from "vitest";
import { readAloud, readings } from "../../../../tests/support/reading";

const KINDS = {
  numbers: `
    71 80 81 91 | soixante et onze quatre-vingts quatre-vingt-un quatre-vingt-onze
    280 000 | deux cent quatre-vingt mille
    200 000 000 | deux cents millions
    21 personnes | vingt et une personnes
    en 2021 cette loi | en deux mille vingt et un cette loi
    1 message | un message
    page 1 ligne 2 | page un ligne deux
    -3,05 | moins trois virgule zéro cinq
    2/3 | deux tiers
    3/16 | trois seizièmes
    victoire 2-1 | victoire deux à un
    moins d'1 km | moins d'un kilomètre`,
  ordinals: `
    la 1re fois | la première fois
    les 1ers | les premiers
    2nde | seconde
    3ème 5e 21e 80e 1000e | troisième cinquième vingt et unième quatre-vingtième millième
    au XIXe siècle | au dix-neuvième siècle
    François Ier et Louis XIV | François premier et Louis quatorze
    Le vie, Ce Mer, la Vie | Le vie Ce Mer la Vie`,
  "dates and times": `
    le 1er mai 1995 | le premier mai mille neuf cent quatre-vingt-quinze
    01/02/2024 | premier février deux mille vingt-quatre
    livré le 24/12 | livré le vingt-quatre décembre
    mar. 3 sept. 2024 | mardi trois septembre deux mille vingt-quatre
    les 4/5 mai | les quatre cinq mai
    Rdv à 14h30 | rendez-vous à quatorze heures trente
    de 9h à 21h | de neuf heures à vingt et une heures
    9h-12h30 | neuf heures à douze heures trente
    01:01 | une heure une
    00:00 | minuit`,
  "money and measures": `
    12,50 € | douze euros cinquante
    12€50 | douze euros cinquante
    0,99 € | quatre-vingt-dix-neuf centimes
    2 M€ | deux millions d'euros
    1,5 milliard $ | un virgule cinq milliard de dollars
    1,5 km | un virgule cinq kilomètre
    90 km/h | quatre-vingt-dix kilomètres par heure
    45 m² | quarante-cinq mètres carrés
    3/4 h | trois quarts d'heure
    2 1/2 h | deux heures et demie
    1/2 tasse | une demi tasse
    1 h 30 min | une heure et trente minutes
    20 % | vingt pour cent
    8 Go | huit giga-octets
    Il mesure 1m80 | Il mesure un mètre quatre-vingts`,
  "codes and words": `
    06 12 34 56 08 | zéro six douze trente-quatre cinquante-six zéro huit
    0612345678 | zéro six douze trente-quatre cinquante-six soixante-dix-huit
    Votre code de vérification est 4829 | Votre code de vérification est quatre huit deux neuf
    M. Martin et Mme Roy, 12 av. Foch | monsieur Martin et madame Roy douze avenue Foch
    Mᵐᵉ Roy, nᵒ 5 | madame Roy numéro cinq
    en 52 av. J.-C. | en cinquante-deux avant Jésus-Christ
    jean@poste.fr | jean arobase poste point f r
    Y a-t-il un TGV ? | Y a-t-il un T G V`,
};

describe.each(Object.entries(KINDS))("%s", (_kind, table) => {
  test.each(readings(table))("%s", async (written, spoken) => {
    expect(await readAloud(written, "fr-FR")).toBe(spoken);
  });
});

test.each([
  ["fr-BE", "71 80 95", "septante et un quatre-vingts nonante-cinq"],
  ["fr-CH", "le 81e", "le huitante et unième"],
])("in %s: %s", async (lang, written, spoken) => {
  expect(await readAloud(written, lang)).toBe(spoken);
});
