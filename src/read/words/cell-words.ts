import { cellKey, keySet, keyTable, wordsOf } from './word-key.js';

const ANSWERS = keyTable({
  yes: `yes, y, true, t, 1, on, x, ok, ja, j, wahr, waar, oui, o, vrai, sí, s, verdadero, sim, verdadeiro, vero, tak,
    prawda, да, истина, так, істина, ano, allow rotation, allowed, da, áno, igen, evet, kyllä, כן, نعم, 是, 有, はい,
    あり, 예, 유`,
  no: `no, n, false, f, 0, off, none, nein, falsch, non, faux, falso, não, nee, onwaar, nie, fałsz, нет, ложь, ні,
    хибність, ne, no rotation, keine, ohne, sans, aucun, sin, sem, geen, brak, без, nem, nu, hayır, yok, nej, nei,
    ei, bez, не, לא, ללא, لا, 否, 无, 無, いいえ, なし, 아니오, 무, 없음`,
});
const SIGNS: Readonly<Record<string, boolean>> = { '+': true, '✓': true, '✔': true, '☑': true, '-': false, '☐': false };

/** Undefined when the text is neither yes nor no. */
export function yesOrNo(text: string): boolean | undefined {
  if (text === '') return undefined;
  if (text.length === 1 && text in SIGNS) return SIGNS[text];
  const answer = ANSWERS.get(cellKey(text));
  return answer && answer === 'yes';
}

/** Turn only on a plate without grain, which is what a part's `rotate: false` means. */
const AS_THE_MATERIAL = keySet('2, allow if no grain, same as material');
const TURNS_FREELY = keySet('any, free');

export function rotateAnswer(text: string): boolean | undefined {
  const key = cellKey(text);
  return AS_THE_MATERIAL.has(key) ? false : TURNS_FREELY.has(key) ? true : yesOrNo(text);
}

/** `upright` is along a length or height, `flat` along the side that is headed as a width. */
type Grain = 'none' | 'length' | 'upright' | 'flat';

const GRAINS = keyTable({
  none: 'any, free, either, both, no grain, n/a, egal, beliebig, libre, indifférent, dowolny, любая, не задана',
  upright: `v, vertical, vert, l, length, lengthwise, lengthways, long, along, along length, with grain, parallel,
    height, längs, länge, vertikal, senkrecht, longueur, largo, longitudinal, comprimento, verticale, lunghezza,
    lengte, verticaal, wzdłuż, pion, pionowo, вдоль, по длине, вертикальная, вздовж`,
  flat: `h, horizontal, horiz, w, width, widthwise, widthways, cross, across, cross grain, along width, 2, quer, q,
    breite, waagerecht, largeur, travers, ancho, transversal, largura, orizzontale, larghezza, breedte, horizontaal,
    dwars, w poprzek, poziom, poziomo, поперёк, по ширине, горизонтальная, впоперек`,
});

/** A remark in brackets is passed over: `No (any way)`. */
export function grainOf(cell: string): Grain | undefined {
  const text = cell.split('(')[0];
  const named = GRAINS.get(cellKey(text));
  const answer = yesOrNo(text);
  return named ?? (answer === undefined ? undefined : answer ? 'length' : 'none');
}

const ROW_TYPES = keyTable({
  other: `edge banding, edge band, edgeband, edging, banding, input edging, veneer, hardware, input hardware,
    accessory, accessories, solid wood, solid, rough lumber, labour, labor, other items, kantenband, kante, furnier, beschlag, beschläge, zubehör, massivholz,
    bande de chant, chant, placage, accessoire, quincaillerie, bois massif,
    canto, chapa de madera, accesorio, herraje, herrajes, madera maciza, fita de borda, folheado, ferragem,
    ferragens, acessório, madeira maciça, bordatura, impiallacciatura, ferramenta, accessorio, legno massello,
    fineer, beslag, massief hout, randafwerking, kantfineer, obrzeże, okleina, okleina krawędzi, oklejanie krawędzi,
    taśma obrzeżowa, fornir, okucia, akcesoria, lite drewno, drewno lite, кромка, кромочный материал, пиломатериал,
    шпон, фурнитура, массив, крайка, фурнітура, масив`,
  lumber: `dimensional, dimensional lumber, dimensioned lumber, lumber, stange, stangenware, kantholz, barre, barra,
    погонаж`,
  roll: 'roll, coil, rolle, rouleau, rollo, rolo, rotolo, rolka, рулон',
  goods: `sheet goods, sheet good, panel, input panel, undefined, platte, plattenware, panneau, tablero, chapa,
    pannello, plaat, plaatmateriaal, płyta, плита, листовой, листовий`,
  stock: 'stock, stock sheet, stock panel, input sheet',
  sheet: 'sheet, plate, board, bin, lámina, plancha, hoja, placa, plaque, feuille, lastra, foglio, tafel, arkusz, лист',
  part: 'part, piece, cut, item, pieza, peça, pezzo, teil, onderdeel, formatka, деталь',
  offcut: 'offcut, remnant, leftover, rest, reststück, chute, retal, sobra, resztka, остаток, залишок',
});

/** What a type column says of its row; `lumber` is cut from bars, and `other` not at all. */
export function rowTypeOf(
  text: string,
): 'other' | 'lumber' | 'roll' | 'goods' | 'stock' | 'sheet' | 'part' | 'offcut' | undefined {
  return text === '' ? undefined : ROW_TYPES.get(cellKey(text));
}

/** `Sheet`, `Stock size`; but a `Board` or a `Plate` is as often a part. */
export function namesStock(name: string): boolean {
  const type = rowTypeOf(name.replace(/\b(?:size|full|standard)\b/gi, ''));
  return (type === 'stock' || type === 'sheet') && !/^(?:board|plate)$/i.test(name);
}

const TOTALS =
  keySet(`total, totals, subtotal, grand total, sum, summe, gesamt, gesamtsumme, zwischensumme, insgesamt, totaux,
  sous-total, somme, suma, soma, total geral, total général, totale, somma, totaal, subtotaal, razem, ogółem,
  итого, всего, сумма, разом, всього, усього, celkem, summa, toplam, 合计, ukupno, skupaj, укупно, общо, spolu,
  összesen, totalt, i alt, yhteensä, סה"כ, المجموع, الإجمالي, 总计, 小计, 合計, 小計, 합계`);

export function isTotal(text: string): boolean {
  return !/\d/.test(text) && TOTALS.has(cellKey(text));
}

export function mentionsTotal(text: string): boolean {
  return wordsOf(text).some((word) => TOTALS.has(word));
}

const TOPICS = keyTable({
  order: `parts, part, pieces, cutlist, cut, cutting, order, teile, stückliste, zuschnitt, zuschnittliste, débit,
    piezas, despiece, peças, pezzi, onderdelen, zaaglijst, formatki, детали, деталі`,
  stock: `stock, stocks, sheets, inventory, rack, offcuts, lager, bestand, lagerbestand, existencias, estoque,
    magazzino, voorraad, magazyn, склад, листы, остатки`,
  other: `hardware, fittings, accessories, summary, totals, edging, banding, lumber, beschläge, zubehör,
    zusammenfassung, kanten, quincaillerie, accessoires, chants, résumé, herrajes, cantos, resumen, ferragens,
    resumo, ferramenta, beslag, okucia, podsumowanie, фурнитура, кромка, фурнітура`,
});

/** What a table's title or a sheet's name says is in it. Any word for parts decides: "Parts to cut from stock". */
export function topicOf(title: string): 'order' | 'stock' | 'other' | undefined {
  const topics = wordsOf(title).flatMap((word) => TOPICS.get(word) ?? []);
  return topics.includes('order') ? 'order' : topics[0];
}

const BOARDS =
  keySet(`ply, plywood, mdf, hdf, mfc, osb, melamine, chipboard, particleboard, hardboard, spanplatte, multiplex,
    sperrholz, contreplaqué, mélaminé, melamina, compensado, compensato, sklejka, лдсп, дсп, мдф, двп, хдф, фанера,
    float, iverica, iveral, univer, mediapan, šperploča, dtd, překližka, preglejka, forgácslap, rétegelt,
    sunta, suntalam, kontrplak, spånskiva, kryssfiner, vaneri, triplay, aglomerado, truciolare, multistrato`);

/** Whether a line such as `18 mm birch plywood` seems to name what the rows below are made of. */
export function mentionsBoard(text: string): boolean {
  return /(?<![\d.,])\d{1,2}([.,]\d)? ?(mm|мм)/i.test(text) || wordsOf(text).some((word) => BOARDS.has(word));
}

const SUBSTANCES = keySet(`oak, ash, birch, beech, maple, walnut, cherry, pine, poplar, spruce, alder, teak, white,
  acrylic, plexiglass, pmma, polycarbonate, pvc, hpl, laminate, veneer, glass, mirror, steel, stainless, aluminium,
  aluminum, brass, copper, eiche, buche, birke, ahorn, fichte, kiefer, nussbaum, weiß, stahl, chêne, hêtre, bouleau,
  blanc, acier, roble, pino, nogal, blanco, acero, carvalho, branco, rovere, betulla, bianco, eiken, berken, wit, dąb,
  biały, dub, hrast, дуб, белый, білий`);

/** Whether a cell such as `cherry ply`, `Orah 18mm` or `HDF_WHITE` seems to name a material. */
export function mentionsMaterial(text: string): boolean {
  return mentionsBoard(text) || wordsOf(text).some((word) => SUBSTANCES.has(word));
}

const UNLIMITED = keySet(
  'unlimited, infinite, inf, infinity, any, unbegrenzt, illimité, ilimitado, illimitato, onbeperkt',
);

export function isUnlimited(text: string): boolean {
  return text === '∞' || text === '-1' || UNLIMITED.has(cellKey(text));
}

/** Empty, or what people write for "nothing here". */
export function isNothing(text: string): boolean {
  return text === '' || /^(?:[-–—]+|n\/a|null)$/i.test(text);
}

/** `#REF!` and `#N/A`, in any language, and our own for a formula without a value. */
export function isError(text: string): boolean {
  return text[0] === '#' && /^#(?:[\p{Lu}¡¿/\d()]+[!?]|N\/?[AV])$/u.test(text);
}

export function unworkedFormula(address: string): string {
  return `#FORMULA(${address})!`;
}

/** The address in an `unworkedFormula`. */
export function unworkedCell(text: string): string | undefined {
  return /^#FORMULA\((\w+)\)!$/.exec(text)?.[1];
}

const MONTH = '(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])';
const DATE = new RegExp(
  String.raw`^(?:(?:19|20)\d\d-[01]\d-[0-3]\d|\d\d?([./])\d\d?\1(?:19|20)\d\d|\d\d?-${MONTH}(?:-\d\d)?|${MONTH}-\d\d)$`,
  'i',
);

/** `2026-03-04`, `3/4/2026` and `4-Mar`. */
export function looksLikeDate(text: string): boolean {
  return DATE.test(text);
}
