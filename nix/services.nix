# What differs between the three NixOS modules.
{
  knot = {
    user = "git";
    prefix = "KNOT_SERVER_";
    port = 5555;
    hasOwner = true;
    settings = dir: {
      KNOT_REPO_SCAN_PATH = "${dir}/repos";
      KNOT_SERVER_SSH_LISTEN_ADDR = "0.0.0.0:2222";
    };
  };
  spindle = {
    user = "spindle";
    prefix = "SPINDLE_SERVER_";
    port = 6555;
    hasOwner = true;
    usesDocker = true;
    settings = dir: { SPINDLE_SERVER_LOG_DIR = "${dir}/logs"; };
  };
  appview = {
    user = "appview";
    prefix = "APPVIEW_";
    port = 3000;
    hasOwner = false;
    settings = dir: { };
  };
}
