import { formatSize } from '../../model/geometry.js';
import { BAND_EDGES, type Part } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import { formatMaterial } from '../../model/material.js';
import { type Column, type Listing, paragraphFigure } from '../drawing/listing.js';
import { text } from '../drawing/shapes.js';
import { type Measure, SMALLEST_TYPE, shortened, shown } from '../drawing/type.js';
import type { ExportOptions } from '../export-options.js';
import { counted } from '../phrases.js';
import { flowListings, type Leaf, put } from './flow.js';
import { localDate, PAPERS, type Page, type PageSize, usualPaper } from './paper.js';
import { renderPdf } from './render.js';

export interface QuoteLine {
  readonly what: string;
  readonly quantity: string;
  readonly amount: string;
}

/** One customer order, priced. */
export interface Quote {
  readonly shop: string;
  /** It may have several lines. */
  readonly address: string;
  readonly customer: string;
  readonly unit: Unit;
  readonly lines: readonly QuoteLine[];
  readonly total: string;
  readonly parts: readonly Part[];
  readonly leftOut: readonly Part[];
}

/** That of a letter, about 20 mm. */
const MARGIN = 56;
const GAP = 22;
const TYPE = 10;
const TOTAL_TYPE = 14;
const MOST_ADDRESS_LINES = 8;

const WORDS: Column = { heading: '', wraps: true };
const FIGURE: Column = { heading: '', right: true };

export function quotePdf(quote: Quote, options: ExportOptions): Promise<Uint8Array> {
  const paper = PAPERS[options.paper ?? usualPaper(quote.unit)];
  const pages = (measure: Measure): Page[] => quotePages(quote, paper, measure);
  return renderPdf({ name: 'quote.pdf', title: `Quote: ${shown(quote.customer)}`, pages }, options);
}

function quotePages(quote: Quote, paper: PageSize, measure: Measure): Page[] {
  const page = { x: 0, y: 0, width: paper.width - 2 * MARGIN, height: paper.height - 2 * MARGIN };
  const date = localDate(new Date());
  const leaves: Leaf[] = [{ blocks: [], bottom: 0 }];
  const last = (): Leaf => leaves[leaves.length - 1];
  const write = (words: string, size: number, bold = false, gap = 0): void =>
    void put(last(), paragraphFigure(shown(words), page.width, size, measure, bold), 0, last().bottom + gap);
  const flow = (listing: Listing): void => {
    const y = last().bottom + GAP;
    const [first, ...later] = flowListings([listing], { ...page, y, height: page.height - y }, page, measure, 1);
    Object.assign(last(), { blocks: [...last().blocks, ...first.blocks], bottom: first.bottom });
    leaves.push(...later);
  };

  write(quote.shop, 14, true);
  for (const line of quote.address.split('\n').slice(0, MOST_ADDRESS_LINES)) write(line, TYPE);
  write('Quote', 24, true, last().bottom > 0 ? GAP : 0);
  write(quote.customer, 14);
  write(date, TYPE, false, 2);
  const rows = quote.lines.map(({ what, quantity, amount }) => ({ cells: [shown(what), quantity, amount] }));
  flow({ title: 'Price', columns: [WORDS, FIGURE, FIGURE], rows, size: TYPE });
  const total = [
    text('Total', 0, TOTAL_TYPE, TOTAL_TYPE, { bold: true }),
    text(quote.total, page.width, TOTAL_TYPE, TOTAL_TYPE, { bold: true, anchor: 'end' }),
  ];
  put(last(), { shapes: total, width: page.width, height: TOTAL_TYPE }, 0, last().bottom + 4);
  if (quote.leftOut.length > 0) flow(partListing('Not included in this quote', quote.leftOut, quote.unit));
  if (quote.parts.length > 0) flow(partListing('Included', quote.parts, quote.unit));

  return leaves.map(({ blocks }, index) => {
    const end = ` · ${date} · page ${index + 1} of ${leaves.length}`;
    const name = shortened(`Quote: ${shown(quote.customer)}`, page.width / SMALLEST_TYPE - measure(end), measure);
    const footer = {
      x: 0,
      y: page.height + MARGIN / 2,
      shapes: [text(name + end, page.width, 0, SMALLEST_TYPE, { anchor: 'end' })],
    };
    return {
      ...paper,
      blocks: [...blocks, footer].map((block) => ({ ...block, x: block.x + MARGIN, y: block.y + MARGIN })),
    };
  });
}

/** At the sizes that the customer gets. */
function partListing(title: string, parts: readonly Part[], unit: Unit): Listing {
  const copies = parts.reduce((sum, { quantity }) => sum + quantity, 0);
  const rows = parts.map((part) => {
    const banded = BAND_EDGES.filter((edge) => part.bands?.[edge]).length;
    const note = [shown(formatMaterial(part, unit)), banded > 0 && counted(banded, 'banded edge')]
      .filter(Boolean)
      .join(', ');
    return {
      cells: [`${part.quantity} x`, shown(part.name) || 'part', `${formatSize(part.finished ?? part, unit)} ${unit}`],
      note,
    };
  });
  return { title: `${title}: ${counted(copies, 'part')}`, columns: [FIGURE, WORDS, FIGURE], rows, size: 9 };
}
