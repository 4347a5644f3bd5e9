# One image for the knot, the spindle and the appview. From the repository's root:
#   docker build --file deploy/Dockerfile --tag skein .
ARG BASE=node:24-bookworm-slim

FROM ${BASE} AS build
WORKDIR /source
COPY . .
RUN npm pack --silent --pack-destination /tmp \
 && npm install --prefix /opt/package --omit=optional --no-audit --no-fund /tmp/skein-*.tgz

FROM ${BASE}
RUN apt-get update \
 && apt-get install --yes --no-install-recommends ca-certificates git openssh-client \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --system --uid 2555 --home-dir /data skein \
 && install -d -m 700 -o skein /data
COPY --from=build /opt/package /opt/package
ENV PATH=/opt/package/node_modules/.bin:$PATH \
    KNOT_SERVER_DB_PATH=/data/knot.db \
    KNOT_REPO_SCAN_PATH=/data/repos \
    KNOT_SERVER_SSH_LISTEN_ADDR=0.0.0.0:2222 \
    SPINDLE_SERVER_DB_PATH=/data/spindle.db \
    SPINDLE_SERVER_LOG_DIR=/data/logs \
    APPVIEW_DB_PATH=/data/appview.db
USER skein
WORKDIR /data
VOLUME /data
ENTRYPOINT []
CMD ["knot", "server"]
