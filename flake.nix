{
  description = "Skein, a git forge on AT Protocol";

  inputs.nixpkgs.url = "github:NixOS/nixpkgs/nixos-25.11";

  outputs = { self, nixpkgs }:
    let
      forEachSystem = make:
        nixpkgs.lib.genAttrs [ "x86_64-linux" "aarch64-linux" ]
          (system: make nixpkgs.legacyPackages.${system});
    in
    {
      packages = forEachSystem (pkgs: rec {
        skein = pkgs.callPackage ./nix/package.nix { src = self; };
        default = skein;
      });

      devShells = forEachSystem (pkgs: {
        default = pkgs.mkShell {
          packages = with pkgs; [ nodejs_24 pnpm_10 git git-lfs openssh jq chromium caddy ];
        };
      });

      nixosModules = builtins.mapAttrs (name: service: import ./nix/module.nix { inherit self name service; })
        (import ./nix/services.nix);
    };
}
