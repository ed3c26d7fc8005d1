package web_test

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// crowdedStore fills a database from testdata/crowd.sql.
func crowdedStore(tb testing.TB, series, windows, long int) *store.Store {
	db := openStore(tb, testbed.Database(tb))
	script, err := os.ReadFile("testdata/crowd.sql")
	must(tb, err)
	sizes := strings.NewReplacer(":series", strconv.Itoa(series), ":windows", strconv.Itoa(windows), ":long", strconv.Itoa(long))
	must(tb, db.Query(tb.Context(), sizes.Replace(string(script)), true, func(store.Answer) error { return nil }))
	return db
}

// BenchmarkPages times whole replies over HTTP, with 10,000 series and over 5
// million results. Loading them takes a minute or two and over 2 GB of disk.
func BenchmarkPages(b *testing.B) {
	url := serveOnly(b, crowdedStore(b, 10_000, 25, 500))
	for _, page := range []struct{ name, path, says string }{
		{"overview", "/", "1 to 50 of 10,000"},
		{"overview_last_page", "/?page=200", "9,951 to 10,000"},
		{"overview_search", "/?q=region+77", "s.00077"},
		{"overview_broad_search", "/?q=house+prices+region", "1 to 50 of 10,000"},
		{"series_25_windows", "/series/s.00002", `data-kind="evidence"`},
		{"series_500_windows", "/series/s.00001", `data-kind="evidence"`},
		{"api_history_500_windows", "/api/v1/series/s.00001/results?test=asymmetry&limit=1000", "2020-01-01"},
		{"api_accuracy_500_windows", "/api/v1/series/s.00001/accuracy", "combined"},
		{"alerts", "/alerts", "A sentence."},
	} {
		b.Run(page.name, func(b *testing.B) {
			for b.Loop() {
				wantPage(b, url+page.path, 200, page.says)
			}
		})
	}
}
