# What monitor demo runs. The series are the real ones in internal/sample/data.
series:
  - &texas
    name: hpi.tx.austin
    title: Austin median house price
    frequency: monthly
    transform: yoy
    window: 100
    backfill: 60
    schedule: "@every 1s"
    stale_after: off # The data ends years ago.
  - <<: *texas
    name: hpi.tx.dallas
    title: Dallas median house price
  - <<: *texas
    name: hpi.tx.houston
    title: Houston median house price
  - <<: *texas
    name: hpi.tx.san_antonio
    title: San Antonio median house price
  - <<: *texas
    name: housing.starts
    title: US housing starts
    window: 240
  - <<: *texas
    name: unemployment
    title: US unemployment rate
    transform: seasonal_diff
    window: 240
  - name: volatility.dow
    title: Dow Jones weekly volatility, 1980s
    frequency: daily
    transform: weekly_volatility,log
    window: 250
    backfill: 120
    schedule: "@every 1s"
    stale_after: off
