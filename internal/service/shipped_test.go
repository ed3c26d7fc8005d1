package service

import (
	"os"
	"strings"
	"testing"
)

// The replies are invented, in the layouts that the publishers use.
func TestTheShippedMarketConfigsGiveRealPrices(t *testing.T) {
	t.Parallel()
	const bis = "FREQ,REF_AREA,VALUE,UNIT_MEASURE,UNIT_MULT,TITLE_TS,TIME_PERIOD,OBS_VALUE,OBS_STATUS\n" +
		"Q,US,R,628,0,,2020-Q1,3,A\nQ,US,R,628,0,,2020-Q2,4,A\nQ,GB,R,628,0,,2020-Q1,5,A\nQ,GB,R,628,0,,2020-Q2,6,A\n"
	const states = "AK,2019,3,10.5\nAK,2019,4,11.5\nAK,2020,1,12.5\nAK,2020,2,16\nAL,2019,3,20.5\nAL,2019,4,21.5\nAL,2020,1,22.5\nAL,2020,2,24\n"
	const cpi = "observation_date,CPIAUCSL\n2020-04-01,1\n2020-05-01,2\n2020-06-01,3\n"
	for file, want := range map[string]string{
		"bis.yaml":       "real.gb|Real house prices, GB|6\nreal.us|Real house prices, US|4",
		"us-states.yaml": "real.ak|Real house prices, AK|8\nreal.al|Real house prices, AL|12",
	} {
		t.Run(file, func(t *testing.T) {
			r := newRig(t)
			text, err := os.ReadFile("../../configs/" + file)
			r.must(err)
			serve := func(body string) string { return serveText(t, func(string) (int, string) { return 200, body }) }
			local := strings.NewReplacer("provider: bis", "provider: bis, base_url: '"+serve(bis)+"'", `api_key: "${FRED_API_KEY:-}"`, "base_url: '"+serve(cpi)+"'",
				"https://www.fhfa.gov", serve(states)).Replace(string(text))
			for _, e := range r.parse(local).Series {
				if s := e.Source; s != nil && !strings.Contains(s.String()+s.URL, "127.0.0.1") &&
					(s.SDMX == nil || s.SDMX.BaseURL == "") && (s.FRED == nil || s.FRED.BaseURL == "") {
					t.Fatalf("%s would be fetched from its publisher", e.Name+e.Match)
				}
			}
			r.start(local)
			r.SQL.Await(`SELECT series, title, value FROM monitor.observations JOIN monitor.series USING (series)
				WHERE series LIKE 'real.%' AND period = '2020-04-01' ORDER BY 1`, want)
		})
	}
}
