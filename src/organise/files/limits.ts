export const MEGABYTE = 1024 * 1024;
export const MOST_BYTES = 10 * MEGABYTE;
export const MOST_UNPACKED_BYTES = 100 * MEGABYTE;
export const MOST_ROWS = 50_000;
export const MOST_COLUMNS = 500;
/** In the rectangles out to each sheet's furthest cell. */
export const MOST_CELLS = 30_000_000;
export const MOST_PLAYERS_ACROSS = 30;

/** How far down the header may be. */
export const MOST_TITLE_ROWS = 30;
/** Where a reader can give up, before it is known which rows are titles. */
export const MOST_ROWS_READ = MOST_ROWS + MOST_TITLE_ROWS + 1;
/** Nothing that a player has is this long, and cutting cells here keeps every pattern quick. */
export const LONGEST_CELL = 1000;

/** Real files go a dozen deep. */
export const MOST_XML_DEPTH = 64;
/** More than a real file of `MOST_BYTES` holds. */
export const MOST_XML_ELEMENTS = 600_000;
