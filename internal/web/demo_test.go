package web_test

import (
	"context"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/demo"
	"github.com/cyclewatch/cyclewatch/internal/service"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/internal/web"
	"github.com/cyclewatch/cyclewatch/series"
)

const (
	token = "a-token-for-the-tests"
	// markup would show as an element with the id "injected" if it were not escaped.
	markup = `</script></title><b id="injected">'bold' & "co"</b>`
	// patience is generous, as the machine may be busy.
	patience = 5 * time.Minute
)

// troubles continues the demo's list of series: a simulated one that raises alerts, whose
// name a spreadsheet would take for a formula, one that is too short, and one with no data.
const troubles = `
  - &entry {name: -saw, title: %q, frequency: monthly, window: 120, schedule: "@every 1s", stale_after: off}
  - {<<: *entry, name: short, title: Too short}
  - {<<: *entry, name: empty, title: No data}
channels:
  - {name: broken, webhook: {url: %q}}
http: {listen: "127.0.0.1:0", token: %s}
`

// monitor is the whole service, running on the demo's data.
type monitor struct {
	url string
	db  *store.Store
	js  jetstream.JetStream
}

func TestOnTheDemo(t *testing.T) {
	t.Parallel()
	m := startDemo(t)
	t.Run("the API keeps to its description", m.testOpenAPI)
	t.Run("paging", m.testPaging)
	t.Run("choosing a window", m.testWindows)
	t.Run("downloads", m.testDownloads)
	t.Run("in a browser", m.testInBrowser)
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func openStore(tb testing.TB, url string) *store.Store {
	tb.Helper()
	db, err := store.Open(tb.Context(), url, 0)
	must(tb, err)
	tb.Cleanup(db.Close)
	return db
}

func demoConfig(t *testing.T) *config.Config {
	hook := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { http.Error(w, markup, http.StatusBadGateway) }))
	t.Cleanup(hook.Close)
	bundled, err := os.ReadFile("../demo/demo.yaml")
	must(t, err)
	c, err := config.Parse("test.yaml", fmt.Appendf(bundled, troubles, markup, hook.URL, token))
	must(t, err)
	for i := range c.Series {
		c.Series[i].Backfill, c.Series[i].Replicates, c.Series[i].Paths = 3, 99, 200
	}
	return c
}

func startDemo(t *testing.T) monitor {
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	c := demoConfig(t)
	m := monitor{db: openStore(t, testbed.Database(t)), js: testbed.NewNATS(t).JetStream()}
	listener, err := web.Listen(c.HTTP)
	must(t, err)
	running, err := service.Start(ctx, service.Options{
		Config: c, Roles: service.AllRoles(), Store: m.db, NATS: m.js.Conn(), Listener: listener, Log: slog.New(slog.DiscardHandler),
	})
	must(t, err)
	t.Cleanup(running.Stop)
	m.url = running.URL()

	all := demoSeries(t)
	saw := monthly("-saw", simulate.Noisy(simulate.Sawtooth(10), simulate.Gaussian(), 0.05).Path(1, 130))
	for _, s := range append(all, saw, monthly("short", []float64{1, -2.5, 3}), monthly("short", []float64{1.25})) {
		must(t, ingest.Publish(ctx, m.js, s))
	}
	_, err = m.js.Publish(ctx, "monitor.obs.short", []byte(markup))
	must(t, err)
	_, err = m.db.AddSilence(ctx, store.Silence{Series: "gdp.*", Until: time.Now().Add(time.Hour), Reason: markup})
	must(t, err)
	must(t, running.Await(ctx, func(l store.Load) bool {
		owed, _ := store.Collect(m.db.DeliveryRecords(ctx, store.Selection{Series: "-saw", State: "pending"}))
		return l.Due+l.Backfilling == 0 && len(owed) > 0 && owed[len(owed)-1].LastError != ""
	}))
	return m
}

// demoSeries returns the demo's data as it is once streamed. The first is housing starts.
func demoSeries(t *testing.T) (all []series.Series) {
	turns, err := demo.Turns()
	must(t, err)
	for _, turn := range turns {
		all = append(all, turn.Series...)
	}
	return all
}

func monthly(name string, values []float64) series.Series {
	s := series.Series{Name: name, Frequency: series.Monthly}
	for i, v := range values {
		s.Observations = append(s.Observations, series.Observation{Period: time.Date(2000, time.Month(1+i), 1, 0, 0, 0, 0, time.UTC), Value: v})
	}
	return s
}

// answer is a reply that has been read.
type answer struct {
	status int
	header http.Header
	body   string
}

func send(tb testing.TB, method, url, body string) answer {
	tb.Helper()
	request, err := http.NewRequestWithContext(tb.Context(), method, url, strings.NewReader(body))
	must(tb, err)
	request.Header.Set("Authorization", "Bearer "+token)
	reply, err := http.DefaultClient.Do(request)
	must(tb, err)
	defer reply.Body.Close()
	text, err := io.ReadAll(reply.Body)
	must(tb, err)
	return answer{reply.StatusCode, reply.Header, string(text)}
}

// wantPage checks a reply's status, and that it has each of the phrases.
func wantPage(tb testing.TB, url string, status int, phrases ...string) answer {
	tb.Helper()
	a := send(tb, http.MethodGet, url, "")
	for _, phrase := range phrases {
		if a.status != status || !strings.Contains(a.body, phrase) {
			tb.Fatalf("%s: want status %d and %q, got %d and %.3000s", url, status, phrase, a.status, a.body)
		}
	}
	return a
}
