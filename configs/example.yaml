# A starting point: monitor run --config configs/example.yaml
# Every key and default is in docs/configuration.md.

series:
  # Anything published to monitor.obs.hpi.<something> is a quarterly price index.
  - &house-prices
    match: "hpi.*"
    frequency: quarterly
    measures: price

  # A name wins over a pattern, and inherits nothing from it.
  - name: hpi.us
    title: United States house prices
    frequency: quarterly
    measures: price
    horizon: 12
    alerts:
      false_alarm_rate: 0.01

  # An anchor shares settings.
  - <<: *house-prices
    match: "rents.*"

  - name: unemployment.us
    title: United States unemployment rate
    frequency: monthly
    transform: diff
    window: 240
    stale_after: 60d

  - match: "variance.*"
    frequency: daily
    measures: variance
    window: 500
    schedule: "TZ=America/New_York 30 16 * * mon-fri"

channels:
  # Every alert, on monitor.alerts.<kind>.<series>.
  - name: nats
    nats: {}

  # - name: ops
  #   webhook:
  #     url: ${OPS_WEBHOOK_URL}
  #   min_severity: critical

http:
  listen: 127.0.0.1:8080
