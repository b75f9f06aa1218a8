import { SENSES } from '../columns/heading.js';
import { quoted } from '../quoted.js';
import { keyOf } from '../words/word-key.js';
import { refusal } from './refusal.js';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** True when nothing in the file settles its code page. */
  readonly guessed?: boolean;
}

/** The Windows code pages, the likeliest first. */
const CODE_PAGES = ['1252', '1250', '1251', '1254', '1257', '1253', '1255', '1256'].map((page) => `windows-${page}`);
const EAST_ASIAN = ['gb18030', 'shift_jis', 'big5', 'euc-kr'];
/** Bytes that are looked at to tell the encoding. */
const SAMPLE_BYTES = 16_384;
/** The share of sound characters, among those beyond ASCII, from which text is damaged UTF-8. */
const MOSTLY = 0.7;
/** Undecodable, private or half-width characters, or a lone ideograph within a Latin word. */
const UNUSUAL_ASIAN = /[\ufffd\ue000-\uf8ff\uff61-\uff9f]|[a-z][^\p{ASCII}]|[^\p{ASCII}][a-z]{2}/u;
/** What the wrong code page makes of words: control codes, signs among letters, mixed alphabets, only accented letters. */
const ODDITIES =
  /[\u0080-\u009f\ufffd¤¦¨¬¯¸ƒ†‡ˆ˜]|\p{L}[¡-©«¬®-±¶-¸¼-¿÷ˇ˘˙˛˝]\p{L}|\p{L}[³¹£¥]|[³¹£¥]\p{L}|[a-z][\u0370-\u04ff]|[\u0370-\u04ff][a-z]|[À-ÖØ-öø-ſ]{4}/giu;

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Node 20 decodes windows-1252 as Latin-1, losing € and œ, unless it is asked to stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** UTF-16 by its mark, or by the zero bytes of its digits and delimiters, which all fall on one side. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) < sample.length / 10 || even + odd === 0) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Known headings with letters beyond ASCII prove a code page: only one makes `Długość` of those bytes. */
function knownWords(text: string): number {
  const words = new Set(text.match(/\p{L}+/gu));
  return [...words].filter(
    (word) => (word.length > 1 || /\p{Script=Han}/u.test(word)) && /[^a-z]/i.test(word) && SENSES.has(keyOf(word)),
  ).length;
}

/** The first bytes beyond ASCII, ending where no character of two bytes is cut in half. */
function foreignSample(bytes: Uint8Array): Uint8Array {
  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - SAMPLE_BYTES / 2);
  const sample = bytes.subarray(from, from + SAMPLE_BYTES);
  // No byte below the digits is ever part of another character.
  const end = from + SAMPLE_BYTES < bytes.length ? sample.findLastIndex((byte) => byte < 0x30) : -1;
  return end > 0 ? sample.subarray(0, end) : sample;
}

async function guessCodePage(bytes: Uint8Array): Promise<Omit<Decoded, 'text'>> {
  const sample = foreignSample(bytes);
  const trials = [...CODE_PAGES, ...EAST_ASIAN].map((encoding) => {
    const text = decodeAs(encoding, sample);
    return { encoding, text, known: knownWords(text), odd: text.match(ODDITIES)?.length ?? 0 };
  });
  const plausible = trials.filter(({ encoding, known }) => known > 0 || CODE_PAGES.includes(encoding));
  const [best] = plausible.sort((a, b) => b.known - a.known || a.odd - b.odd);
  if (best.known > 0) return { encoding: best.encoding };
  const asian = trials.filter(({ encoding, text }) => EAST_ASIAN.includes(encoding) && !UNUSUAL_ASIAN.test(text));
  if (best.odd === 0 || asian.length === 0) return { encoding: best.encoding, guessed: true };
  // Only here does the detector help: on a few words it cannot tell the European pages apart.
  const { analyse } = await import('chardet');
  const detected = analyse(sample).map(({ name }) => name.toLowerCase());
  const likeliest = detected.find((name) => asian.some(({ encoding }) => encoding === name));
  return { encoding: likeliest ?? best.encoding, guessed: true };
}

/** Whether bytes are UTF-8 but for a few: other encodings hardly ever form its sequences by chance. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const foreign = decodeAs('utf-8', foreignSample(bytes)).replace(/\p{ASCII}/gu, '');
  return foreign.replaceAll('\ufffd', '').length > MOSTLY * foreign.length;
}

function decodeGiven(bytes: Uint8Array, file: string, label: string): Decoded {
  let encoding: string;
  try {
    encoding = new TextDecoder(label.replace(/^(?:cp|win)?-?(125\d)$/i, 'windows-$1').replace(/^utf-?16-?/i, 'utf-16'))
      .encoding;
  } catch {
    throw refusal(
      file,
      `--encoding ${quoted(label)} is not known. Try utf-8, utf-16le, windows-1250, windows-1251 or windows-1252.`,
    );
  }
  try {
    return { text: decodeAs(encoding, bytes, true), encoding };
  } catch {
    throw refusal(file, `It is not ${encoding} text. Leave out --encoding, or name another.`);
  }
}

/** Text from bytes, in the encoding that the user names, else in the one that the bytes show. */
export async function decode(bytes: Uint8Array, file: string, given: string | undefined): Promise<Decoded> {
  const utf16 = utf16Of(bytes);
  const marked =
    bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : bytes[0] >= 0xfe ? utf16 : undefined;
  // A byte-order mark outranks the flag, which may be meant for the job's other file.
  if (given !== undefined && !marked) return decodeGiven(bytes, file, given);
  if (utf16) return { text: decodeAs(utf16, bytes), encoding: utf16 };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    const guess = marked || isMostlyUtf8(bytes) ? { encoding: 'utf-8', guessed: true } : await guessCodePage(bytes);
    return { ...guess, text: decodeAs(guess.encoding, bytes) };
  }
}
