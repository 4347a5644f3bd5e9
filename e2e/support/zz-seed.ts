import { readNetwork } from "@skein/devnet/network-file";
import { Session } from "@skein/atproto/session";
const n = await readNetwork("/tmp/net-lead/network.json");
const [o, g] = await Promise.all(
  n.accounts.map((a) => Session.signIn(n.pds, a.handle, a.password)),
);
const repo = (await o.list("sh.tangled.repo"))[0];
const uri = `at://${o.did}/sh.tangled.repo/${repo.rkey}`;
const createdAt = new Date().toISOString();
const k = await g.create("sh.tangled.repo.issue", {
  repo: uri,
  title: "Greeting drops the comma",
  body: "It prints `Hello world`.\n\n- [x] checked\n- [ ] fixed",
  createdAt,
});
await o.create("sh.tangled.repo.issue.comment", {
  issue: `at://${g.did}/sh.tangled.repo.issue/${k}`,
  body: "Thanks, I see it too.",
  createdAt,
});
await o.put("sh.tangled.string", "3jzfcijpj2z2a", {
  filename: "a.sh",
  description: "A snippet",
  contents: "echo hi\n",
  createdAt,
});
await o
  .service("appview", n.appview)
  .procedure("dev.skein.webhook.create", { repo: uri, url: "http://127.0.0.1:7119/hook" });
