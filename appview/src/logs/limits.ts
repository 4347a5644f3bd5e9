/** These say how much of each step's output a page holds. The rest is a link away. */
export const MAX_SHOWN_CHARS = 512 * 1024;
export const MAX_SHOWN_LINES = 3000;
