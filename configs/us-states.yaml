# Real house prices in the US states: monitor run --config configs/us-states.yaml
# No key is needed. If FRED_API_KEY is set, FRED's API is used in place of its CSV download.

series:
  # These two are only inputs, so they alert only when their data is late or looks wrong.
  - match: "hpi.*"
    title: "FHFA all-transactions house price index, *"
    frequency: quarterly
    source:
      url: https://www.fhfa.gov/hpi/download/quarterly_datasets/hpi_at_state.csv
      schedule: "23 */6 * * *"

  - name: cpi
    title: US consumer prices
    frequency: monthly
    source:
      fred: {id: CPIAUCSL, api_key: "${FRED_API_KEY:-}"}
      schedule: "23 */6 * * *"

  # hpi.ca gives real.ca, over the mean of each quarter's three months.
  - match: "real.*"
    title: "Real house prices, *"
    frequency: quarterly
    measures: price
    ratio: ["hpi.*", cpi]

groups:
  - name: states
    title: US states
    series: ["real.*"]
