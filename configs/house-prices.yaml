# House prices from the BIS and FRED: monitor run --config configs/house-prices.yaml
# No key is needed. If FRED_API_KEY is set, FRED's API is used in place of its CSV download.

series:
  # BIS selected residential property prices: quarterly, nominal (N), as an index (628).
  - &bis
    name: hpi.us
    title: United States house prices (BIS)
    frequency: quarterly
    measures: price
    source:
      sdmx: {provider: bis, flow: WS_SPP, key: Q.US.N.628}
      schedule: "17 */6 * * *"

  - <<: *bis
    name: hpi.uk
    title: United Kingdom house prices (BIS)
    source:
      sdmx: {provider: bis, flow: WS_SPP, key: Q.GB.N.628}
      schedule: "17 */6 * * *"

  - <<: *bis
    name: hpi.ie
    title: Ireland house prices (BIS)
    source:
      sdmx: {provider: bis, flow: WS_SPP, key: Q.IE.N.628}
      schedule: "17 */6 * * *"

  - <<: *bis
    name: hpi.es
    title: Spain house prices (BIS)
    source:
      sdmx: {provider: bis, flow: WS_SPP, key: Q.ES.N.628}
      schedule: "17 */6 * * *"

  - name: hpi.us.fhfa
    title: FHFA all-transactions house price index, United States
    frequency: quarterly
    measures: price
    source:
      fred: {id: USSTHPI, api_key: "${FRED_API_KEY:-}"}
      schedule: "23 */6 * * *"

  - name: hpi.us.case-shiller
    title: Case-Shiller national home price index, United States
    frequency: monthly
    measures: price
    window: 240
    source:
      fred: {id: CSUSHPINSA, api_key: "${FRED_API_KEY:-}"}
      schedule: "23 */6 * * *"

# Alerts go to NATS, on monitor.alerts.<kind>.<series>. To add Slack, say:
# channels:
#   - name: research
#     slack: {url: "${SLACK_WEBHOOK_URL}"}
