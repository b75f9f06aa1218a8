/** 32 bits of plain data. Neither the order of an object's fields nor its undefined ones count. */
export function digest(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((hash: number, each) => mixed(hash, digest(each)), 1);
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).reduce(
      (hash, [key, field]) => (field === undefined ? hash : (hash + mixed(digest(key), digest(field))) | 0),
      2,
    );
  }
  const text = String(value);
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
