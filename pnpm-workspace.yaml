packages:
  - appview
  - bench
  - checks
  - cli
  - devnet
  - e2e
  - knot
  - lexicons
  - lib/*
  - plc
  - spindle

catalog:
  "@atproto/api": ^0.21.0
  "@atproto/crypto": ^0.5.5
  "@atproto/identity": ^0.5.14
  "@atproto/lex-cbor": 0.1.6
  "@atproto/lexicon": ^0.7.19
  "@atproto/oauth-client-node": 0.5.3
  "@atproto/pds": 0.5.35
  "@atproto/sync": ^0.4.11
  "@atproto/syntax": ^0.7.7
  "@atproto/xrpc-server": ^0.13.2
  "@aws-sdk/client-s3": 3.1178.0
  "@aws-sdk/lib-storage": 3.1178.0
  "@did-plc/lib": 0.0.4
  "@did-plc/server": 0.0.1
  "@jmespath-community/jmespath": ^1.3.0
  "@modelcontextprotocol/sdk": ^1.32.3
  "@napi-rs/keyring": ^2.1.3
  "@shikijs/langs": ^4.6.1
  "@skyware/jetstream": ^0.2.5
  "@types/sanitize-html": ^2.16.2
  axe-core: ^4.14.1
  chardet: ^2.2.0
  commander: ^15.1.0
  croner: ^11.1.0
  diff: ^10.0.1
  dockerode: ^5.0.1
  express: ^5.3.0
  fastest-levenshtein: ^1.0.16
  github-slugger: ^2.0.0
  ipaddr.js: ^2.2.0
  kysely: ^0.29.10
  linguist-languages: ^9.6.0
  lru-cache: ^11.6.2
  lucide-static: ^1.94.0
  markdown-it: ^15.0.3
  nodemailer: ^10.6.7
  oxc-parser: ^0.163.0
  pg: ^8.23.1
  pg-boss: ^12.40.0
  pg-cursor: ^2.22.1
  picomatch: ^4.0.7
  pino: ^10.4.0
  playwright-core: ^1.66.1
  preact: ^11.3.0
  preact-render-to-string: ^6.8.4
  prom-client: ^15.1.3
  proxy-chain: ^3.0.1
  proxy-from-env: ^2.1.0
  sanitize-html: ^2.18.2
  sax: ^2.0.0
  shiki: ^4.6.1
  smtp-server: ^3.21.7
  ssh2: ^1.17.0
  tar-fs: ^3.1.0
  tar-stream: ^3.3.0
  undici: ^8.14.1
  ws: ^8.23.4
  yaml: ^2.9.1
  zod: ^4.6.7
confirmModulesPurge: false

# No dependency needs its install script, and the root's own `prepare` would call pnpm again.
ignoreScripts: true

overrides:
  # The PDS asks for an older release, which needs a compiler. This one ships its binaries.
  better-sqlite3: ^13.2.0
