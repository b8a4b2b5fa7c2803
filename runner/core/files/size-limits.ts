/** The unit of the size limits. */
export const MEGABYTE = 1024 * 1024;
/** The largest query file or document. */
export const MAX_FILE_BYTES = 100 * MEGABYTE;
