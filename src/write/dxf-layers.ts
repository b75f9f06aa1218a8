import { InputError } from '../model/input-error.js';

export const LAYERS = ['plate', 'parts', 'cuts', 'text'] as const;
export type Layer = (typeof LAYERS)[number];

const LAYER_NAME = /^[^\p{C}\p{Zl}\p{Zp}<>/\\":;?*|,=`^]{1,255}$/u;

/**
 * The name of each DXF layer: the user's, or its role in capitals. CAD ignores case, so names that differ only in that
 * become one. Throws an InputError for a name that CAD refuses.
 */
export function layerNames(renamed: Partial<Record<Layer, string>> = {}): Record<Layer, string> {
  const nameOf = (layer: Layer): string => {
    const name = renamed[layer]?.trim() ?? layer.toUpperCase();
    if (LAYER_NAME.test(name)) return name;
    throw new InputError(
      `${JSON.stringify(name)} cannot name the DXF layer "${layer}". Use 1 to 255 characters, and none of < > / \\ " : ; ? * | , = \` ^.`,
    );
  };
  const given = LAYERS.map(nameOf);
  const [plate, parts, cuts, text] = given.map(
    (name) => given.find((other) => other.toUpperCase() === name.toUpperCase()) ?? name,
  );
  return { plate, parts, cuts, text };
}
