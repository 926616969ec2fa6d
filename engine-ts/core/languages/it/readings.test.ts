/** Model-labelled readings of what phones read aloud. */
import { describe, expect, test } from "vitest";
import { readAloud, readings } from "../../../../tests/support/reading";

const KINDS = {
  numbers: `
    21 28 33 | ventuno ventotto trentatré
    23.000 | ventitremila
    1.200.000 | un milione duecentomila
    Hai 1 messaggio e 1 chiamata | Hai un messaggio e una chiamata
    1 amica e 1 studente | un'amica e uno studente
    1 ora e 1 minuto | un'ora e un minuto
    pagina 1 sopra | pagina uno sopra
    -0,05 | meno zero virgola zero cinque
    3/4 | tre quarti
    2 1/2 | due e mezzo
    l'8% | l'otto per cento
    dell'1% | dell'uno per cento`,
  ordinals: `
    al 3° piano | al terzo piano
    oggi 30° all'ombra | oggi trenta gradi all'ombra
    la 2ª uscita | la seconda uscita
    11º 23º 26º 1000º | undicesimo ventitreesimo ventiseiesimo millesimo
    nel XX secolo | nel ventesimo secolo
    Giovanni XXIII ed Elisabetta II | Giovanni ventitreesimo ed Elisabetta seconda
    via XX Settembre | via venti Settembre
    I ragazzi | I ragazzi`,
  "dates and times": `
    il 1° maggio 2024 | il primo maggio duemila ventiquattro
    l'8 marzo | l'otto marzo
    25/04/1945 | venticinque aprile mille novecento quarantacinque
    alle 7:30 | alle sette e mezza
    alle 18.45 | alle diciotto e quarantacinque
    all'1:15 | all'una e un quarto
    00:10 | mezzanotte e dieci`,
  "money and measures": `
    € 12,50 | dodici euro e cinquanta centesimi
    1 $ | un dollaro
    3 mln € | tre milioni di euro
    1 h | un'ora
    1/2 kg | mezzo chilogrammo
    130 km/h | cento trenta chilometri all'ora
    1 1/2 h | un'ora e mezza
    4 ha di vigna | quattro ettari di vigna
    80 mq | ottanta metri quadrati
    Nel 2020 ha vinto | Nel duemila venti ha vinto`,
  "codes and words": `
    Chiama 347 123 4567 | Chiama tre quattro sette uno due tre quattro cinque sei sette
    Il tuo codice è 4829 | Il tuo codice è quattro otto due nove
    La dott.ssa Neri, c.so Roma n. 5, 20121 Milano | La dottoressa Neri corso Roma numero cinque due zero uno due uno Milano
    P.za Duomo | piazza Duomo
    info@posta.it | info chiocciola posta punto i t
    un SMS della RAI | un S M S della RAI`,
};

describe.each(Object.entries(KINDS))("%s", (_kind, table) => {
  test.each(readings(table))("%s", async (written, spoken) => {
    expect(await readAloud(written, "it-IT")).toBe(spoken);
  });
});
