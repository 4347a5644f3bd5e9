{ lib
, stdenv
, src
, nodejs_24
, pnpm_10
, makeWrapper
, autoPatchelfHook
, bash
, coreutils
, git
, openssh
, util-linux
  # It depends on the lock file and on nixpkgs. The first build fails, and prints the one to give.
, pnpmDepsHash ? lib.fakeHash
}:

stdenv.mkDerivation (final: {
  pname = "skein";
  inherit (builtins.fromJSON (builtins.readFile ../package.json)) version;
  inherit src;

  pnpmDeps = pnpm_10.fetchDeps {
    inherit (final) pname version src;
    fetcherVersion = 2;
    hash = pnpmDepsHash;
  };

  nativeBuildInputs = [ nodejs_24 pnpm_10.configHook makeWrapper autoPatchelfHook ];
  buildInputs = [ bash stdenv.cc.cc.lib ];
  # better-sqlite3 also ships binaries for another C library.
  autoPatchelfIgnoreMissingDeps = [ "libc.musl-*" ];

  buildPhase = ''
    runHook preBuild
    node lexicons/src/generate.ts
    node "$(node -p "require.resolve('tsdown/run')")"
    runHook postBuild
  '';

  installPhase = ''
    runHook preInstall
    root=$out/lib/skein
    mkdir -p $root/node_modules
    cp -r bin deploy dist docs package.json $root
    cp -rL node_modules/better-sqlite3 $root/node_modules
    for program in skein knot spindle appview; do
      wrapProgram $root/bin/$program \
        --prefix PATH : ${lib.makeBinPath [ nodejs_24 bash coreutils git openssh util-linux ]}
      makeWrapper $root/bin/$program $out/bin/$program
    done
    runHook postInstall
  '';

  meta = {
    description = "A git forge on AT Protocol";
    license = lib.licenses.mit;
    mainProgram = "skein";
    platforms = lib.platforms.linux;
  };
})
