package service

import (
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
	"github.com/cyclewatch/cyclewatch/series"
)

// quick is the settings of a series whose windows cost little.
const quick = `frequency: monthly, window: 60, backfill: 2, tests: [asymmetry], models: [ar], horizon: 2, paths: 100, schedule: "@every 1s"`

// rig is a database and a NATS server on which a test starts services.
type rig struct {
	testing.TB
	testbed.SQL
	db *store.Store
	js jetstream.JetStream
	*Service
}

func newRig(t *testing.T) *rig {
	t.Parallel()
	return rigOn(t, testbed.Database(t), testbed.NewNATS(t).JetStream())
}

func rigOn(tb testing.TB, url string, js jetstream.JetStream) *rig {
	r := &rig{TB: tb, SQL: testbed.Connect(tb, url), js: js}
	var err error
	r.db, err = store.Open(tb.Context(), url, 0)
	r.must(err)
	tb.Cleanup(r.db.Close)
	return r
}

func (r *rig) must(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r *rig) parse(text string) *config.Config {
	r.Helper()
	c, err := config.Parse("test.yaml", []byte(text))
	r.must(err)
	return c
}

func (r *rig) start(text string) { r.startAs(AllRoles(), text) }

func (r *rig) startAs(roles Roles, text string) {
	r.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	r.must(err)
	log := slog.New(slog.NewTextHandler(r.Output(), &slog.HandlerOptions{Level: slog.LevelWarn}))
	r.Service, err = Start(r.Context(), Options{Config: r.parse(text), Roles: roles, Store: r.db, NATS: r.js.Conn(), Listener: listener, Log: log})
	r.must(err)
	r.Cleanup(r.Stop)
}

func (r *rig) reload(text string) error {
	return r.Reload(r.Context(), func() (*config.Config, error) { return config.Parse("test.yaml", []byte(text)) })
}

// months gives values[from:to] as a monthly series whose values[0] is January 1900.
func months(name string, values []float64, from, to int) series.Series {
	s := series.Series{Name: name, Frequency: series.Monthly}
	for i := from; i < to; i++ {
		s.Observations = append(s.Observations, series.Observation{Period: time.Date(1900, time.Month(1+i), 1, 0, 0, 0, 0, time.UTC), Value: values[i]})
	}
	return s
}

func (r *rig) publish(s series.Series) {
	r.Helper()
	r.must(ingest.Publish(r.Context(), r.js, s))
}

// stream publishes values[from:to], one to a message.
func (r *rig) stream(name string, values []float64, from, to int) {
	r.Helper()
	for i := from; i < to; i++ {
		r.publish(months(name, values, i, i+1))
	}
}

func (r *rig) until(what string, done func(store.Load) bool) {
	r.Helper()
	testbed.Eventually(r.TB, what, func() bool {
		load, drained, _ := r.drained(r.Context()) // One that keeps failing runs out the wait.
		return drained && done(load)
	})
}

func (r *rig) evaluated() {
	r.Helper()
	r.until("the evaluations", func(l store.Load) bool { return l.Due+l.Backfilling == 0 })
}

func (r *rig) settled() {
	r.Helper()
	r.until("all work to end", func(l store.Load) bool { return l.Due+l.Backfilling+l.Undelivered == 0 })
}

func (r *rig) request(method, path, token, body string) (int, string) {
	r.Helper()
	request, err := http.NewRequestWithContext(r.Context(), method, "http://"+r.listener.Addr().String()+path, strings.NewReader(body))
	r.must(err)
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+token)
	}
	reply, err := http.DefaultClient.Do(request)
	r.must(err)
	defer reply.Body.Close()
	text, err := io.ReadAll(reply.Body)
	r.must(err)
	return reply.StatusCode, string(text)
}

// hook is a webhook's receiver.
type hook struct {
	url    string
	broken atomic.Bool
	mutex  sync.Mutex
	got    []alerts.Alert
}

func newHook(tb testing.TB) *hook {
	h := new(hook)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var a alerts.Alert
		if h.broken.Load() || json.NewDecoder(r.Body).Decode(&a) != nil {
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		h.mutex.Lock()
		defer h.mutex.Unlock()
		h.got = append(h.got, a)
	}))
	tb.Cleanup(server.Close)
	h.url = server.URL
	return h
}

func (h *hook) entry(name string) string {
	return fmt.Sprintf("{name: %s, webhook: {url: %q}}", name, h.url)
}

func (h *hook) alerts() []alerts.Alert {
	h.mutex.Lock()
	defer h.mutex.Unlock()
	return slices.Clone(h.got)
}

// states sums up what the hook has been sent.
func (h *hook) states() string {
	var states []string
	for _, a := range h.alerts() {
		states = append(states, string(a.State))
	}
	return strings.Join(states, " ")
}
