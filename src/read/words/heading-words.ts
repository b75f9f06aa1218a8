import type { Role } from '../roles.js';

/** What a heading can say. A height or depth is a side or the thickness, depending on the columns beside it. */
export type Meaning = Role | 'height' | 'depth' | 'bands' | 'other';

/**
 * Headings by meaning, in the languages that docs/files.md lists. A word of the first list is sure. One of a later list
 * counts only when no earlier word is there and the column's cells suit it.
 */
export const HEADING_WORDS: Readonly<Partial<Record<Meaning, readonly string[]>>> = {
  name: [
    `name, names, label, part name, designation, bezeichnung, bez, benennung, nom, libellé, nombre, designación,
     nome, designação, designazione, naam, beschrijving, nazwa, oznaczenie, наименование, название, назва,
     найменування, název, názov, namn, navn, nimi, megnevezés, denumire, parça adı, 名称, 品名, naziv, ime,
     naziv elementa, název dílce, elnevezés, nume, adı, isim, benämning, betegnelse, heiti, назив, име,
     наименование детали, όνομα, שם, שם חלק, اسم, الاسم, اسم القطعة, 名稱, 部件名称, 零件名称, 板件名称, 工件名称, 名前, 部品名, 部材名, 이름,
     명칭, 품명, 부품명, 부재명`,
    `part, parts, piece, component, teil, bauteil, pièce, pieza, peça, pezzo, onderdeel, element, formatka, część,
     деталь, etiqueta, etichetta, étiquette, díl, parça, 部品, dio, deo, dílec, dielec, diel, alkatrész, piesă,
     reper, del, detalj, osa, детайл, חלק, القطعة, قطعة, 部件, 零件, 板件, 部材, 부품, 부재`,
    `description, desc, beschreibung, descripción, descrição, descrizione, omschrijving, opis, описание, опис, popis,
     обозначение, позначення, detalle, leírás, descriere, açıklama, tanım, beskrivning, beskrivelse, kuvaus, oznaka,
     označení, περιγραφή, תיאור, الوصف, البيان, 描述, 설명`,
    `item, title, panel, pane, board, sheet, plate, artikel, article, artículo, articolo, mark, reference, ref,
     référence, type`,
    `id, code, código, codice, kod, no, nr, n, num, number, numéro, pos, position, lp, поз, позиция, номер, артикул,
     sr no, s no, sl no, rb, r br, red br, pozicija, poz, č, číslo, sorszám, ssz, nr crt, sıra, sıra no, nro, מספר,
     רכיב, رقم, الرقم, 序号, 编号, 編號, 番号, 品番, 번호, 순번`,
  ],
  length: [
    `length, lengths, len, lgth, lng, länge, laenge, lg, longueur, long, longitud, largo, comprimento, comp, compr,
     lunghezza, lung, lungh, lengte, długość, dług, dł, длина, дл, довжина, довж, délka, dĺžka, längd, lengde,
     længde, pituus, hossz, hosszúság, lungime, boy, uzunluk, dužina, dolžina, дължина, μήκος, 长, 长度, 長度, 長さ,
     duljina, duž, dulj, dolž, дужина, должина, hosszméret, uzunluğu, boyu, lengd, ilgis, garums, pikkus, אורך,
     طول, الطول, 長, 길이, 장, panjang, chiều dài, dài`,
    'l, д',
    `x, c, dim 1, dimension 1, size 1, side 1, maß 1, wymiar 1, mjera 1, 1 mjera, mera 1, 1 mera, dim a, dimension a,
     size a, side a, maß a, wymiar a, rozměr a, rozměr 1, размер 1, medida 1`,
  ],
  width: [
    `width, widths, wid, wdth, wd, wide, breadth, breite, br, largeur, larg, anchura, ancho, largura, larghezza,
     largh, breedte, szerokość, szer, ширина, шир, šířka, šírka, bredd, bredde, leveys, szélesség, lățime, genişlik,
     širina, πλάτος, 宽, 宽度, 寬度, 幅, šir, szél, szélességméret, lăț, genişliği, eni, breidd, plotis, platums, laius,
     широчина, רוחב, عرض, العرض, 寬, 巾, 横, 横幅, 폭, 너비, 가로, lebar, chiều rộng, rộng`,
    'w, b, ш, sz, en, base',
    `y, a, dim 2, dimension 2, size 2, side 2, maß 2, wymiar 2, mjera 2, 2 mjera, mera 2, 2 mera, dim b, dimension b,
     size b, side b, maß b, wymiar b, rozměr b, rozměr 2, размер 2, medida 2`,
  ],
  height: [
    `height, hgt, ht, höhe, hoehe, hauteur, altura, alto, alt, altezza, hoogte, wysokość, wys, высота, выс, висота,
     výška, höjd, højde, høyde, korkeus, magasság, înălțime, yükseklik, visina, ύψος, 高, 高度, 高さ, višina, висина,
     височина, hæð, גובה, ارتفاع, الارتفاع, 縦, 높이, 세로, tinggi`,
    'h, в',
    'z, dim 3, dimension 3',
  ],
  depth: [
    `depth, tiefe, profondeur, prof, profundidad, fondo, profundidade, profondità, diepte, głębokość, глубина,
     глибина, dubina, globina, hloubka, hĺbka, mélység, adâncime, derinlik, djup, dybde, syvyys, עומק, عمق, العمق, 深,
     深度, 奥行, 奥行き, 깊이`,
    'd, p',
  ],
  thickness: [
    `thickness, thick, thk, thkns, dicke, stärke, staerke, épaisseur, épais, ép, grosor, grueso, espesor, espessura,
     esp, spessore, spess, dikte, grubość, grub, толщина, толщ, товщина, товщ, tloušťka, hrúbka, tjocklek, tykkelse,
     paksuus, vastagság, grosime, kalınlık, debljina, πάχος, 厚, 厚度, 厚さ, material thickness, materialstärke,
     materialdicke, deb, debelina, дебљина, дебелина, tl, síla, vast, kalınlığı, þykkt, storis, biezums, paksus,
     עובי, سمك, السمك, سماكة, السماكة, 板厚, 厚み, 두께, tebal`,
    't, th, sp, gr, e, s, т, gauge',
  ],
  size: [
    'size',
    `sizes, dimensions, dimension, dims, dim, measurements, maße, maß, abmessung, abmessungen, größe, format, taille,
     cotes, medida, medidas, dimensiones, tamaño, dimensões, tamanho, dimensioni, misura, misure, afmeting,
     afmetingen, maat, maten, wymiar, wymiary, rozmiar, размер, размеры, габариты, розмір, розміри, 尺寸, dimenzije,
     dimenzija, mjere, mere, rozměr, rozměry, rozmer, rozmery, méret, méretek, dimensiuni, ölçü, ölçüler, ebat,
     boyut, mått, mål, størrelse, storlek, mitat, koko, מידות, מידה, مقاس, المقاس, الأبعاد, 规格, 規格, 寸法, サイズ, 치수, 규격,
     크기, 사이즈`,
    'section, cross section, querschnitt',
  ],
  quantity: [
    `quantity, quantities, qty, qnty, qnt, quant, quan, count, copies, pcs, no off, number off, no of pieces,
     no of parts, number of pieces, number of parts, number of sheets, demand, anzahl, anz, stück, stueck, stk, stck,
     stückzahl, menge, quantité, qté, nb, nbre, cantidad, cant, ctd, uds, quantidade, qtd, qtde, qtdade, quantità,
     qtà, hoeveelheid, aantal, stuks, ilość, sztuk, sztuki, szt, liczba, количество, кол-во, кол, к-во, шт,
     кількість, к-ть, кіл-ть, к-сть, počet, množství, ks, antal, antall, määrä, kpl, darab, db, mennyiség, cantitate,
     buc, adet, količina, kom, ποσότητα, 数量, 枚数, br kom, broj komada, komada, kol, kos, kosov, št kosov, количина,
     ком, брой, бр, kusy, kusů, kusov, počet kusů, počet kusov, počet ks, množstvo, darabszám, bucăți, nr buc,
     nr bucăți, miktar, adedi, styck, lukumäärä, fjöldi, kiekis, skaits, kogus, τεμάχια, כמות, عدد, العدد, كمية,
     الكمية, 數量, 件数, 片数, 块数, 张数, 個数, 个数, 員数, 本数, 수량, 개수, 매수, jumlah, số lượng, qty required, qty needed,
     quantity required, quantity needed, qty req, qty reqd`,
    `q, qt, pieces, piezas, peças, pezzi, pz, nombre, amount, units, unidades, nos, il, st, off, required, in stock,
     on hand, stock, available, sheets, bestand, lagerbestand, existencias, estoque, giacenza, voorraad, stan,
     наличие, broj, repeat, repeats, repetition, repetitions, needed, multiplicity, instances, 数, יחידות`,
    'number, num, no, n, nr',
  ],
  unit: ['unit', 'units, uom, einheit, unité, unidad, unidade, unità, eenheid, jednostka, ед, ед изм, од'],
  material: [
    `material, materials, material name, mat, werkstoff, materialname, matière, matériau, materiale, materiaal,
     materiaalnaam, materiał, nazwa materiału, материал, матеріал, materiaali, anyag, malzeme, materijal, 材料, 材质, 材質,
     materijala, šifra materijala, vrsta materijala, материјал, anyagnév, alapanyag, materiaalit, efni, υλικό, חומר,
     סוג חומר, مادة, المادة, خامة, الخامة, 板材, 材种, 素材, 材種, 재질, 재료, 자재, 소재, bahan`,
    `material code, material id, substrate, species, glass, glass type, glas, glasart, verre, vitrage, vidrio, vidro,
     vetro, szkło, стекло, скло, board type, sheet type, plattentyp, grade, alloy, material type, materialart, matl,
     mtl, stock id, stock type, stock name, sheet name, board name, core, core name, wood type, panel material,
     sheet material, board material`,
    `decor, dekor, decoro, декор, colour, color, farbe, couleur, coloris, cor, colore, kleur, kolor, цвет, колір,
     board, sheet, stock, platte, panneau, tablero, chapa, pannello, plaat, płyta, плита, wood, holzart, essence,
     dekori, dezén, boja, barva, farba, szín, culoare, renk, färg, farge, farve, väri, ploča, plošča, deska, doska,
     bútorlap, placă, levha, plaka, skiva, plade, levy, צבע, לוח, لون, اللون, 颜色, 花色, 色, 색상, profile, profil`,
  ],
  type: [
    `material type, materialtyp, materialart, materiaaltype, materiaalsoort, typ materiału, rodzaj materiału`,
    'type, kind, typ, art, tipo, soort, rodzaj, тип, category, kategorie',
  ],
  grain: [
    `grain, grain direction, grain dir, has grain, grained, maserung, maserrichtung, faserrichtung, furnierrichtung,
     sens du fil, fil, veta, sentido de la veta, veio, sentido do veio, venatura, nerf, nerfrichting, draadrichting,
     usłojenie, słoje, słój, kierunek słojów, направление текстуры, волокна, напрямок волокон, grain sensitive,
     grain matters, follow grain, respect grain, keep grain, with grain, along grain, wood grain, god, godovi,
     smjer goda, smer goda, smer vlaken, léta, směr let, směr vláken, smer rokov, szálirány, fibră lemn, sens fibră,
     damar, damar yönü, su yönü, desen yönü, fiberriktning, ådring, fiberretning, åreretning, syysuunta, כיוון סיבים,
     סיבים, اتجاه الألياف, 纹理, 纹路, 木纹, 纹理方向, 木纹方向, 木目, 木目方向, 결, 결방향, 나뭇결`,
    `texture, textura, tekstura, struktura, текстура, orientation, direction, richtung, sens, sentido, fibra,
     ориентация, орієнтація, grain orientation, grain match`,
  ],
  rotate: [
    `rotate, can rotate, may rotate, allow rotation, allow rotate, rotation allowed, rotatable, can turn, may turn,
     drehbar, drehen, pivoter, rotar, girar, ruotare, ruotabile, draaien, draaibaar, obracaj, obracanie, вращать,
     поворачивать, обертати, okretanje, otáčet, otočit, otáčať, forgatható, rotire, döndür, döndürme, rotera, roter,
     可旋转, 回転可, 회전가능`,
    `rotation, turn, rot, drehung, rotación, rotação, rotazione, rotatie, obrót, поворот, вращение, обертання,
     rotacija, rotace, rotácia, forgatás, kierto, סיבוב, تدوير, 旋转, 回転, 회전`,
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
  match: ['match, grain match, match group, matched set, maserungsverlauf, furnierbild'],
  match_row: ['match row, grain match row'],
  defects: ['defects, defect, flaws, flaw, fehlstellen, défauts, defectos, defeitos, difetti, wady, дефекты'],
  oversize: ['oversize', 'aufmaß, übermaß, surcote, sobremedida, sovramisura, overmaat, naddatek, припуск'],
  order: [
    `order, order no, order number, order id, customer order, auftrag, auftragsnummer, auftrag nr, auftragsnr,
     kommission, commande, pedido, encomenda, ordine, commessa, opdracht, bestelling, zamówienie, zlecenie, заказ,
     замовлення, narudžba, narudžbina, nalog, naročilo, zakázka, zákazka, objednávka, rendelés, comandă, sipariş,
     ordre, tilaus, הזמנה, طلب, 订单, 订单号, 注文番号, 주문번호`,
    'job, job no, job number, job name, project, projekt, projet, proyecto, projeto, progetto, проект',
    'customer, client, kunde, cliente, klant, klient, клиент, заказчик, замовник',
  ],
  cost: [
    `cost, costs, price, unit cost, unit price, preis, kosten, einzelpreis, stückpreis, prix, coût, precio, coste,
     costo, preço, custo, prezzo, prijs, cena, koszt, цена, стоимость, ціна, вартість, cijena, ár, egységár, preț,
     fiyat, pris, hinta, מחיר, سعر, السعر, 价格, 单价, 價格, 価格, 単価, 가격, 단가`,
  ],
  value: ['value, profit', 'worth, price, wert, valeur, valor, valore, waarde, wartość, ценность'],
  offcut: [
    'offcut, is offcut, remnant',
    `leftover, scrap, rest, reststück, chute, retal, retazo, sobra, retalho, sfrido, ritaglio, restant, resztka,
     odpad, остаток, обрезок, залишок`,
  ],
  roll: ['roll, is roll, on roll', 'coil, reel, rolle, rollenware, rouleau, rollo, rolo, rotolo, rol, rolka, рулон'],
  bar_width: ['bar width'],
  trim: [
    'trim, edge trim',
    'trimming, margin, besäumung, beschnitt, affranchissement, refilado, refilo, rifilo, obrzyn, обрезка, обрізка',
  ],
  /** Known words that planning has no use for. They help to find a header, and are never taken for misspellings. */
  other: [
    `weight, area, volume, notes, note, comment, comments, remarks, tags, group, supplier, hardware, date, cabinet,
     room, total, angle, order date, gewicht, fläche, bemerkung, kommentar, beschlag, lieferant, poids, surface,
     remarque, peso, notas, opmerking, uwagi, powierzchnia, примечание, площадь, примітка, площа, account, county,
     weights, right, eight, kg, mass, perimeter, assembly, subassembly, sub assembly, module, cabinet name,
     cabinet id, cabinet no, carcass, furniture, product, model, layer, location, zone, status, shape, operation,
     operations, machining, process, drilling, holes, groove, file, barcode, vendor, bay, done, checked, schrank,
     korpus, baugruppe, möbel, meuble, caisson, mueble, módulo, observaciones, móvel, ambiente, observações, mobile,
     kast, szafka, изделие, модуль, napomena, opomba, poznámka, megjegyzés, observații, not, anmärkning, merknad,
     הערות, ملاحظات, 备注, 備考, 비고, 面积, 柜体`,
  ],
};

/** Words around a size that say whether it is the one to cut, or the one after banding. */
export const STAGE_WORDS = {
  raw: `raw, rough, cut, cutting, saw, sawing, blank, gross, roh, zuschnitt, zuschnitts, brutto, débit, brut, brute,
    coupe, découpe, cruda, crudo, corte, bruto, bruta, grezzo, grezza, taglio, onbewerkt, ruw, ruwe, zaag, wstępna,
    wstępny, cięcia, surowa, пильная, пильный, распиловочная, заготовки, заготовка, черновая, раскроя, пильна,
    заготівлі, hrubá, rezna, krojna, sirova, hrubý, řezná, nyers, vágási, szabász, debitare, kesim, kaba, kap, 开料,
    下料, 裁切, 毛料, 切断, 재단`,
  finished: `finished, finish, final, net, nett, netto, fertig, capable, fini, finie, finale, finis, acabado, acabada,
    terminado, neto, líquido, líquida, finito, finita, afgewerkt, gotowa, końcowa, готовая, готовый, готовой,
    чистовая, готова, чистова, čistá, konačna, končna, čistý, kész, finit, bitmiş, färdig, ferdig, færdig, 成品, 完工,
    仕上, 仕上げ, 仕上り, 완성`,
};

/** Words that leave a heading's meaning as it is: `Part length`, `Nom de la matière`, `Price per sheet (EUR)`. */
export const FILLER_WORDS = `part, parts, piece, pieces, panel, panels, item, sheet, sheets, board, plate, stock, glass, overall, of, the,
  per, each, in, teil, teile, bauteil, platte, platten, pro, je, de, du, la, des, panneau, en, del, pieza,
  tablero, da, do, em, peça, chapa, di, pezzo, pannello, van, plaat, w, elementu, formatki, płyty, детали,
  деталей, деталі, листа, листов, в, eur, euro, usd, gbp, chf, pln, zł, руб, грн, elementa, ploče, dílce, dielca,
  parça, 部件, 零件, 板件, 部品, 부품`;

export const BAND_WORDS = `edge, edges, edging, band, bands, banding, edgeband, edgebanding, eb, tape, lipping, kante, kanten, umleimer,
  saum, chant, chants, canto, cantos, borde, tapacanto, borda, fita, bordo, bordatura, rand, kant, kantenband,
  okleina, obrzeże, krawędź, krawędzi, кромка, кромки, облицовка, крайка, hrana, kantovanje, kantiranje, traka,
  rub, rob, кант, hrany, olepení, élzárás, élzáró, kenar, bant, bandı, kantlist, reunanauha, קנט, شريط, 封边,
  封邊, 木口, エッジ, 엣지`;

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
