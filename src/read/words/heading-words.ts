import type { Role } from '../roles.js';

/** What a heading can say. A height or depth is a side or the thickness, depending on the columns beside it. */
export type Meaning = Role | 'height' | 'depth' | 'bands' | 'other';

/**
 * Headings by meaning, in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish, Russian and Ukrainian,
 * and a few more for the main columns. A word of the first list is sure. One of a later list counts only when no earlier
 * word is there and the column's cells suit it.
 */
export const HEADING_WORDS: Readonly<Partial<Record<Meaning, readonly string[]>>> = {
  name: [
    `name, names, label, part name, designation, bezeichnung, bez, benennung, nom, libellé, nombre, designación,
     nome, designação, designazione, naam, beschrijving, nazwa, oznaczenie, наименование, название, назва,
     найменування, název, názov, namn, navn, nimi, megnevezés, denumire, parça adı, 名称, 品名`,
    `part, parts, piece, component, teil, bauteil, pièce, pieza, peça, pezzo, onderdeel, element, formatka, część,
     деталь, etiqueta, etichetta, étiquette, díl, parça, 部品`,
    `description, desc, beschreibung, descripción, descrição, descrizione, omschrijving, opis, описание, опис,
     popis, обозначение, позначення, detalle`,
    `item, title, panel, pane, board, sheet, plate, artikel, article, artículo, articolo, mark, reference, ref,
     référence, type`,
    'id, code, código, codice, kod, no, nr, n, num, number, numéro, pos, position, lp, поз, позиция, номер, артикул',
  ],
  length: [
    `length, lengths, len, lgth, lng, länge, laenge, lg, longueur, long, longitud, largo, comprimento, comp, compr,
     lunghezza, lung, lungh, lengte, długość, dług, dł, длина, дл, довжина, довж, délka, dĺžka, längd, lengde,
     længde, pituus, hossz, hosszúság, lungime, boy, uzunluk, dužina, dolžina, дължина, μήκος, 长, 长度, 長度, 長さ`,
    'l, д',
    'x, c, dim 1, dimension 1, size 1, side 1, maß 1, wymiar 1',
  ],
  width: [
    `width, widths, wid, wdth, wd, wide, breadth, breite, br, largeur, larg, anchura, ancho, largura, larghezza,
     largh, breedte, szerokość, szer, ширина, шир, šířka, šírka, bredd, bredde, leveys, szélesség, lățime, genişlik,
     širina, πλάτος, 宽, 宽度, 寬度, 幅`,
    'w, b, ш, sz, en, base',
    'y, a, dim 2, dimension 2, size 2, side 2, maß 2, wymiar 2',
  ],
  height: [
    `height, hgt, ht, höhe, hoehe, hauteur, altura, alto, alt, altezza, hoogte, wysokość, wys, высота, выс, висота,
     výška, höjd, højde, høyde, korkeus, magasság, înălțime, yükseklik, visina, ύψος, 高, 高度, 高さ`,
    'h, в',
    'z, dim 3, dimension 3',
  ],
  depth: [
    `depth, tiefe, profondeur, prof, profundidad, fondo, profundidade, profondità, diepte, głębokość, глубина,
     глибина`,
    'd, p',
  ],
  thickness: [
    `thickness, thick, thk, thkns, dicke, stärke, staerke, épaisseur, épais, ép, grosor, grueso, espesor, espessura,
     esp, spessore, spess, dikte, grubość, grub, толщина, толщ, товщина, товщ, tloušťka, hrúbka, tjocklek, tykkelse,
     paksuus, vastagság, grosime, kalınlık, debljina, πάχος, 厚, 厚度, 厚さ, material thickness, materialstärke,
     materialdicke`,
    't, th, sp, gr, e, s, т, gauge',
  ],
  size: [
    'size',
    `sizes, dimensions, dimension, dims, dim, measurements, maße, maß, abmessung, abmessungen, größe, format,
     taille, cotes, medida, medidas, dimensiones, tamaño, dimensões, tamanho, dimensioni, misura, misure, afmeting,
     afmetingen, maat, maten, wymiar, wymiary, rozmiar, размер, размеры, габариты, розмір, розміри, 尺寸`,
  ],
  quantity: [
    `quantity, quantities, qty, qnty, qnt, quant, quan, count, copies, pcs, no off, number off, no of pieces,
     no of parts, number of pieces, number of parts, number of sheets, demand, anzahl, anz, stück, stueck, stk,
     stck, stückzahl, menge, quantité, qté, nb, nbre, cantidad, cant, ctd, uds, quantidade, qtd, qtde, qtdade,
     quantità, qtà, hoeveelheid, aantal, stuks, ilość, sztuk, sztuki, szt, liczba, количество, кол-во, кол, к-во,
     шт, кількість, к-ть, кіл-ть, к-сть, počet, množství, ks, antal, antall, määrä, kpl, darab, db, mennyiség,
     cantitate, buc, adet, količina, kom, ποσότητα, 数量, 枚数`,
    `q, qt, pieces, piezas, peças, pezzi, pz, nombre, amount, units, unidades, nos, il, st, off, required, in stock,
     on hand, stock, available, sheets, bestand, lagerbestand, existencias, estoque, giacenza, voorraad, stan,
     наличие`,
    'number, num, no, n, nr',
  ],
  unit: ['unit', 'units, uom, einheit, unité, unidad, unidade, unità, eenheid, jednostka, ед, ед изм, од'],
  material: [
    `material, materials, material name, mat, werkstoff, materialname, matière, matériau, materiale, materiaal,
     materiaalnaam, materiał, nazwa materiału, материал, матеріал, materiaali, anyag, malzeme, materijal, 材料, 材质,
     材質`,
    `material code, material id, substrate, species, glass, glass type, glas, glasart, verre, vitrage, vidrio,
     vidro, vetro, szkło, стекло, скло, board type, sheet type, plattentyp, grade, alloy, material type,
     materialart`,
    `decor, dekor, decoro, декор, colour, color, farbe, couleur, coloris, cor, colore, kleur, kolor, цвет, колір,
     board, sheet, stock, platte, panneau, tablero, chapa, pannello, plaat, płyta, плита, wood, holzart, essence`,
  ],
  type: [
    `material type, materialtyp, materialart, materiaaltype, materiaalsoort, typ materiału, rodzaj materiału`,
    'type, kind, typ, art, tipo, soort, rodzaj, тип, category, kategorie',
  ],
  grain: [
    `grain, grain direction, grain dir, has grain, grained, maserung, maserrichtung, faserrichtung, furnierrichtung,
     sens du fil, fil, veta, sentido de la veta, veio, sentido do veio, venatura, nerf, nerfrichting, draadrichting,
     usłojenie, słoje, słój, kierunek słojów, направление текстуры, волокна, напрямок волокон`,
    `texture, textura, tekstura, struktura, текстура, orientation, direction, richtung, sens, sentido, fibra,
     ориентация, орієнтація, grain orientation, grain match`,
  ],
  rotate: [
    `rotate, can rotate, may rotate, allow rotation, allow rotate, rotation allowed, rotatable, can turn, may turn,
     drehbar, drehen, pivoter, rotar, girar, ruotare, ruotabile, draaien, draaibaar, obracaj, obracanie, вращать,
     поворачивать, обертати`,
    'rotation, turn, rot, drehung, rotación, rotação, rotazione, rotatie, obrót, поворот, вращение, обертання',
  ],
  no_rotate: [
    `no rotate, no rotation, do not rotate, oriented, lock rotation, rotation locked, grain lock, grain locked,
     nicht drehen, nie obracać, не вращать, не обертати`,
    'fixed, locked',
  ],
  enabled: ['enabled', 'active, include, use, aktiv, actif, activo, ativo, attivo, actief, aktywny, кроить, активно'],
  priority: [
    'priority',
    'prio, priorität, priorité, prioridad, prioridade, priorità, prioriteit, priorytet, приоритет, пріоритет',
  ],
  extra: ['extra', 'extras, extra copies, spare, spares, overs, optional, reserve, zusätzlich, zapas, запас'],
  order: [
    `order, order no, order number, order id, customer order, auftrag, auftragsnummer, auftrag nr, auftragsnr,
     kommission, commande, pedido, encomenda, ordine, commessa, opdracht, bestelling, zamówienie, zlecenie, заказ,
     замовлення`,
    'job, job no, job number, job name, project, projekt, projet, proyecto, projeto, progetto, проект',
    'customer, client, kunde, cliente, klant, klient, клиент, заказчик, замовник',
  ],
  cost: [
    `cost, costs, price, unit cost, unit price, preis, kosten, einzelpreis, stückpreis, prix, coût, precio, coste,
     costo, preço, custo, prezzo, prijs, cena, koszt, цена, стоимость, ціна, вартість`,
  ],
  value: ['value, profit', 'worth, price, wert, valeur, valor, valore, waarde, wartość, ценность'],
  offcut: [
    'offcut, is offcut, remnant',
    `leftover, scrap, rest, reststück, chute, retal, retazo, sobra, retalho, sfrido, ritaglio, restant, resztka,
     odpad, остаток, обрезок, залишок`,
  ],
  trim: [
    'trim, edge trim',
    'trimming, margin, besäumung, beschnitt, affranchissement, refilado, refilo, rifilo, obrzyn, обрезка, обрізка',
  ],
  /** Known words that planning has no use for. They help to find a header, and are never taken for misspellings. */
  other: [
    `weight, area, volume, notes, note, comment, comments, remarks, tags, group, supplier, hardware, date, cabinet,
     room, total, angle, order date, gewicht, fläche, bemerkung, kommentar, beschlag, lieferant, poids, surface,
     remarque, peso, notas, opmerking, uwagi, powierzchnia, примечание, площадь, примітка, площа, account, county,
     weights, right, eight`,
  ],
};

/** Words around a size that say whether it is the one to cut, or the one after banding. */
export const STAGE_WORDS = {
  raw: `raw, rough, cut, cutting, saw, sawing, blank, gross, roh, zuschnitt, zuschnitts, brutto, débit, brut, brute,
    coupe, découpe, cruda, crudo, corte, bruto, bruta, grezzo, grezza, taglio, onbewerkt, ruw, ruwe, zaag, wstępna,
    wstępny, cięcia, surowa, пильная, пильный, распиловочная, заготовки, заготовка, черновая, раскроя, пильна,
    заготівлі, hrubá`,
  finished: `finished, finish, final, net, nett, netto, fertig, capable, fini, finie, finale, finis, acabado,
    acabada, terminado, neto, líquido, líquida, finito, finita, afgewerkt, gotowa, końcowa, готовая, готовый,
    готовой, чистовая, готова, чистова, čistá`,
};

/** Words that leave a heading's meaning as it is: `Part length`, `Nom de la matière`, `Price per sheet (EUR)`. */
export const FILLER_WORDS = `part, parts, piece, pieces, panel, panels, item, sheet, sheets, board, plate, stock,
  glass, overall, of, the, per, each, in, teil, teile, bauteil, platte, platten, pro, je, de, du, la, des, panneau,
  en, del, pieza, tablero, da, do, em, peça, chapa, di, pezzo, pannello, van, plaat, w, elementu, formatki, płyty,
  детали, деталей, деталі, листа, листов, в, eur, euro, usd, gbp, chf, pln, zł, руб, грн`;

export const BAND_WORDS = `edge, edges, edging, band, bands, banding, edgeband, edgebanding, eb, tape, lipping,
  kante, kanten, umleimer, saum, chant, chants, canto, cantos, borde, tapacanto, borda, fita, bordo, bordatura,
  rand, kant, kantenband, okleina, obrzeże, krawędź, krawędzi, кромка, кромки, облицовка, крайка, hrana`;

/** Which edge a band or a trim is on, where it is not named after the length or the width. */
export const EDGE_WORDS = {
  left: `left, links, gauche, izquierda, izquierdo, esquerda, sinistra, sinistro, lewa, lewy, lewo, лево, левая,
    слева, ліва`,
  right: `right, rechts, droite, droit, derecha, derecho, direita, destra, destro, prawa, prawy, prawo, право, правая,
     справа, права`,
  bottom: 'bottom, unten, bas, abajo, inferior, sotto, inferiore, onder, dół, dolna, низ, нижняя, снизу, нижня',
  top: 'top, oben, haut, arriba, superior, sopra, superiore, boven, góra, górna, верх, верхняя, сверху, верхня',
  front: 'front, vorne, vorn, avant, frente, frontal, davanti, voor, przód, перед, спереди',
  back: 'back, rear, hinten, arrière, atrás, trasero, dietro, achter, tył, зад, сзади',
};
