# Implied and realized volatility: monitor run --config configs/volatility.yaml
# No key is needed. If FRED_API_KEY is set, FRED's API is used in place of its CSV download.

series:
  - name: vix
    title: Cboe Volatility Index, daily close
    frequency: daily
    measures: volatility
    window: 500
    source:
      fred: {id: VIXCLS, api_key: "${FRED_API_KEY:-}"}
      schedule: "TZ=America/New_York 15 10,19 * * mon-fri"

  # Publish prices to monitor.obs.ticks.<symbol>, one at a time or as an array:
  #   {"period": "2024-03-01T14:30:00Z", "value": 509.12}
  # Each finished trading day becomes one value, and a window is 250 of those.
  - match: "ticks.*"
    frequency: intraday
    transform: realized_variance,log
    zone: America/New_York
    session: "09:30-16:00"
    grid: 5m
    window: 250

  # Or have files of prices dropped into a directory:
  # - name: ticks.spy
  #   frequency: intraday
  #   transform: realized_variance,log
  #   zone: America/New_York
  #   session: "09:30-16:00"
  #   source: {directory: /srv/ticks/spy, pattern: "*.csv", column: close}
