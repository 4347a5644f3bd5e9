import type { Env, MarkdownIt, StateBlock, StateInline, Token } from "markdown-it";

const MAX_TOKENS = 100_000;

export class TooMuchMarkup extends Error {}

/** A short text gets less, since a page may have a thousand. */
export function tokensFor(text: string): number {
  return Math.min(MAX_TOKENS, 100 + 4 * text.length);
}

export function spendToken(env: Env): void {
  if ((env.tokensLeft = Number(env.tokensLeft) - 1) < 0) throw new TooMuchMarkup();
}

/** A text's size does not bound its cost: one character can open a whole row of a table. */
export function limitTokens({ block, inline }: MarkdownIt): void {
  block.State = class extends block.State {
    override push(...token: Parameters<StateBlock["push"]>): Token {
      spendToken(this.env);
      return super.push(...token);
    }
  };
  inline.State = class extends inline.State {
    override pushPending(): Token {
      spendToken(this.env);
      return super.pushPending();
    }

    override push(...token: Parameters<StateInline["push"]>): Token {
      spendToken(this.env);
      return super.push(...token);
    }
  };
}
