package service

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// serveText stands in for an outside HTTP service.
func serveText(t *testing.T, answer func(body string) (int, string)) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		status, text := answer(string(body))
		w.WriteHeader(status)
		_, _ = io.WriteString(w, text)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func feedConfig(url, schedule string) string {
	return fmt.Sprintf(`series: [{name: a, %s, source: {url: %q, schedule: %q}}]`, quick, url, schedule)
}

func TestFeedStoresChangesAndAnErrorPageWithdrawsNothing(t *testing.T) {
	r := newRig(t)
	var page atomic.Pointer[string]
	show := func(text string) { page.Store(&text) }
	show("month,value\n2020-01,1\n2020-02,2\n")
	r.start(feedConfig(serveText(t, func(string) (int, string) { return 200, *page.Load() }), "@every 1s"))
	const history = `SELECT string_agg(value::text, ' ' ORDER BY period, known_at) FROM monitor.observation_history`
	r.SQL.Await(history, "1 2")

	show("<!DOCTYPE html><html><body>Down for maintenance</body></html>")
	r.SQL.Await(`SELECT kind, state, summary ~ 'HTML|web page' FROM monitor.alerts WHERE kind <> 'unwatched'`, "failing|firing|t")
	show("month,value\n2020-02,2.5\n2020-03,3\n")
	r.SQL.Await(`SELECT kind, state FROM monitor.alerts WHERE kind <> 'unwatched'`, "failing|resolved")
	r.SQL.Await(history, "1 2 2.5 3")
	r.Expect(`SELECT max(version) FROM monitor.observation_history`, "2")
}

func TestEachPollRunsOnceAmongProcesses(t *testing.T) {
	r := newRig(t)
	var polls atomic.Int64
	text := feedConfig(serveText(t, func(string) (int, string) {
		return 200, fmt.Sprintf("month,value\n2020-01,0\n2020-02,%d\n", polls.Add(1))
	}), "@every 24h")
	for range 3 {
		r.start(text)
	}
	for want := int64(1); want <= 3; want++ {
		r.SQL.Await(`SELECT max(value), (SELECT next_at > now() FROM monitor_data.sources) FROM monitor.observations`, fmt.Sprintf("%d|t", want))
		if r.settled(); polls.Load() != want {
			t.Fatalf("%d polls were due and %d were made", want, polls.Load())
		}
		r.Exec(`UPDATE monitor_data.sources SET next_at = now()`)
	}
}

func TestPostObservations(t *testing.T) {
	r := newRig(t)
	const token, path = "0123456789abcdef", "/api/v1/observations"
	r.start(`series: [{name: a, ` + quick + "}]\nhttp: {token: " + token + "}")
	good := `{"series":"a","observations":[{"period":"2020-01","value":1}]}`
	for _, c := range []struct {
		token, body string
		status      int
		reply       string
	}{
		{"", good, 401, "token"},
		{token, `[` + good + `,{"series":"b","period":"2020-01","value":1}]`, 400, "unknown series"},
		{token, `[` + good + `,{"series":"a","period":"2020-Q1","value":1}]`, 400, "wrong frequency"},
		{token, `{"series":`, 400, "not JSON"},
		{token, strings.Repeat(" ", 8<<20+1), 413, "8 MiB"},
		{token, `[{"series":"a","period":"2020-02","value":2},{"series":"a","observations":[{"period":"2020-03","value":3}]}]`, 202, `"accepted":2`},
	} {
		if status, reply := r.request("POST", path, c.token, c.body); status != c.status || !strings.Contains(reply, c.reply) {
			t.Errorf("%.80s: got %d %s", c.body, status, reply)
		}
	}
	r.settled()
	r.Expect(`SELECT value, version FROM monitor.observation_history ORDER BY period`, "2|1\n3|1")
}

func TestProbesAndMetrics(t *testing.T) {
	t.Parallel()
	nats := testbed.NewNATS(t)
	r := rigOn(t, testbed.Database(t), nats.JetStream())
	r.startAs(Roles{Ingest: true}, `series: [{name: a, `+quick+`}]`)
	r.stream("a", []float64{1}, 0, 1)
	r.stream("unknown", []float64{1}, 0, 1)
	for _, want := range []string{
		`monitor_observations_total{outcome="new"} 1`, "monitor_rejects_total 1", "monitor_ingest_lag_messages 0",
		`monitor_series{state="due"} 1`, `monitor_queue_depth{kind="evaluate"} 0`, `monitor_work_duration_seconds_count{work="ingest"}`,
	} {
		testbed.Eventually(t, want, func() bool {
			_, metrics := r.request("GET", "/metrics", "", "")
			return strings.Contains(metrics, want)
		})
	}
	answers := func(path string, want int) {
		testbed.Eventually(t, fmt.Sprint(path, " to answer ", want), func() bool {
			status, _ := r.request("GET", path, "", "")
			return status == want
		})
	}
	answers("/", 404) // It has no web role.
	answers("/readyz", 200)
	nats.Stop()
	answers("/readyz", 503)
	answers("/healthz", 200)
	nats.Start()
	answers("/readyz", 200)
}
