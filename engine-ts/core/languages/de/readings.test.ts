/** Model-labelled readings of what phones read aloud. */
import { describe, expect, test } from "vitest";
import { readAloud, readings } from "../../../../tests/support/reading";

const KINDS = {
  numbers: `
    1.234.567 | eine Million zweihundert vierunddreißig tausend fünfhundert siebenundsechzig
    101 | einhundert eins
    Heute Nacht -12 °C | Heute Nacht minus zwölf Grad Celsius
    3,14 | drei Komma eins vier
    1 Million | eine Million
    Sie haben 1 Nachricht | Sie haben eine Nachricht
    1 neue Nachricht | eine neue Nachricht
    Sie haben 1 verpassten Anruf | Sie haben einen verpassten Anruf
    seit 2001 Mitglied | seit zweitausend eins Mitglied
    1,2,3 | eins zwei drei
    4,5/5 | vier Komma fünf von fünf
    mit 1 Kind | mit einem Kind
    Gleis 1 Richtung Köln | Gleis eins Richtung Köln
    2 1/2 | zweieinhalb
    3/4 l Milch | drei Viertel Liter Milch
    1/2 h | eine halbe Stunde
    1/1000000 | ein Millionstel
    Bayern gewinnt 2:1 | Bayern gewinnt zwei zu eins
    10-15 % | zehn bis fünfzehn Prozent
    2x täglich | zweimal täglich
    die 80er | die achtziger
    in den 1990ern | in den neunzehnhundert neunzigern
    Version 2.3.1 | Version zwei Punkt drei Punkt eins`,
  ordinals: `
    Sie wohnt im 3. Stock. | Sie wohnt im dritten Stock
    Das ist der 3. Versuch. | Das ist der dritte Versuch
    Er geht in die 7. Klasse. | Er geht in die siebte Klasse
    in der 90. Minute | in der neunzigsten Minute
    Nehmen Sie die 2. Ausfahrt. | Nehmen Sie die zweite Ausfahrt
    ihr 1. Kind | ihr erstes Kind
    zum 100. Geburtstag | zum einhundertsten Geburtstag
    Ich nehme die 5. Dann laufe ich. | Ich nehme die fünf Dann laufe ich
    Es waren 12. Alle kamen. | Es waren zwölf Alle kamen
    Ludwig XIV. regierte lange. | Ludwig der Vierzehnte regierte lange
    unter Karl V. wuchs das Reich | unter Karl dem Fünften wuchs das Reich
    1. Mehl sieben | eins Mehl sieben
    Kapitel IV | Kapitel vier`,
  "dates and times": `
    Abfahrt 07:05, Ankunft 11:00. | Abfahrt sieben Uhr fünf Ankunft elf Uhr
    um 1 Uhr | um ein Uhr
    um 18.30 Uhr | um achtzehn Uhr dreißig
    Mo-Fr 9-17 Uhr | Montag bis Freitag neun bis siebzehn Uhr
    am 3. Oktober 1990 | am dritten Oktober neunzehnhundert neunzig
    Heute ist der 1. Mai. | Heute ist der erste Mai
    Lieferung am 24.12. bis 14 Uhr | Lieferung am vierundzwanzigsten Dezember bis vierzehn Uhr
    am Di., 12.03. um 9 Uhr | am Dienstag zwölften März um neun Uhr
    Sa. 10-14 Uhr | Samstag zehn bis vierzehn Uhr
    1 Std. 5 Min. | eine Stunde fünf Minuten
    vom 3. bis 5. Mai | vom dritten bis fünften Mai
    vom 3.-5. Mai | vom dritten bis fünften Mai
    Mo., 07.08.2023 | Montag siebter August zweitausend dreiundzwanzig
    gültig bis 03/2027 | gültig bis März zweitausend siebenundzwanzig
    im Mai 20 Tage | im Mai zwanzig Tage
    1914-1918 | neunzehnhundert vierzehn bis neunzehnhundert achtzehn
    1500 Menschen | eintausend fünfhundert Menschen
    Dauer: 3:45 | Dauer drei Minuten und fünfund-vierzig Sekunden`,
  "money and measures": `
    Summe 12,99 € | Summe zwölf Euro neunundneunzig Cent
    2,50 Euro | zwei Euro fünfzig Cent
    Euro 2024 | Euro zweitausend vierundzwanzig
    nur 5,- € | nur fünf Euro
    €3.99 | drei Euro neunundneunzig Cent
    3,5 Mio. € | drei Komma fünf Millionen Euro
    1,99 €/kg | ein Euro neunundneunzig Cent pro Kilogramm
    In 300 m links abbiegen | In dreihundert Metern links abbiegen
    noch 2.5 km | noch zwei Komma fünf Kilometer
    1 kWh | eine Kilowattstunde
    3 t | drei Tonnen
    60 mph | sechzig Meilen pro Stunde
    nach 1 Std. Pause | nach einer Stunde Pause`,
  "codes and words": `
    Ihr Code lautet 482913 | Ihr Code lautet vier acht zwei neun eins drei
    Tel. 030 123456 | Telefon null drei null eins zwei drei vier fünf sechs
    +49 171 2345678 | plus neunund-vierzig eins sieben eins zwei drei vier fünf sechs sieben acht
    Goethestr. 5, 10115 Berlin | Goethestraße fünf eins null eins eins fünf Berlin
    info@firma.de | info at firma Punkt d e
    Das gilt z. B. für Dr. Weber bzw. seine Frau. | Das gilt zum Beispiel für Doktor Weber beziehungsweise seine Frau
    § 3 Abs. 2 BGB | Paragraf drei Absatz zwei B G B
    Die NATO und die EU | Die NATO und die E U
    Grüße an Jan. | Grüße an Jan`,
};

describe.each(Object.entries(KINDS))("%s", (_kind, table) => {
  test.each(readings(table))("%s", async (written, spoken) => {
    expect(await readAloud(written, "de-DE")).toBe(spoken);
  });
});

test.each([
  ["de-CH", "CHF 1'250.–", "eintausend zweihundert fünfzig Franken"],
  ["de-CH", "Fr. 12.50", "zwölf Franken fünfzig Rappen"],
  ["de-CH", "CHF 1'250.50", "eintausend zweihundert fünfzig Franken fünfzig Rappen"],
  ["de-AT", "am 6.1.2025", "am sechsten Jänner zweitausend fünfundzwanzig"],
])("in %s: %s", async (lang, written, spoken) => {
  expect(await readAloud(written, lang)).toBe(spoken);
});
