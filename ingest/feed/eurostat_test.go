package feed

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
)

func soapFault(status int, reason string) http.HandlerFunc {
	return text(status, `<?xml version="1.0" encoding="UTF-8"?><S:Fault xmlns:S="http://schemas.xmlsoap.org/soap/envelope/">`+
		`<faultcode>100</faultcode><faultstring>`+reason+`</faultstring></S:Fault>`)
}

func soapEnvelope(body string) http.HandlerFunc {
	return text(http.StatusOK, `<?xml version="1.0" encoding="UTF-8" ?><env:Envelope xmlns:env="http://schemas.xmlsoap.org/soap/envelope/">`+
		`<env:Header/><env:Body>`+body+`</env:Body></env:Envelope>`)
}

func TestEurostatsReasons(t *testing.T) {
	t.Parallel()
	p := eurostat(t, soapFault(413, "EXTRACTION_TOO_BIG: change your filters"), sdmxCSV("NL,2,1.5,2024-Q1,"),
		soapFault(404, "NO_RESULTS: nothing matches"), soapFault(404, "ERR_NOT_FOUND_4: HPI (DATA_FLOW:ALL,1.0) is not available for dissemination."))
	p.SDMX.BaseURL += "/eurostat/api/dissemination/sdmx/2.1"
	p.fails(t, "HTTP 413 Request Entity Too Large: EXTRACTION_TOO_BIG: change your filters")
	p.gives(t, "2024-Q1=1.5")
	p.gives(t, "")
	if p.fails(t, "withdrawn"); !strings.Contains(p.err.Error(), "not available for dissemination") {
		t.Error(p.err)
	}
}

func TestEurostatsQueuedRequest(t *testing.T) {
	t.Parallel()
	queue := at(t, "/api/sdmx/2.1/data/hpi/Q.NL?format=SDMX-CSV",
		soapEnvelope(`<ns0:syncResponse xmlns:ns0="x"><processingTime>9</processingTime><queued><id>ab-12</id><status>SUBMITTED</status></queued></ns0:syncResponse>`))
	status := func(word string) http.HandlerFunc {
		return at(t, "/api/1.0/async/status/ab-12", soapEnvelope(fmt.Sprintf(
			`<ns0:asyncResponse xmlns:ns0="x" xmlns:ns1="y"><ns1:status><ns1:key>ab-12</ns1:key><ns1:status>%s</ns1:status></ns1:status></ns0:asyncResponse>`, word)))
	}
	p := eurostat(t, queue, status("PROCESSING"), status("AVAILABLE"), at(t, "/api/1.0/async/data/ab-12", sdmxCSV("NL,2,1.5,2024-Q1,")), queue, status("EXPIRED"))
	p.SDMX.BaseURL += "/api/sdmx/2.1"
	p.gives(t, "2024-Q1=1.5")
	p.fails(t, "narrow the key to fewer series (its status is EXPIRED)")
}
