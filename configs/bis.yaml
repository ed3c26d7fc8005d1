# Real house prices in every country that the BIS covers: monitor run --config configs/bis.yaml
# One request fetches them all, and no key is needed.

series:
  # Selected residential property prices: quarterly, every area, real (R), as an index (628).
  # The BIS deflates each by its own consumer prices. Its aggregates, such as the euro area (XM), come too.
  - match: "real.*"
    title: "Real house prices, *"
    frequency: quarterly
    measures: price
    source:
      sdmx: {provider: bis, flow: WS_SPP, key: Q..R.628}
      key: [REF_AREA]
      schedule: "17 */6 * * *"

groups:
  - name: countries
    title: BIS countries
    series: ["real.*"]
