# Postgres, NATS and the monitor. There are no default passwords: docs/operations.md
# has the one line that writes them to .env.
name: cyclewatch

services:
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: monitor
      POSTGRES_DB: monitor
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env; see docs/operations.md}
    shm_size: 256mb
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the image's first start runs a passing server on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=monitor]
      interval: 5s
      timeout: 5s
      start_period: 60s

  nats:
    image: nats:2.15-alpine
    restart: unless-stopped
    command: [nats-server, --config, /etc/nats/cyclewatch.conf]
    environment:
      # The inner quotes keep NATS from reading a token that starts with digits as a number.
      NATS_TOKEN: '"${NATS_TOKEN:?set it in .env; see docs/operations.md}"'
      NATS_STORE: /data
    ports:
      - 127.0.0.1:4222:4222
    volumes:
      - ./deploy/nats.conf:/etc/nats/cyclewatch.conf:ro
      - nats:/data
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8222/healthz"]
      interval: 5s
      timeout: 5s
      start_period: 60s

  monitor:
    build: .
    restart: unless-stopped
    command: [run]
    depends_on:
      postgres: {condition: service_healthy}
      nats: {condition: service_healthy}
    # For the ${...} references in the configuration.
    env_file:
      - {path: .env, required: false}
    environment:
      MONITOR_CONFIG: /etc/cyclewatch/${CONFIG_NAME:-example.yaml}
      MONITOR_LISTEN: 0.0.0.0:8080
      MONITOR_HTTP_TOKEN: ${MONITOR_HTTP_TOKEN:?set it in .env; see docs/operations.md}
      MONITOR_NATS_URL: nats://${NATS_TOKEN}@nats:4222
      MONITOR_POSTGRES_URL: postgres://monitor@postgres:5432/monitor?sslmode=disable
      PGPASSWORD: ${POSTGRES_PASSWORD}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      # The directory, not the file, so that a reload sees what an editor saved.
      - ./configs:/etc/cyclewatch:ro
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 1m
    healthcheck:
      test: [CMD, curl, -fsS, "http://127.0.0.1:8080/readyz"]
      interval: 10s
      timeout: 5s
      start_period: 60s

volumes:
  postgres:
  nats:
