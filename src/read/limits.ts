// How much the reader takes before it refuses.

export const MOST_NESTING = 1000;
export const MOST_MEGABYTES = 64;
export const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
/** A file with more is not Lisp at all, and listing the rest helps nobody. */
export const MOST_ERRORS = 100;
