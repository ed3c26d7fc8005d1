# What monitor demo runs. The series are the real ones in internal/sample/data.
groups:
  - {name: texas, title: Texas real house prices, series: ["real.tx.*"], schedule: "@every 1s"}
series:
  - &monthly
    name: cpi
    title: US consumer prices
    frequency: monthly
    backfill: 60
    schedule: "@every 1s"
    stale_after: off # The data ends years ago.
  - {<<: *monthly, name: hpi.tx.austin, title: Austin median house price}
  - {<<: *monthly, name: hpi.tx.dallas, title: Dallas median house price}
  - {<<: *monthly, name: hpi.tx.houston, title: Houston median house price}
  - {<<: *monthly, name: hpi.tx.san_antonio, title: San Antonio median house price}
  - &real # Over an index of 100 in 1982 to 1984, these are in hundreds of that time's dollars.
    <<: *monthly
    name: real.tx.austin
    title: Austin real house prices
    ratio: [hpi.tx.austin, cpi]
    measures: price
    window: 60
  - {<<: *real, name: real.tx.dallas, title: Dallas real house prices, ratio: [hpi.tx.dallas, cpi]}
  - {<<: *real, name: real.tx.houston, title: Houston real house prices, ratio: [hpi.tx.houston, cpi]}
  - {<<: *real, name: real.tx.san_antonio, title: San Antonio real house prices, ratio: [hpi.tx.san_antonio, cpi]}
  - {<<: *monthly, name: housing.starts, title: US housing starts, transform: yoy, window: 240}
  - {<<: *monthly, name: unemployment, title: US unemployment rate, transform: seasonal_diff, window: 240}
  - <<: *monthly
    name: volatility.dow
    title: Dow Jones volatility
    frequency: daily
    transform: weekly_volatility,log
    window: 250
