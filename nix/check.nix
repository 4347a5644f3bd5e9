# Evaluates the modules with no nixpkgs, on the few of its functions that they call.
# It gives each service's unit. It checks neither the options' types nor the package.
let
  lib = {
    mkOption = option: option;
    mkEnableOption = description: { default = false; };
    mkIf = condition: value: if condition then value else { };
    mkDefault = value: value;
    types = { };
  };
  flake = (import ../flake.nix).outputs {
    self.packages.x86_64-linux.skein = "/skein";
    nixpkgs = { };
  };
  unitOf = name: make:
    let
      given = { enable = true; hostname = "${name}.example.com"; owner = "did:web:example.com"; };
      options = builtins.mapAttrs (key: option: given.${key} or option.default) module.options.services.skein.${name};
      module = make {
        inherit lib;
        config.services.skein.${name} = options;
        pkgs.stdenv.hostPlatform.system = "x86_64-linux";
      };
    in
    builtins.deepSeq module.config module.config.systemd.services."skein-${name}";
in
builtins.mapAttrs unitOf flake.nixosModules
