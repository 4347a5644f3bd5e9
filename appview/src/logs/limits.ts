/** How much of the end of each step's output a page holds. */
export const MAX_SHOWN_CHARS = 512 * 1024;
