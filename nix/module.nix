# Makes the NixOS module `services.skein.NAME`.
{ self, name, service }:
{ config, lib, pkgs, ... }:

let
  inherit (lib) mkOption types;
  inherit (service) user prefix;
  cfg = config.services.skein.${name};
  dir = "/var/lib/skein-${name}";
  usesDocker = service.usesDocker or false;
  ifOwned = attributes: if service.hasOwner then attributes else { };
in
{
  options.services.skein.${name} = {
    enable = lib.mkEnableOption "Skein's ${name}";
    package = mkOption {
      type = types.package;
      default = self.packages.${pkgs.stdenv.hostPlatform.system}.skein;
      description = "The Skein to run.";
    };
    hostname = mkOption {
      type = types.str;
      description = "Its public host name.";
    };
    settings = mkOption {
      type = types.attrsOf types.str;
      default = { };
      description = "Any variables of docs/settings.md. Everyone can read them in the Nix store.";
    };
    environmentFile = mkOption {
      type = types.nullOr types.str;
      default = null;
      description = "The path of a file with the settings that are secret.";
    };
  } // ifOwned {
    owner = mkOption {
      type = types.str;
      description = "Its owner's DID.";
    };
  };

  config = lib.mkIf cfg.enable {
    users.groups.${user} = { };
    users.users.${user} = {
      isSystemUser = true;
      group = user;
      home = dir;
      extraGroups = if usesDocker then [ "docker" ] else [ ];
    };
    virtualisation.docker.enable = lib.mkIf usesDocker (lib.mkDefault true);

    systemd.services."skein-${name}" = {
      description = "Skein ${name}";
      wantedBy = [ "multi-user.target" ];
      wants = [ "network-online.target" ];
      after = [ "network-online.target" ] ++ (if usesDocker then [ "docker.service" ] else [ ]);
      environment = {
        "${prefix}HOSTNAME" = cfg.hostname;
        "${prefix}LISTEN_ADDR" = "127.0.0.1:${toString service.port}";
        "${prefix}TRUSTED_PROXIES" = "127.0.0.1";
        "${prefix}DB_PATH" = "${dir}/${name}.db";
      } // ifOwned { "${prefix}OWNER" = cfg.owner; } // service.settings dir // cfg.settings;
      serviceConfig = {
        ExecStart = "${cfg.package}/bin/${name} server";
        EnvironmentFile = if cfg.environmentFile == null then [ ] else [ cfg.environmentFile ];
        User = user;
        StateDirectory = "skein-${name}";
        StateDirectoryMode = "0700";
        WorkingDirectory = dir;
        Restart = "always";
        KillMode = "mixed";
        TimeoutStopSec = 90;
        LimitNOFILE = 65536;
        NoNewPrivileges = true;
        ProtectSystem = "strict";
        PrivateTmp = true;
      };
    };
  };
}
