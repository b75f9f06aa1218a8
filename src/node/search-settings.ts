// What the command line and the library both offer.

export const MOST_THREADS = 64;
export const LARGEST_SEED = 2 ** 32 - 1;
export const PLATE_SEARCHES = ['dfhc', 'exact', 'ao-star'] as const;
