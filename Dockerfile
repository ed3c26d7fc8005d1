FROM golang:1.26.8-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=devel
RUN deploy/dist.sh "$VERSION" "linux/$(go env GOARCH)" \
 && mkdir /release \
 && tar -xzf dist/*.tar.gz -C /release --strip-components=1

# The image has Postgres's binaries, so it also runs with no outside server.
FROM debian:bookworm-slim
RUN mkdir -p /etc/postgresql-common/createcluster.d \
 && echo 'create_main_cluster = false' >/etc/postgresql-common/createcluster.d/none.conf \
 && apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ca-certificates curl postgresql-15 tini \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --home-dir /var/lib/cyclewatch --shell /usr/sbin/nologin cyclewatch \
 && install -d -o cyclewatch -g cyclewatch -m 700 /var/lib/cyclewatch
COPY --from=build /release/monitor /usr/local/bin/
COPY --from=build /release/LICENSE /release/THIRD-PARTY-LICENSES /usr/share/doc/cyclewatch/
COPY --from=build /release/configs /usr/share/cyclewatch/configs

USER 10001:10001
ENV MONITOR_DATA_DIR=/var/lib/cyclewatch MONITOR_LISTEN=0.0.0.0:8080
VOLUME /var/lib/cyclewatch
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["curl", "-fsS", "http://127.0.0.1:8080/readyz"]
# tini reaps the processes that a crashed Postgres leaves behind.
ENTRYPOINT ["tini", "--", "monitor"]
CMD ["run"]
