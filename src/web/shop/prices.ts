import { normalName } from '../../model/material.js';

export interface BandPrice {
  readonly name: string;
  readonly price: string;
}

/** What the shop charges beside its plates, as typed. */
export interface Prices {
  readonly shop: string;
  readonly address: string;
  /** An ISO 4217 code, or empty. */
  readonly currency: string;
  readonly sawHour: string;
  readonly markup: string;
  readonly showMarkup: boolean;
  readonly tax: string;
  readonly bandsPer: 'm' | 'ft';
  readonly bands: readonly BandPrice[];
}

export const NO_PRICES: Prices = {
  shop: '',
  address: '',
  currency: '',
  sawHour: '',
  markup: '',
  showMarkup: true,
  tax: '',
  bandsPer: 'm',
  bands: [],
};

export function bandPriceOf({ bands }: Prices, name: string): BandPrice | undefined {
  return bands.find((band) => normalName(band.name) === normalName(name));
}
