# The three services behind Caddy. Put KNOT_HOST, SPINDLE_HOST, APPVIEW_HOST, OWNER (your DID) and
# DOCKER_GID (the group of /var/run/docker.sock) in deploy/.env.
version: "3.8"

x-skein: &skein
  build: { context: .., dockerfile: deploy/Dockerfile }
  image: skein
  init: true
  restart: unless-stopped
  stop_grace_period: 90s

services:
  knot:
    <<: *skein
    command: [knot, server]
    environment:
      KNOT_SERVER_HOSTNAME: ${KNOT_HOST:?}
      KNOT_SERVER_OWNER: ${OWNER:?}
      KNOT_SERVER_TRUSTED_PROXIES: 172.29.55.254
      APPVIEW_ENDPOINT: https://${APPVIEW_HOST:?}
    ports: ["2222:2222"]
    volumes: ["knot:/data"]

  spindle:
    <<: *skein
    command: [spindle, server]
    environment:
      SPINDLE_SERVER_HOSTNAME: ${SPINDLE_HOST:?}
      SPINDLE_SERVER_OWNER: ${OWNER:?}
      SPINDLE_SERVER_TRUSTED_PROXIES: 172.29.55.254
    group_add: ["${DOCKER_GID:?}"]
    volumes: ["spindle:/data", "/var/run/docker.sock:/var/run/docker.sock"]

  appview:
    <<: *skein
    command: [appview, server]
    environment:
      APPVIEW_HOSTNAME: ${APPVIEW_HOST:?}
      APPVIEW_TRUSTED_PROXIES: 172.29.55.254
    volumes: ["appview:/data"]

  caddy:
    image: caddy:2
    restart: unless-stopped
    environment:
      KNOT_HOST: ${KNOT_HOST:?}
      SPINDLE_HOST: ${SPINDLE_HOST:?}
      APPVIEW_HOST: ${APPVIEW_HOST:?}
      KNOT_UPSTREAM: knot:5555
      SPINDLE_UPSTREAM: spindle:6555
      APPVIEW_UPSTREAM: appview:3000
    networks:
      default: { ipv4_address: 172.29.55.254 }
    ports: ["80:80", "443:443"]
    volumes: ["./Caddyfile:/etc/caddy/Caddyfile:ro", "caddy:/data"]

networks:
  default:
    ipam:
      config: [{ subnet: 172.29.55.0/24 }]

volumes: { knot: {}, spindle: {}, appview: {}, caddy: {} }
