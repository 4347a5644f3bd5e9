import type { Response } from "express";
import { escapeHtml } from "../highlight/highlighter.ts";

/** One entry of an Atom feed. */
export interface FeedEntry {
  title: string;
  /** A path on this site. */
  href: string;
  /** What stays the same when the entry's address changes. The default is that address. */
  id?: string;
  updated: string;
  author: string;
  text?: string;
}

/** An Atom feed, before it is written as XML. */
export interface Feed {
  title: string;
  /** The page that the feed follows. */
  href: string;
  entries: FeedEntry[];
}

/** XML has no way to write most control characters, and one of them would spoil the whole feed. */
function xml(text: string): string {
  return escapeHtml(text.toWellFormed().replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, ""));
}

function timeOf(text: string): number {
  return Math.max(Date.parse(text) || 0, 0);
}

/** Answers with an Atom feed. */
export function sendFeed(
  response: Response,
  publicUrl: string,
  { title, href, entries }: Feed,
): void {
  const self = xml(publicUrl + response.req.originalUrl);
  const updated = (time: number): string => `<updated>${new Date(time).toISOString()}</updated>`;
  const lines = [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<feed xmlns="http://www.w3.org/2005/Atom">',
    `<id>${self}</id>`,
    `<title>${xml(title)}</title>`,
    `<link rel="self" href="${self}"/>`,
    `<link href="${xml(publicUrl + href)}"/>`,
    updated(Math.max(0, ...entries.map((entry) => timeOf(entry.updated)))),
    ...entries.flatMap((entry) => [
      "<entry>",
      `<id>${xml(entry.id ?? publicUrl + entry.href)}</id>`,
      `<title>${xml(entry.title)}</title>`,
      `<link href="${xml(publicUrl + entry.href)}"/>`,
      updated(timeOf(entry.updated)),
      `<author><name>${xml(entry.author)}</name></author>`,
      `<content type="text">${xml(entry.text ?? entry.title)}</content>`,
      "</entry>",
    ]),
    "</feed>\n",
  ];
  response.type("application/atom+xml").set("cache-control", "private, no-cache");
  response.send(lines.join("\n"));
}
