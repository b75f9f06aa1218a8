/** Records repeat their fields' names, so these are hashed once. */
const keyDigests = new Map<string, number>();

/** 32 bits of plain data. Neither the order of an object's fields nor its undefined ones count. */
export function digest(value: unknown): number {
  if (typeof value === 'number' && Number.isInteger(value)) return mixed(mixed(4, value / 2 ** 32), value | 0);
  if (typeof value !== 'object' || value === null) return textDigest(String(value));
  let hash = Array.isArray(value) ? 1 : 2;
  if (Array.isArray(value)) for (const each of value) hash = mixed(hash, digest(each));
  else {
    for (const key in value) {
      const field = (value as Record<string, unknown>)[key];
      if (field !== undefined) hash = (hash + mixed(keyDigest(key), digest(field))) | 0;
    }
  }
  return hash;
}

function keyDigest(key: string): number {
  let hash = keyDigests.get(key);
  if (hash === undefined) {
    hash = textDigest(key);
    keyDigests.set(key, hash);
  }
  return hash;
}

function textDigest(text: string): number {
  let hash = 3;
  for (let index = 0; index < text.length; index++) hash = mixed(hash, text.charCodeAt(index));
  return hash;
}

/** The constants are those of MurmurHash3's finaliser. */
function mixed(hash: number, value: number): number {
  let bits = Math.imul(hash, 0x01000193) ^ value;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
