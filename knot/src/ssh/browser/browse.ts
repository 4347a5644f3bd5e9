import { on } from "node:events";
import { UserError } from "@skein/runtime/errors";
import { printableLine } from "@skein/runtime/terminal";
import type { Visitor } from "../../access/levels.ts";
import { locateRepo } from "../../access/locate.ts";
import { type Client, write } from "../../client.ts";
import type { CoreContext } from "../../core/context.ts";
import { reposScreen, type Screen, textScreen } from "./screens.ts";

const CSI = "\u001B[";
/** These switch to the alternate screen, with no cursor and no wrapping, and back. */
const ENTER = `${CSI}?1049h${CSI}?25l${CSI}?7l`;
const LEAVE = `${CSI}?7h${CSI}?25h${CSI}?1049l`;
const KEY = /\p{Cc}[[O]\d*[A-Z~]|./gsu;
const MAX_ROWS = 500;

const ACTIONS = {
  up: ["k", `${CSI}A`],
  down: ["j", `${CSI}B`],
  pageUp: ["b", `${CSI}5~`],
  pageDown: [" ", `${CSI}6~`],
  open: ["\r", "\n", `${CSI}C`],
  back: ["h", "\u007F", "\u001B", `${CSI}D`],
  log: ["l"],
  quit: ["q", "\u0003", "\u0004"],
};

interface Place {
  screen: Screen;
  /** This is the chosen row of a list, or the top row of a text. */
  row: number;
}

/** Shows a full-screen browser for repositories, their files and their logs. */
export async function browse(
  context: Pick<CoreContext, "db" | "config" | "identity">,
  visitor: Visitor,
  client: Client,
  title: string,
): Promise<void> {
  const { input, output, signal } = client;
  const typed = on(input, "data", { close: ["end", "close"], highWaterMark: 16 });
  input.resume();
  const folderOf = async (path: string): Promise<string> =>
    (await locateRepo(context, path, visitor)).folder;
  let place: Place = { screen: await reposScreen(context, visitor, title, folderOf), row: 0 };
  const trail: Place[] = [];
  const height = (): number => Math.max(1, Math.min(client.terminal?.rows || 24, MAX_ROWS) - 2);

  const enter = async (load: (() => Promise<Screen>) | undefined): Promise<void> => {
    if (!load) return;
    const screen = await load().catch((error: unknown) => {
      if (error instanceof UserError) return textScreen("Error", error.message);
      throw error;
    });
    trail.push(place);
    place = { screen, row: 0 };
  };
  const move = (by: number): void => {
    const { rows } = place.screen;
    const last = rows.length - (rows[0]?.open ? 1 : height());
    place.row = Math.max(0, Math.min(place.row + by, last));
  };

  await write(output, ENTER + draw(place, height()), signal);
  try {
    for await (const [chunk] of typed) {
      for (const [key] of String(chunk).replaceAll("\u001BO", CSI).matchAll(KEY)) {
        const is = (action: keyof typeof ACTIONS): boolean => ACTIONS[action].includes(key);
        if (is("quit")) return;
        if (is("up") || is("down")) move(is("up") ? -1 : 1);
        else if (is("pageUp") || is("pageDown")) move(is("pageUp") ? -height() : height());
        else if (is("open")) await enter(place.screen.rows[place.row]?.open);
        else if (is("log")) await enter(place.screen.log);
        else if (is("back")) place = trail.pop() ?? place;
        await write(output, draw(place, height()), signal);
      }
    }
  } finally {
    await write(output, LEAVE, signal);
  }
}

function draw({ screen, row }: Place, height: number): string {
  const isList = screen.rows[0]?.open !== undefined;
  const top = isList ? row - (row % height) : row;
  const body = Array.from({ length: height }, (_, index) => {
    const text = printableLine(screen.rows[top + index]?.text ?? "");
    if (!isList) return text;
    return top + index === row ? `${CSI}7m> ${text} ${CSI}0m` : `  ${text}`;
  });
  const keys = `↑↓ move  enter open  ← back  ${screen.log ? "l log  " : ""}q quit`;
  const lines = [
    `${CSI}1m${printableLine(screen.title)}${CSI}0m`,
    ...body,
    `${CSI}2m${keys}${CSI}0m`,
  ];
  return `${CSI}H${lines.map((line) => `${CSI}2K${line}`).join("\r\n")}`;
}
