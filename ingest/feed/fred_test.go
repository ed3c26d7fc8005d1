package feed

import (
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"regexp"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

func fredAPI(t *testing.T, answer http.HandlerFunc) *poller {
	return quarterly(Source{FRED: &FRED{ID: "GDP", APIKey: "SECRET", BaseURL: serve(t, answer)}})
}

// page takes rows like "realtime_start date value".
func page(count, offset int, rows ...string) http.HandlerFunc {
	for i, row := range rows {
		cells := strings.Fields(row)
		rows[i] = fmt.Sprintf(`{"realtime_start":%q,"realtime_end":"9999-12-31","date":%q,"value":%q}`, cells[0], cells[1], cells[2])
	}
	return text(http.StatusOK, fmt.Sprintf(`{"count":%d,"offset":%d,"observations":[%s]}`, count, offset, strings.Join(rows, ",")))
}

func at(t *testing.T, address string, answer http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if r.RequestURI != address {
			t.Errorf("asked for %s\nwant      %s", r.RequestURI, address)
		}
		answer(w, r)
	}
}

func TestFREDPagesAtItsPace(t *testing.T) {
	t.Parallel()
	const address = "/fred/series/observations?api_key=SECRET&file_type=json&limit=100000&offset=%d&series_id=GDP"
	p, start := fredAPI(t, inTurn(t,
		at(t, fmt.Sprintf(address, 0), page(3, 0, "2025-01-05 2024-01-01 1.125", "2025-01-05 2024-04-01 .")),
		at(t, fmt.Sprintf(address, 2), page(3, 2, "2025-01-05 2024-07-01 3.250")),
	)), time.Now()
	p.gives(t, "2024-Q1=1.125 2024-Q3=3.25")
	if took := time.Since(start); took < fredGap {
		t.Errorf("two requests went within %s", took)
	}
}

func TestFREDVintages(t *testing.T) {
	p := fredAPI(t, at(t,
		"/fred/series/observations?api_key=SECRET&file_type=json&limit=100000&offset=0&realtime_end=9999-12-31&realtime_start=1776-07-04&series_id=GDP",
		page(4, 0, "2024-04-25 2024-01-01 1", "2024-05-30 2024-01-01 2", "2024-07-25 2024-04-01 3", "2024-08-29 2024-04-01 .")))
	p.FRED.Vintages = true
	p.gives(t, "2024-Q1=1@2024-04-25 2024-Q1=2@2024-05-30 2024-Q2=3@2024-07-25 2024-Q2=none@2024-08-29")
}

func TestFREDKeylessInBothLayouts(t *testing.T) {
	for _, body := range []string{
		"DATE,UNRATE\n2025-09-01,4.5\n2025-10-01,.\n2025-11-01,4.75\n",
		"observation_date,UNRATE\n2025-09-01,4.5\n2025-10-01,\n2025-11-01,4.75\n",
	} {
		base := serve(t, at(t, "/graph/fredgraph.csv?id=UNRATE", text(http.StatusOK, body)))
		p := poller{Source: Source{FRED: &FRED{ID: "UNRATE", BaseURL: base}}, frequency: series.Monthly}
		p.gives(t, "2025-09=4.5 2025-11=4.75")
	}
}

func TestFREDFailures(t *testing.T) {
	t.Parallel()
	first := page(3, 0, "2025-01-05 2024-01-01 1")
	for want, answers := range map[string][]http.HandlerFunc{
		"HTTP 400 Bad Request: No such key: ***": {text(400, `{"error_code":400,"error_message":"No such key: SECRET"}`)},
		"HTTP 423 Locked: Try later":             {text(423, `<?xml version="1.0"?><error code="423" message="Try later"/>`)},
		"HTTP 404":                               {text(404, "")},
		"FRED GDP: Overloaded":                   {text(200, `{"error_code":500,"error_message":"Overloaded"}`)},
		"EOF":                                    {func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }},
		"not the API's JSON":                     {text(200, `{"count":1,"observations":[{"date":"2024-`)},
		"no observations from row 1":             {page(0, 0)},
		"no observations from row 2":             {first, text(204, "")},
		"HTTP 500":                               {first, text(500, "")},
		"do not fit":                             {first, first},
		"as when the series changes":             {first, page(2, 1, "2025-01-05 2024-04-01 2")},
		"more than 1000000":                      {page(maxObservations+1, 0, "2025-01-05 2024-01-01 1")},
		"the reply":                              {page(2, 0, "2025-01-05 2024-01-01 .", "2025-01-05 2024-04-01 .")},
	} {
		t.Run(want, func(t *testing.T) { fredAPI(t, inTurn(t, answers...)).fails(t, want) })
	}
}

func TestRetryAfterHoldsEveryFeedOfTheHost(t *testing.T) {
	p := fredAPI(t, inTurn(t, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Retry-After", "600")
		w.WriteHeader(http.StatusTooManyRequests)
	}))
	if p.fails(t, "HTTP 429"); RetryAfter(p.err) != 10*time.Minute {
		t.Errorf("RetryAfter = %s", RetryAfter(p.err))
	}
	p.FRED.ID = "UNRATE"
	if p.fails(t, "asked for a pause"); RetryAfter(p.err) <= 0 {
		t.Error("the second feed was not told how long to wait")
	}
}

func TestRecordedFREDRevision(t *testing.T) {
	t.Parallel()
	p := fredAPI(t, inTurn(t, recorded(t, "fred-api-october.json"), recorded(t, "fred-api-december.json")))
	october, december := p.succeeds(t), p.succeeds(t)
	if changes := Changes(october, december); len(october) != 311 || len(changes) != 1 || series.Quarterly.Format(changes[0].Period) != "2024-Q3" {
		t.Errorf("%d observations, then changes %v", len(october), changes)
	}
}

// The counts and sums are those of downloads-expected.csv.
func TestRecordedReplies(t *testing.T) {
	fred := func(f FRED) func(string) Source {
		return func(base string) Source { f.BaseURL = base; return Source{FRED: &f} }
	}
	sdmx := func(provider, area string) func(string) Source {
		return func(base string) Source {
			s := Source{SDMX: &SDMX{provider, "A,B,1.0", "K", base}}
			s.Where = map[string]string{"REF_AREA": area}
			return s
		}
	}
	file := func(column string, where map[string]string) func(string) Source {
		return func(base string) (s Source) { s.URL, s.Column, s.Where = base, column, where; return s }
	}
	for name, test := range map[string]struct {
		source    func(base string) Source
		frequency series.Frequency
		count     int
		sum       float64
	}{
		"fred-api-vintages.json": {fred(FRED{ID: "GDP", APIKey: "k3y", Vintages: true}), series.Quarterly, 287, 1702367.036},
		"fred-old.csv":           {fred(FRED{ID: "VIXCLS"}), series.Daily, 8013, 156074.61},
		"fred-new.csv":           {fred(FRED{ID: "VIXCLS"}), series.Daily, 9145, 177850.65},
		"bis-sdmx.csv":           {sdmx("bis", "AU"), series.Daily, 2, 8.7},
		"ecb-sdmx.csv":           {sdmx("ecb", "DE"), series.Monthly, 2, 2080324.12},
		"oecd-sdmx.csv":          {sdmx("oecd", "GBR"), series.Quarterly, 16, 2136.823},
		"cboe-vix.csv":           {file("CLOSE", nil), series.Daily, 5863, 119395.42},
		"fhfa-master.csv":        {file("index_nsa", map[string]string{"place_id": "DV_ENC"}), series.Monthly, 368, 61897.19},
	} {
		t.Run(name, func(t *testing.T) {
			p := poller{Source: test.source(serve(t, recorded(t, name))), frequency: test.frequency}
			fetched := p.succeeds(t)
			stored := Changes(nil, fetched)
			current, sum := series.Series{Observations: stored}.Current().Observations, 0.0
			for _, o := range current {
				sum += o.Value
			}
			if len(current) != test.count || math.Abs(sum-test.sum) > 1e-4 || len(Changes(stored, fetched)) > 0 {
				t.Errorf("%d observations that sum to %f; %d would be sent again", len(current), sum, len(Changes(stored, fetched)))
			}
		})
	}
}

// strictFRED is the API for a daily series with a vintage each day, in which day i
// is released on day i+1 with the value i. Day 0 is revised on day 3000, and day 1
// is withdrawn on day 1901, the first of the second span that is asked for.
func strictFRED(days int, requests *atomic.Int64) http.HandlerFunc {
	day := func(i int) string { return time.Date(2010, 1, 1+i, 0, 0, 0, 0, time.UTC).Format(time.DateOnly) }
	rows := []fredRow{{day(1), day(2999), day(0), "0"}, {day(3000), allTime.end, day(0), "0.5"}, {day(2), day(1900), day(1), "1"}}
	for i := 2; i < days; i++ {
		rows = append(rows, fredRow{day(i + 1), allTime.end, day(i), fmt.Sprint(i)})
	}
	return func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		q := r.URL.Query()
		start, end := q.Get("realtime_start"), q.Get("realtime_end")
		limit, _ := strconv.Atoi(q.Get("limit"))
		var reply fredPage
		for i := 1; i <= days; i++ {
			if start <= day(i) && day(i) <= end {
				reply.VintageDates = append(reply.VintageDates, day(i))
			}
		}
		switch n := len(reply.VintageDates); {
		case r.URL.Path == "/fred/series/vintagedates" && limit <= 10_000:
		case r.URL.Path != "/fred/series/observations" || start > end || limit > 100_000:
			w.WriteHeader(http.StatusBadRequest)
		case n > 2000:
			w.WriteHeader(http.StatusBadRequest)
			reply = fredPage{Error: fmt.Sprintf("Bad Request.  There are %d vintage dates in the specified real-time period.", n)}
		default:
			reply.VintageDates = nil
			for _, row := range rows {
				row.RealtimeStart, row.RealtimeEnd = max(row.RealtimeStart, start), min(row.RealtimeEnd, end)
				if row.RealtimeStart <= row.RealtimeEnd && row.Date >= q.Get("observation_start") {
					reply.Rows = append(reply.Rows, row)
				}
			}
		}
		reply.Count = reply.size()
		_ = json.NewEncoder(w).Encode(reply)
	}
}

func TestFREDWithMoreVintagesThanOneRequestMayHave(t *testing.T) {
	t.Parallel()
	const days = 4100
	var requests atomic.Int64
	p := fredAPI(t, strictFRED(days, &requests))
	p.FRED.Vintages, p.frequency = true, series.Daily
	// The first poll is refused once. Then there is the list of dates, and three spans.
	for _, want := range []int64{5, 4} {
		got := p.succeeds(t)
		if n := requests.Swap(0); len(got) != days+2 || n != want {
			t.Fatalf("%d vintages in %d requests, want %d in %d", len(got), n, days+2, want)
		}
		const first = "2010-01-01=0@2010-01-02 2010-01-01=0.5@2018-03-20 2010-01-02=1@2010-01-03 2010-01-02=none@2015-03-17"
		if spell(series.Daily, got[:4]) != first {
			t.Errorf("got %s", spell(series.Daily, got[:4]))
		}
		for _, o := range got[4:] {
			if !o.KnownAt.Equal(o.Period.AddDate(0, 0, 1)) {
				t.Fatalf("a clipped date was taken for a release: %v", o)
			}
		}
	}
	p.From = "2021-03-23" // Which leaves the first two spans empty.
	p.gives(t, "2021-03-23=4099@2021-03-24")
}

func TestFREDIsSentTheFirstPeriod(t *testing.T) {
	t.Parallel()
	p := fredAPI(t, inTurn(t,
		at(t, "/fred/series/observations?api_key=SECRET&file_type=json&limit=100000&observation_start=2024-04-01&offset=0&series_id=GDP",
			page(1, 0, "2025-01-05 2024-04-01 2")),
		at(t, "/graph/fredgraph.csv?cosd=2024-04-01&id=GDP", text(http.StatusOK, "DATE,GDP\n2024-04-01,2\n"))))
	p.From = "2024-05"
	p.gives(t, "2024-Q2=2")
	p.FRED.APIKey = ""
	p.gives(t, "2024-Q2=2")
}

func TestUserAgent(t *testing.T) {
	var agent atomic.Value
	p := quarterly(Source{URL: serve(t, func(w http.ResponseWriter, r *http.Request) {
		agent.Store(r.UserAgent())
		text(http.StatusOK, twoQuarters)(w, r)
	})})
	sends := func(pattern string) {
		t.Helper()
		if p.gives(t, twoQuartersRead); !regexp.MustCompile(pattern).MatchString(fmt.Sprint(agent.Load())) {
			t.Errorf("sent %q, want %s", agent.Load(), pattern)
		}
	}
	t.Setenv("MONITOR_USER_AGENT", "")
	sends(`^cyclewatch/\d\S* \(\+https://\S+\)$`)
	t.Setenv("MONITOR_USER_AGENT", "ours/1")
	sends(`^ours/1$`)
	p.Headers = map[string]string{"user-agent": "own/2"}
	sends(`^own/2$`)
}
