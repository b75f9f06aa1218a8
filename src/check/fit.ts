import { mayTurn, type Part, type Rules, type Stock, usableArea } from '../model/job.js';

/** For one plate, the values of `rotated` that are allowed for a part and with which it fits inside the trim. */
export function waysToLie(stock: Stock, rules: Rules): (part: Part) => boolean[] {
  const { length, width } = usableArea(stock, rules);
  return (part) => {
    const ways = part.length <= length && part.width <= width ? [false] : [];
    if (part.width <= length && part.length <= width && mayTurn(part, stock, rules)) ways.push(true);
    return ways;
  };
}
