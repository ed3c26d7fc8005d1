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
func crowdedStore(tb testing.TB, series, windows, long, before int) *store.Store {
	return storeFrom(tb, "testdata/crowd.sql",
		":series", strconv.Itoa(series), ":windows", strconv.Itoa(windows), ":long", strconv.Itoa(long), ":before", strconv.Itoa(before))
}

// marketStore fills a database from testdata/market.sql.
func marketStore(tb testing.TB, members, months int) *store.Store {
	return storeFrom(tb, "testdata/market.sql", ":members", strconv.Itoa(members), ":months", strconv.Itoa(months))
}

func storeFrom(tb testing.TB, path string, sizes ...string) *store.Store {
	db := openStore(tb, testbed.Database(tb))
	script, err := os.ReadFile(path)
	must(tb, err)
	must(tb, db.Query(tb.Context(), strings.NewReplacer(sizes...).Replace(string(script)), true, func(store.Answer) error { return nil }))
	return db
}

// BenchmarkPages times whole replies over HTTP, with 10,000 series and over 5
// million results. Loading them takes a minute or two and over 2 GB of disk.
func BenchmarkPages(b *testing.B) {
	timePages(b, serveOnly(b, crowdedStore(b, 10_000, 25, 500, 119)), []timedPage{
		{"overview", "/", "1 to 50 of 10,000"},
		{"overview_last_page", "/?page=200", "9,951 to 10,000"},
		{"overview_search", "/?q=region+77", "s.000077"},
		{"overview_broad_search", "/?q=house+prices+region", "1 to 50 of 10,000"},
		{"series_25_windows", "/series/s.000002", `data-kind="evidence"`},
		{"series_500_windows", "/series/s.000001", `data-kind="evidence"`},
		{"api_history_500_windows", "/api/v1/series/s.000001/results?test=asymmetry&limit=1000", "2020-01-01"},
		{"api_accuracy_500_windows", "/api/v1/series/s.000001/accuracy", "combined"},
		{"alerts", "/alerts", "A sentence."},
	})
}

// BenchmarkOverview times whole replies over HTTP with 100,000 series, each with 13 values and one window.
func BenchmarkOverview(b *testing.B) {
	timePages(b, serveOnly(b, crowdedStore(b, 100_000, 1, 1, 11)), []timedPage{
		{"first_page", "/", "1 to 50 of 100,000"},
		{"last_page", "/?page=2000", "99,951 to 100,000"},
		{"one_state", "/?state=quiet", "1 to 50 of 80,000"},
		{"search", "/?q=region+77777", "s.077777"},
		{"broad_search", "/?q=house+prices+region", "1 to 50 of 100,000"},
	})
}

// BenchmarkGroupPage times the page of a group with 900 members and 40 years of monthly phases.
func BenchmarkGroupPage(b *testing.B) {
	timePages(b, serveOnly(b, marketStore(b, 900, 480)), []timedPage{{"900_members", "/series/group.market", "900 series"}})
}

type timedPage struct{ name, path, says string }

func timePages(b *testing.B, url string, pages []timedPage) {
	for _, page := range pages {
		b.Run(page.name, func(b *testing.B) {
			for b.Loop() {
				wantPage(b, url+page.path, 200, page.says)
			}
		})
	}
}
