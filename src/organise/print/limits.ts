/** Twenty-five sheets of eight. */
export const CARDS_AT_ONCE = 200;
/** A pack takes more than one batch, since its point is to be the only thing to print. */
export const MOST_CARDS_IN_A_PACK = 600;
/** Beyond this a browser's print preview struggles, so sheets come one checkpoint at a time. */
export const MOST_ROWS_AT_ONCE = 5000;
