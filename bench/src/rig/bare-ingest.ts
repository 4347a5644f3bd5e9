// The yardstick for ingestion: parses each frame and inserts it, as durably and in batches as Skein does.
import Sqlite from "better-sqlite3";
import { WebSocket } from "ws";

const [url = "", path = "", total] = process.argv.slice(2);
const db = new Sqlite(path);
db.exec(`pragma journal_mode = WAL; pragma synchronous = FULL; pragma wal_autocheckpoint = 10000;
  create table records (did text, collection text, rkey text, json text, primary key (did, collection, rkey))`);
const insert = db.prepare("insert into records values (?, ?, ?, ?)");
const store = db.transaction((frames: string[]) => {
  for (const frame of frames) {
    const { did, commit } = JSON.parse(frame);
    insert.run(did, commit.collection, commit.rkey, JSON.stringify(commit.record));
  }
});

const BATCH = 500;
const waiting: string[] = [];
let count = 0;
new WebSocket(url).on("message", (frame) => {
  const isLast = ++count === Number(total);
  if (waiting.push(String(frame)) === BATCH || isLast) store(waiting.splice(0));
  if (isLast) process.exit();
});
