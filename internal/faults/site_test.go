package faults

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// receiver is a webhook that notes each alert and when it came.
type receiver struct {
	url string
	// hangs is how many of the next requests get no answer.
	hangs atomic.Int32
	mutex sync.Mutex
	got   []receipt
}

type receipt struct {
	alerts.Alert
	at time.Time
}

func newReceiver(tb testing.TB) *receiver {
	r := new(receiver)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		var a alerts.Alert
		if json.NewDecoder(request.Body).Decode(&a) != nil || request.Header.Get("webhook-id") != a.ID {
			w.WriteHeader(http.StatusBadRequest)
			return
		}
		r.mutex.Lock()
		r.got = append(r.got, receipt{a, time.Now()})
		r.mutex.Unlock()
		if r.hangs.Add(-1) >= 0 {
			<-request.Context().Done()
		}
	}))
	tb.Cleanup(server.Close)
	r.url = server.URL
	return r
}

func (r *receiver) receipts() []receipt {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	return slices.Clone(r.got)
}

// numbered gives values[from:to] as a series in which observation i is period i from 1900.
func numbered(name string, f series.Frequency, values []float64, from, to int) series.Series {
	s := series.Series{Name: name, Frequency: f}
	for i := from; i < to; i++ {
		s.Observations = append(s.Observations, series.Observation{Period: f.Add(time.Date(1900, 1, 1, 0, 0, 0, 0, time.UTC), i), Value: values[i]})
	}
	return s
}

// publish tries until JetStream acknowledges, as a careful publisher does.
func publish(ctx context.Context, js jetstream.JetStream, s series.Series) error {
	for deadline := time.Now().Add(2 * time.Minute); ; time.Sleep(50 * time.Millisecond) {
		attempt, cancel := context.WithTimeout(ctx, 2*time.Second)
		err := ingest.Publish(attempt, js, s)
		if cancel(); err == nil || ctx.Err() != nil || time.Now().After(deadline) {
			return err
		}
	}
}

const (
	siteSeries = 4
	siteWindow = 60
)

// site is a deployment under test, and the simulated series that are streamed to it.
type site struct {
	*testing.T
	testbed.SQL
	js     jetstream.JetStream
	hook   *receiver
	config string
	// length counts each series' observations, and sent those acknowledged so far.
	length, sent int
}

func newSite(t *testing.T, postgresURL, natsURLs string, replicas, length int) *site {
	s := &site{T: t, SQL: testbed.Connect(t, postgresURL), js: connectNATS(t, natsURLs), hook: newReceiver(t), length: length}
	s.config = writeFile(t, fmt.Sprintf(`
series:
  - &sim {match: "sim.*", frequency: monthly, window: %d, schedule: "@every 1s", tests: [sieve_cubic, asymmetry, irreversibility],
     replicates: 99, models: [ar], horizon: 2, paths: 100}
  - {<<: *sim, match: "", name: sim.0, transform: growth}
channels: [{name: hook, webhook: {url: %q}, timeout: 2s}]
nats: {replicas: %d}`, siteWindow, s.hook.url, replicas))
	return s
}

func (s *site) run(postgresURL, natsURLs string, more ...string) *process {
	return monitor(s.T, append([]string{"run", "--config", s.config, "--listen", "127.0.0.1:0", "--postgres-url", postgresURL, "--nats-url", natsURLs}, more...)...)
}

// values turns from noise to a sawtooth and back, so that alerts fire and resolve.
// The first series is a price with that for its growth, on top of booms and busts.
func (s *site) values(index int) []float64 {
	values := simulate.Gaussian().Path(uint64(index), s.length)
	for i := range values {
		if values[i] *= 0.04; (i+5*index)%130 >= 75 {
			values[i] += float64(i%5)/4 - 0.5
		}
	}
	for i, level := 0, 100.0; index == 0 && i < len(values); i++ {
		level *= math.Exp(0.02*values[i] + 0.01*math.Sin(float64(i)/7))
		values[i] = level
	}
	return values
}

// send publishes each series' observations up to the given number, as one message a series.
func (s *site) send(to int) error {
	for i := range siteSeries {
		if err := publish(s.Context(), s.js, numbered(fmt.Sprint("sim.", i), series.Monthly, s.values(i), s.sent, to)); err != nil {
			return err
		}
	}
	s.sent = to
	return nil
}

// stream publishes one observation a message, up to the given number.
func (s *site) stream(to int, pause time.Duration) error {
	for s.sent < to {
		if err := s.send(s.sent + 1); err != nil {
			return err
		}
		time.Sleep(pause)
	}
	return nil
}

// begin loads the first window, from which every later observation is live.
func (s *site) begin() {
	must(s.T, s.send(siteWindow))
	s.settle()
}

const unfinished = `(SELECT count(*) FROM monitor.series WHERE due_since IS NOT NULL OR backfilling)
	+ (SELECT count(*) FROM monitor.deliveries WHERE status = 'pending')`

func (s *site) settle() {
	s.Helper()
	s.Await(`SELECT count(*), `+unfinished+` FROM monitor.observations`, fmt.Sprintf("%d|0", siteSeries*s.sent))
}

var comparedRows = []string{
	`SELECT series, period, value, version FROM monitor.observation_history ORDER BY 1, 2`,
	`SELECT series, window_start, window_end, test, statistic, p_value, details, verdict FROM monitor.test_results ORDER BY 1, 3, 4`,
	`SELECT * FROM monitor.forecasts ORDER BY series, origin, horizon, model`,
	`SELECT id, series, kind, severity, state, period, p_value, summary, episode FROM monitor.alert_events ORDER BY series, sequence`,
	`SELECT id, channel, status FROM monitor.deliveries ORDER BY 1, 2`,
	`SELECT id, series, kind, state FROM monitor.alerts ORDER BY 2, 3`,
	`SELECT * FROM monitor.phases ORDER BY series, period`,
	`SELECT reason FROM monitor.rejects`,
}

// undisturbed runs the same series through one process to which nothing happens.
func undisturbed(t *testing.T, length int) *site {
	postgres, nats := testbed.Database(t), testbed.NewNATS(t).URL
	s := newSite(t, postgres, nats, 1, length)
	p := s.run(postgres, nats)
	s.begin()
	must(t, s.stream(length, 0))
	s.settle()
	must(t, p.signal(syscall.SIGTERM))
	return s
}

// verify holds the site to what an undisturbed run stores and sends.
func (s *site) verify() {
	s.settle()
	s.Expect(`SELECT count(*), count(DISTINCT (series, period)) FROM monitor.observation_history`, fmt.Sprintf("%d|%[1]d", siteSeries*s.length))
	s.Expect(`SELECT count(*) - count(DISTINCT (series, window_end)) FROM monitor.test_result_history WHERE test = 'asymmetry'`, "0")
	// No window ends at a lone value, though one may have while that was the newest.
	s.Expect(`SELECT (SELECT count(*) FROM monitor.test_results WHERE test = 'asymmetry')
		+ (SELECT count(*) FROM monitor.alert_events WHERE evidence->>'outcome' = 'left_out')`,
		fmt.Sprint(siteSeries*(s.length-siteWindow+1+rolling.Defaults(series.Monthly).Backfill)))
	s.Expect(`SELECT count(DISTINCT series), count(DISTINCT state) FROM monitor.alert_events`, fmt.Sprintf("%d|2", siteSeries))
	reference := undisturbed(s.T, s.length)
	for _, query := range comparedRows {
		got, want := strings.Split(s.Exec(query), "\n"), strings.Split(reference.Exec(query), "\n")
		if slices.Equal(got, want) {
			continue
		}
		i := 0
		for i < min(len(got), len(want))-1 && got[i] == want[i] {
			i++
		}
		s.Errorf("%s\n%d rows against %d undisturbed; row %d is\n%s\nnot\n%s", query, len(got), len(want), i, got[i], want[i])
	}

	s.verifyReplay()

	var hooked []alerts.Alert
	for _, r := range s.hook.receipts() {
		hooked = append(hooked, r.Alert)
	}
	s.verifyChannel("hook", hooked)
	s.verifyChannel("nats", s.publishedAlerts())
}

// verifyReplay checks that the events since the first load are those of a replay.
func (s *site) verifyReplay() {
	c, err := config.Load(s.config)
	must(s.T, err)
	loaded := series.Monthly.Format(numbered("", series.Monthly, s.values(0), siteWindow-1, siteWindow).Observations[0].Period)
	for i := range siteSeries {
		name := fmt.Sprint("sim.", i)
		entry, _ := c.Lookup(name)
		h, err := rolling.Replay(s.Context(), entry.Settings, rolling.Input{Series: numbered(name, series.Monthly, s.values(i), 0, s.length)}, nil)
		must(s.T, err)
		var want []string
		for _, a := range h.Events {
			if a.Period > loaded {
				want = append(want, fmt.Sprintf("%s|%s|%s|%s", a.Kind, a.State, a.Severity, a.Summary))
			}
		}
		s.Expect(fmt.Sprintf(`SELECT kind, state, severity, summary FROM monitor.alert_events WHERE series = '%s' AND period > '%s-01' ORDER BY sequence`,
			name, loaded), strings.Join(want, "\n"))
	}
	s.Expect(`SELECT count(DISTINCT state) FROM monitor.alert_events WHERE kind = 'downturn'`, "2")
}

// verifyChannel checks that a channel got every event, in order for each series
// and kind, and nothing else but repeats under the same id.
func (s *site) verifyChannel(name string, got []alerts.Alert) {
	slices.SortStableFunc(got, func(a, b alerts.Alert) int {
		return strings.Compare(a.Series+" "+string(a.Kind), b.Series+" "+string(b.Kind))
	})
	var ids []string
	for _, a := range got {
		ids = append(ids, a.ID)
	}
	ids = slices.Compact(ids)
	s.Expect(`SELECT id FROM monitor.alert_events ORDER BY series || ' ' || kind COLLATE "C", sequence`, strings.Join(ids, "\n"))
	s.Logf("channel %s got %d alerts and %d repeats", name, len(ids), len(got)-len(ids))
}

func (s *site) publishedAlerts() []alerts.Alert {
	stream, err := s.js.Stream(s.Context(), "MONITOR_ALERTS")
	must(s.T, err)
	published := make([]alerts.Alert, stream.CachedInfo().State.LastSeq)
	for i := range published {
		message, err := stream.GetMsg(s.Context(), uint64(i+1))
		must(s.T, err)
		must(s.T, json.Unmarshal(message.Data, &published[i]))
	}
	return published
}
