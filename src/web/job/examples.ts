import ductsOrder from '../../../data/ducts.csv?raw';
import ductsStock from '../../../data/ducts.stock.csv?raw';
import glazierOrder from '../../../data/glazier.csv?raw';
import glazierStock from '../../../data/glazier.stock.csv?raw';
import kitchenOrder from '../../../data/kitchen.csv?raw';
import kitchenStock from '../../../data/kitchen.stock.csv?raw';
import railsOrder from '../../../data/rails.csv?raw';
import railsStock from '../../../data/rails.stock.csv?raw';
import seriesOrder from '../../../data/series.csv?raw';
import type { Settings } from './settings.js';

export interface Example {
  readonly title: string;
  readonly about: string;
  readonly order: string;
  readonly stock: string;
  readonly settings: Partial<Settings>;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: 'A kitchen',
    about: 'Several boards, grain and edge bands',
    order: kitchenOrder,
    stock: kitchenStock,
    settings: { kerf: '4', trim: '10', minOffcut: '600 x 300' },
  },
  {
    title: 'A factory series',
    about: 'Thousands of parts from one plate size',
    order: seriesOrder,
    stock: 'length,width,quantity,cost\n2800,2070,,\n',
    settings: { kerf: '4', trim: '10', stages: '3', book: '4' },
  },
  {
    title: 'A glazier’s day',
    about: 'Panes for several customers, with costs',
    order: glazierOrder,
    stock: glazierStock,
    settings: { kerf: '0', trim: '15' },
  },
  {
    title: 'Rails and frames',
    about: 'Lengths from bars, beside a few panels',
    order: railsOrder,
    stock: railsStock,
    settings: { kerf: '3', trim: '10', minOffcut: '600 x 300' },
  },
  {
    title: 'Air ducts',
    about: 'Sheet metal from two rolls',
    order: ductsOrder,
    stock: ductsStock,
    settings: { kerf: '0', maxCut: '3000' },
  },
];
