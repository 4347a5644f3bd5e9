knot: knot
spindle: spindle
appview: appview
cli: [cli, bin]
plc: plc
libraries: [lib, lexicons]
local network: devnet
end-to-end tests: e2e
docs: [docs, "*.md"]
