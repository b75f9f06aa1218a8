import { sanitizeTextContent } from 'write-excel-file/utility';

/** Excel refuses a footer of more than 255 characters, and each & takes two. */
const LONGEST_FOOTER = 110;
const MARGINS = '<pageMargins left="0.4" right="0.4" top="0.5" bottom="0.7" header="0.3" footer="0.3"/>';

/**
 * A worksheet's XML, set to print on its side and one page wide, with `footer`, the sheet's name and the page's number
 * at the foot. The library has no option for either.
 */
export function withPrintSetup(sheetXml: string, footer: string): string {
  const literal = [...footer].slice(-LONGEST_FOOTER).join('').replaceAll('&', '&&');
  const pages = '<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"/>';
  const foot = `<headerFooter><oddFooter>${sanitizeTextContent(`&L${literal}&R&A, page &P of &N`)}</oddFooter></headerFooter>`;
  return sheetXml
    .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
    .replace('</worksheet>', (end) => MARGINS + pages + foot + end);
}
