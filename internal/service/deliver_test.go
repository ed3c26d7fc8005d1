package service

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

// staleRig has a series "a" whose stale alert a test can raise and resolve at will.
type staleRig struct {
	*rig
	next int
}

func staleConfig(channels ...string) string {
	return fmt.Sprintf("series: [{name: a, stale_after: 1h, alerts: {kinds: [stale]}, %s}]\nchannels: [%s]", quick, strings.Join(channels, ", "))
}

func newStaleRig(t *testing.T, channels ...string) *staleRig {
	r := &staleRig{rig: newRig(t)}
	r.start(staleConfig(channels...))
	r.evaluated()
	return r
}

const staleState = `SELECT state FROM monitor.alerts WHERE kind = 'stale'`

func (r *staleRig) raise() {
	r.Exec(`UPDATE monitor_data.series SET advanced_at = advanced_at - interval '2 hours';
		UPDATE monitor_data.progress SET review_at = review_at - interval '2 hours'`)
	r.SQL.Await(staleState, "firing")
}

func (r *staleRig) resolve() {
	r.stream("a", make([]float64, r.next+1), r.next, r.next+1)
	r.next++
	r.SQL.Await(staleState, "resolved")
}

func (r *staleRig) silence(pattern string, kind alerts.Kind) int64 {
	id, err := r.db.AddSilence(r.Context(), store.Silence{Series: pattern, Kind: kind, Until: time.Now().Add(time.Hour)})
	r.must(err)
	return id
}

func statuses(channel string) string {
	return `SELECT string_agg(status, ' ' ORDER BY sequence) FROM monitor.deliveries WHERE channel = '` + channel + `'`
}

func TestDeadChannelDelaysNoOtherAndLosesNothing(t *testing.T) {
	dead, live := newHook(t), newHook(t)
	dead.broken.Store(true)
	r := newStaleRig(t, dead.entry("dead"), live.entry("live"))
	r.raise()
	r.resolve()
	r.raise()
	r.SQL.Await(statuses("live"), "delivered delivered delivered")
	r.SQL.Await(`SELECT attempts > 0, last_error ~ '503' FROM monitor.deliveries WHERE channel = 'dead' ORDER BY sequence`, "t|t\nf|\nf|")

	r.Stop()
	dead.broken.Store(false)
	r.start(staleConfig(dead.entry("dead"), live.entry("live")))
	r.settled()
	for i, a := range live.alerts() {
		if got := dead.alerts(); len(got) != 3 || got[i].ID != a.ID {
			t.Fatalf("after its outage the channel got %+v", got)
		}
	}
}

func TestSilenceHoldsAlertsAndThenSendsWhatChanged(t *testing.T) {
	ops := newHook(t)
	r := newStaleRig(t, ops.entry("ops"))
	r.silence("b*", "")
	r.silence("*", alerts.Asymmetry)
	id := r.silence("a*", alerts.Stale)
	r.raise()
	r.resolve()
	r.raise()
	r.SQL.Await(statuses("ops"), "silenced silenced silenced")
	r.must(r.db.EndSilence(t.Context(), id))
	r.SQL.Await(statuses("ops"), "muted muted delivered")

	id = r.silence("a", "")
	r.resolve()
	r.SQL.Await(statuses("ops"), "muted muted delivered silenced")
	r.must(r.db.EndSilence(t.Context(), id))
	r.SQL.Await(statuses("ops"), "muted muted delivered delivered")
	if got := ops.states(); got != "firing resolved" {
		t.Errorf("the webhook got %q", got)
	}
}

func TestReloadKeepsStateAndRefusesABadConfig(t *testing.T) {
	old, added := newHook(t), newHook(t)
	r := newStaleRig(t, old.entry("old"))
	r.stream("a", []float64{1}, 0, 1)
	r.next++
	r.evaluated()
	r.raise()
	for text, want := range map[string]string{"series: [{name: a, windw: 1}]": "windw", "series: [{name: a}]": "frequency"} {
		if err := r.reload(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", text, err)
		}
	}
	if _, metrics := r.request("GET", "/metrics", "", ""); !strings.Contains(metrics, "monitor_config_reload_ok 0") {
		t.Errorf("the metrics hide the refusal:\n%s", metrics)
	}
	r.Expect(`SELECT reason ~ 'test.yaml line 1' FROM monitor_data.refused_reload`, "t")
	r.must(r.reload(strings.Replace(staleConfig(old.entry("old"), added.entry("added")), "window: 60", "window: 50", 1)))
	r.Expect(`SELECT count(*) FROM monitor_data.refused_reload`, "0")
	r.SQL.Await(statuses("added"), "delivered")
	r.settled()
	r.resolve()
	r.raise()
	r.settled()
	if old.states() != "firing resolved firing" || added.states() != "firing resolved firing" {
		t.Errorf("the old channel got %q and the added one %q", old.states(), added.states())
	}
}

func TestFiringAlertsAreRepeatedToAlertmanager(t *testing.T) {
	posts := make(chan string, 100)
	url := serveText(t, func(body string) (int, string) { posts <- body; return 200, "" })
	r := newStaleRig(t, fmt.Sprintf("{name: am, alertmanager: {urls: [%q]}}", url))
	r.raise()
	r.settled()
	repeats := func() int {
		for len(posts) > 0 {
			<-posts
		}
		r.must(r.refresh(t.Context()))
		return len(posts)
	}
	if repeats() == 0 || !strings.Contains(<-posts, "stale") {
		t.Error("a firing alert was not repeated")
	}
	r.resolve()
	r.settled()
	if repeats() == 0 || !strings.Contains(<-posts, "stale") {
		t.Error("a resolution was not repeated")
	}
	r.Exec(`UPDATE monitor_data.deliveries SET delivered_at = delivered_at - interval '5 minutes'`)
	if repeats() != 0 {
		t.Error("a resolution was repeated after five minutes")
	}
}

func TestJobOfADeadProcessIsTakenUp(t *testing.T) {
	r := newRig(t)
	text := `series: [{name: a, ` + quick + `}]`
	r.start(text)
	r.settled()
	r.Stop()
	r.startAs(Roles{Ingest: true}, text)
	r.publish(months("a", turning(60, 0), 0, 60))
	testbed.Eventually(t, "a job", func() bool {
		n, err := r.db.Tick(t.Context(), "@every 1s")
		return err == nil && n == 1
	})
	r.Exec(`UPDATE monitor_jobs.river_job SET state = 'running', attempted_at = now() - interval '9 seconds' WHERE state = 'available'`)
	r.startAs(Roles{Evaluate: true}, text)
	r.SQL.Await(`SELECT window_end::date FROM monitor.series`, "1904-12-01")
}

func TestAMistypedYearDoesNotPutOffStale(t *testing.T) {
	r := newStaleRig(t)
	r.stream("a", make([]float64, 12*300), 12*300-1, 12*300)
	r.evaluated()
	r.raise()
}

func TestBackoffDoublesUpToItsCap(t *testing.T) {
	for failures, want := range map[int]time.Duration{1: time.Second, 4: 8 * time.Second, 1000: maxBackoff} {
		if got := backoff(time.Second, failures); got != want {
			t.Errorf("after %d failures: %v, want %v", failures, got, want)
		}
	}
}
