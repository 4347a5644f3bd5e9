/** A knot or spindle is named by a host, with a port where it needs one. */
export function isHost(text: string): boolean {
  return (
    text.length <= 259 &&
    /^[a-z\d][a-z\d.-]*(:\d{1,5})?$/.test(text) &&
    URL.canParse(`https://${text}`)
  );
}

export function httpOrigin(host: string, dev: boolean): string {
  return `${dev ? "http" : "https"}://${host}`;
}

export function socketOrigin(host: string, dev: boolean): string {
  return `${dev ? "ws" : "wss"}://${host}`;
}

/** Completes a link that was typed without its scheme. */
export function withScheme(link: string): string {
  return /^[a-z][a-z\d+-]*:(?!\d)/i.test(link) ? link : `https://${link}`;
}
