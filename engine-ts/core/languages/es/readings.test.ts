/** Model-labelled readings of what phones read aloud. */
import { describe, expect, test } from "vitest";
import { readAloud, readings } from "../../../../tests/support/reading";

const KINDS = {
  numbers: `
    21 | veintiuno
    en 1980 muchas personas | en mil novecientos ochenta muchas personas
    200 turistas | doscientos turistas
    21 días | veintiún días
    200 personas | doscientas personas
    Tienes 1 mensaje y 1 llamada | Tienes un mensaje y una llamada
    21.000.000 | veintiún millones
    2.500.000.000 | dos mil quinientos millones
    -0,05 | menos cero coma cero cinco
    2/3 | dos tercios
    3/11 | tres onceavos
    1/1.000.000 | un millonésimo
    ganó 3-1 | ganó tres a uno`,
  ordinals: `
    el 3.º piso | el tercer piso
    quedó 3.º | quedó tercero
    la 2.ª salida | la segunda salida
    quedó 2.º gracias a ti | quedó segundo gracias a ti
    18.º | decimoctavo
    2do 7ma | segundo séptima
    Felipe VI e Isabel II | Felipe sexto e Isabel segunda
    Alfonso XIII | Alfonso trece
    el siglo XXI | el siglo veintiuno
    la III edición | la tercera edición
    Yo vi mi casa | Yo vi mi casa`,
  "dates and times": `
    12/10/1492 | doce de octubre de mil cuatrocientos noventa y dos
    lun. 3 de feb. de 2025 | lunes tres de febrero de dos mil veinticinco
    llega el 24/12 | llega el veinticuatro de diciembre
    en abril 30 personas | en abril treinta personas
    a la 1:15 | a la una y cuarto
    a las 14:30 h | a las catorce y media
    9:05 p. m. | nueve y cinco de la noche
    tarda 2 h | tarda dos horas`,
  "money and measures": `
    21,50 € | veintiún euros cincuenta céntimos
    3 M€ | tres millones de euros
    1.000.000 $ | un millón de dólares
    501 £ | quinientas una libras
    1 1/2 h | una hora y media
    2 1/2 km/h | dos kilómetros y medio por hora
    21 % | veintiuno por ciento
    1/2 kg | medio kilogramo
    120 km/h | ciento veinte kilómetros por hora
    80 m² | ochenta metros cuadrados
    Si ves 3 coches | Si ves tres coches`,
  "codes and words": `
    Llama al 612 345 678 | Llama al seis uno dos tres cuatro cinco seis siete ocho
    Tu código es 4829 | Tu código es cuatro ocho dos nueve
    C/ Mayor, n.º 5, 28013 Madrid | calle Mayor número cinco dos ocho cero uno tres Madrid
    La Sra. Gil vive en EE. UU. desde 2010. | La señora Gil vive en Estados Unidos desde dos mil diez
    ana@correo.es | ana arroba correo punto e s
    el DNI y el IVA | el D N I y el IVA`,
};

describe.each(Object.entries(KINDS))("%s", (_kind, table) => {
  test.each(readings(table))("%s", async (written, spoken) => {
    expect(await readAloud(written, "es-ES")).toBe(spoken);
  });
});

test.each([
  ["es-MX", "$1,250.50", "mil doscientos cincuenta pesos cincuenta centavos"],
  ["es-MX", "2.5 km", "dos punto cinco kilómetros"],
  ["es-AR", "$ 1.250", "mil doscientos cincuenta pesos"],
])("in %s: %s", async (lang, written, spoken) => {
  expect(await readAloud(written, lang)).toBe(spoken);
});
