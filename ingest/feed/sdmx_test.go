package feed

import (
	"net/http"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/series"
)

func TestSDMXAddresses(t *testing.T) {
	for want, x := range map[string]SDMX{
		"https://stats.bis.org/api/v2/data/dataflow/BIS/WS_SPP/1.0/Q.US.N.628?format=csv":                          {Provider: "bis", Flow: "WS_SPP", Key: "Q.US.N.628"},
		"https://stats.bis.org/api/v2/data/dataflow/BIS/WS_TC/2.0/Q.US?format=csv":                                 {Provider: "bis", Flow: "BIS,WS_TC,2.0", Key: "Q.US"},
		"https://data-api.ecb.europa.eu/service/data/EXR/D.USD.EUR.SP00.A?format=csvdata":                          {Provider: "ecb", Flow: "EXR", Key: "D.USD.EUR.SP00.A"},
		"https://sdmx.oecd.org/public/rest/data/OECD.ECO.MPD,DSD_A@DF_B,/GBR.Q.HPI.?format=csvfile":                {Provider: "oecd", Flow: "OECD.ECO.MPD,DSD_A@DF_B,", Key: "GBR.Q.HPI."},
		"https://ec.europa.eu/eurostat/api/dissemination/sdmx/2.1/data/prc_hpi_q/Q.TOTAL.I15_Q.NL?format=SDMX-CSV": {Provider: "eurostat", Flow: "prc_hpi_q", Key: "Q.TOTAL.I15_Q.NL"},
	} {
		if got := x.address(); got != want || len(x.problems()) > 0 {
			t.Errorf("got %s, want %s; problems %v", got, want, x.problems())
		}
	}
}

func eurostat(t *testing.T, answers ...http.HandlerFunc) *poller {
	return quarterly(Source{SDMX: &SDMX{Provider: "eurostat", Flow: "hpi", Key: "Q.NL", BaseURL: serve(t, inTurn(t, answers...))}})
}

func sdmxCSV(rows ...string) http.HandlerFunc {
	const start = "ESTAT:HPI(1.0),04/07/25 11:00:00,"
	return text(http.StatusOK, "DATAFLOW,LAST UPDATE,geo,DECIMALS,OBS_VALUE,TIME_PERIOD,OBS_FLAG\r\n"+start+strings.Join(rows, "\r\n"+start)+"\r\n")
}

func TestSDMXColumnsAndPeriods(t *testing.T) {
	for period, want := range map[string]string{"2012-Q1": "2012-Q1", "2001M1": "2001-01", "2020-S1": "2020-S1", "2020-W05": "2020-W05", "2020": "2020"} {
		p := eurostat(t, at(t, "/data/hpi/Q.NL?format=SDMX-CSV", sdmxCSV("NL,2,7.5,"+period+",p")))
		_, p.frequency, _ = series.ParsePeriod(period)
		p.gives(t, want+"=7.5")
	}
}

func TestSDMXKeyWithSeveralSeries(t *testing.T) {
	t.Parallel()
	both := sdmxCSV("NL,2,1.5,2024-Q1,", "BE,2,2.5,2024-Q1,")
	p := eurostat(t, both, both)
	if p.fails(t, "where: {"); strings.Contains(p.err.Error(), "--all") {
		t.Errorf("%q offers an option that a source lacks", p.err)
	}
	p.Where = map[string]string{"geo": "BE"}
	p.gives(t, "2024-Q1=2.5")
}

func TestSDMXNotFoundIsAnErrorOnlyForAKeyWithoutData(t *testing.T) {
	t.Parallel()
	missing := text(http.StatusNotFound, `<m:Error xmlns:m="m" xmlns:c="c"><m:ErrorMessage code="100"><c:Text>No results</c:Text></m:ErrorMessage></m:Error>`)
	p := eurostat(t, missing, sdmxCSV("NL,2,1.5,2024-Q1,"), missing, missing)
	p.fails(t, "check flow and key: HTTP 404 Not Found: No results")
	p.gives(t, "2024-Q1=1.5")
	p.gives(t, "")
	p.SDMX.Key = "Q.XX"
	p.fails(t, "never given data")
}
