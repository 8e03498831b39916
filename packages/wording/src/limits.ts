/** How much of a long list one message holds. */

export const LONGEST_SET = 12;
export const NEAREST_SHOWN = 5;
/** Ranking a long set is dear, and nobody reads the thousandth message. */
export const MOST_RANKINGS = 40;
export const MOST_KEYS = 30;
export const MOST_DUPLICATES = 20;
export const LONGEST_CUSTOM = 1000;
/** How many of a problem's alternatives are put into words. */
export const MOST_OPTIONS = 6;
