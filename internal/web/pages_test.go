package web_test

import (
	"encoding/csv"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/internal/web"
)

// The series -saw has 130 months from January 2000, so it ends in 2010-10.
func (m monitor) testWindows(t *testing.T) {
	for window, says := range map[string][]string{
		"":           {`value="2010-10"`, "2000-11 to 2010-10", "falls faster than it rises"},
		"2010-09":    {`value="2010-09"`, "2000-10 to 2010-09", "This is the past window", "?window=2010-08", "?window=2010-10"},
		"2010-Q3":    {`value="2010-09"`},
		"2010-09-15": {`value="2010-09"`},
		"1990":       {"The earliest window evaluated ends in 2010-0"},
		"2030":       {`value="2010-10"`, "No window ends in 2030"},
		"soon":       {`value="2010-10"`, "is not a period"},
	} {
		wantPage(t, m.url+"/series/-saw?window="+window, 200, says...)
	}
	wantPage(t, m.url+"/series/short?window=2000", 200, `"lead">The series is not being watched: only 3`, "[1.25,-2.5,3]", ">1.25<")
	wantPage(t, m.url+"/?state=unwatched", 200, `"error">The series is not being watched: only 3`)
	wantPage(t, m.url+"/series/empty", 200, "No data has arrived")
	wantPage(t, m.url+"/series/%00%ff", 404, "There is no series named")
}

func (m monitor) testDownloads(t *testing.T) {
	for _, file := range []string{"observations", "transformed", "results", "forecasts", "alerts"} {
		a := wantPage(t, m.url+"/series/-saw/"+file+".csv", 200, "series,")
		rows, err := csv.NewReader(strings.NewReader(a.body)).ReadAll()
		if err != nil || len(rows) < 2 || rows[1][0] != "'-saw" || a.header.Get("Content-Disposition") != "attachment; filename=-saw-"+file+".csv" {
			t.Errorf("%s (%v): %v %.300s", file, err, a.header, a.body)
		}
	}
	wantPage(t, m.url+"/series/-saw/forecasts.csv", 200, "upper_95,actual,level_mean,level_median,")
	wantPage(t, m.url+"/series/housing.starts/phases.csv", 200, "series,period,phase,since,depth,confirmed,level\n", "\nhousing.starts,2008-12,downturn,2006-", ",true,560\n")
	wantPage(t, m.url+"/series/short/observations.csv", 200, "\nshort,2000-01,1.25,", "\nshort,2000-02,-2.5,")
	wantPage(t, m.url+"/series/short/revisions.csv", 200, "\nshort,2000-01,1,1.25,")
	wantPage(t, m.url+"/series/short/secrets.csv", 404, "no such download")
	wantPage(t, m.url+"/series/unheard.of/results.csv", 404, "no series named")
}

// serveOnly serves a database with no service behind it.
func serveOnly(tb testing.TB, db *store.Store) string {
	server := httptest.NewServer(web.NewHandler(web.Options{
		Config: web.DefaultConfig(), Store: db, Ready: db.Ping, Log: slog.New(slog.DiscardHandler),
		Observations: http.NotFoundHandler(), Metrics: http.NotFoundHandler(),
	}))
	tb.Cleanup(server.Close)
	return server.URL
}

func TestEmptyThenDownThenBack(t *testing.T) {
	t.Parallel()
	postgres := testbed.NewPostgres(t)
	url := serveOnly(t, openStore(t, postgres.URL))
	wantPage(t, url, 200, "No series yet", "monitor import")
	wantPage(t, url+"/?q=rent", 200, "has “rent” in its name or title")
	wantPage(t, url+"/alerts", 200, "No alert is firing", "Nothing has been sent", "Nothing is silenced", "No message has been rejected")

	postgres.Stop()
	for _, path := range []string{"/", "/alerts", "/series/x", "/series/x/results.csv", "/api/v1/series"} {
		if a := wantPage(t, url+path, 503, "The database did not answer"); strings.Contains(a.body, "user=") {
			t.Errorf("%s shows how the database is reached: %s", path, a.body)
		}
	}
	wantPage(t, url+"/readyz", 503, "not ready")
	wantPage(t, url+"/healthz", 200, "ok")

	postgres.Start()
	wantPage(t, url, 200, "No series yet")
	wantPage(t, url+"/readyz", 200, "ready")
}

func TestTheOverviewPages(t *testing.T) {
	t.Parallel()
	url := serveOnly(t, crowdedStore(t, 120, 1, 3, 12))
	first := wantPage(t, url, 200, "1 to 50 of 120", "All 120", "Critical 6", `href="/?page=2"`,
		">Downturn<", ">since 2019-03<", ">4.2% below the peak<", "<b>100.0</b><small>−10.7% on the year")
	if critical, quiet := strings.Index(first.body, "/series/s.000120"), strings.Index(first.body, "/series/s.000002"); critical < 0 || quiet < critical {
		t.Errorf("a critical series is at %d and a quiet one at %d", critical, quiet)
	}
	if last := wantPage(t, url+"/?page=3", 200, "101 to 120 of 120"); strings.Contains(last.body, "page=4") {
		t.Error("the last page links to another")
	}
	wantPage(t, url+"/?page=4", 200, "The list ends before page 4")
	wantPage(t, url+"/?state=critical&q=region+12", 200, "1 to 1 of 1")
	wantPage(t, url+"/alerts?view=history", 200, "page=2")
}
