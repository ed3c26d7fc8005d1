package service

import (
	"errors"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

func channelState(name string) string {
	return `SELECT state FROM monitor.channels WHERE channel = '` + name + `'`
}

// outlast moves the channels' times back by the grace that a missing one gets, and
// has the service look at them. Those of the other services are kept up meanwhile.
func (r *staleRig) outlast(others ...*Service) {
	for range 6 {
		r.Exec(`SELECT pg_advisory_xact_lock(hashtext('cyclewatch channels'));
			UPDATE monitor_data.channels SET seen_at = seen_at - interval '2 s', seen_since = seen_since - interval '2 s'`)
		for _, s := range append(others, r.Service) {
			r.must(s.keepChannels(r.Context()))
		}
	}
}

// caughtUp looks through all events once more, as a start does.
func (r *staleRig) caughtUp() {
	r.must((&catchUp{Service: r.Service}).step(r.Context()))
	r.settled()
}

func TestRemovedChannelIsDroppedAndCaughtUpOnItsReturn(t *testing.T) {
	ops := newHook(t)
	r := newStaleRig(t, ops.entry("ops"))
	r.raise()
	r.settled()
	ops.broken.Store(true)
	r.resolve()
	r.raise()
	r.resolve()
	r.SQL.Await(channelState("ops"), "failing")
	r.Stop()

	r.start("") // A forgotten --config.
	r.outlast()
	r.Expect(statuses("ops"), "delivered pending pending pending")
	r.Stop()

	r.start(staleConfig())
	r.outlast()
	r.SQL.Await(statuses("ops"), "delivered dropped dropped dropped")
	r.Expect(channelState("ops"), "removed")
	r.until("the jobs to go", func(l store.Load) bool { return l.Jobs["deliver"] == 0 })

	ops.broken.Store(false)
	r.must(r.reload(staleConfig(ops.entry("ops"))))
	r.SQL.Await(statuses("ops"), "delivered delivered dropped dropped")
	r.caughtUp()
	if got := ops.states(); got != "firing resolved" {
		t.Errorf("the channel got %q", got)
	}
}

func TestOlderConfigNeitherDropsNorStarvesANewChannel(t *testing.T) {
	added := newHook(t)
	added.broken.Store(true)
	r := newStaleRig(t)
	older := r.Service
	r.startAs(Roles{Deliver: true}, staleConfig(added.entry("added")))
	newer := r.Service
	r.Service = older
	r.raise() // The only evaluator knows nothing of the channel.
	r.SQL.Await(channelState("added"), "failing")
	r.outlast(newer)
	r.Expect(statuses("added"), "pending")
	added.broken.Store(false)
	r.resolve()
	r.SQL.Await(statuses("added"), "delivered delivered")
}

func TestWiderFiltersAreToldWhatFiresOnce(t *testing.T) {
	ops := newHook(t)
	r := newStaleRig(t, strings.Replace(ops.entry("ops"), "name:", "series: [b], name:", 1))
	r.raise()
	r.resolve()
	r.raise()
	r.caughtUp()
	r.Expect(statuses("ops"), "")
	r.must(r.reload(staleConfig(ops.entry("ops"))))
	r.SQL.Await(statuses("ops"), "delivered")
	r.Stop()

	r.Exec(`DELETE FROM monitor_data.channels`) // The release kept no record of channels.
	r.start(staleConfig(ops.entry("ops")))
	r.caughtUp()
	r.Expect(`SELECT channel, sum(attempts) FROM monitor.deliveries GROUP BY 1 ORDER BY 1`, "nats|3\nops|1")
}

func TestOwed(t *testing.T) {
	const end, newest = 1, 2
	warning, critical := alerts.Alert{State: alerts.Firing, Severity: alerts.Warning}, alerts.Alert{State: alerts.Firing, Severity: alerts.Critical}
	for name, test := range map[string]struct {
		gap    store.Gap
		routed bool
		want   []int64
	}{
		"never told":                     {store.Gap{Alert: warning}, true, []int64{newest}},
		"not for it":                     {store.Gap{Alert: warning}, false, nil},
		"recorded without paging":        {store.Gap{Alert: warning, Unannounced: true}, true, nil},
		"missed an escalation":           {store.Gap{Alert: critical, Believed: alerts.Warning}, true, []int64{newest}},
		"fired again within one message": {store.Gap{Alert: warning, Believed: alerts.Warning, End: end}, true, nil},
		"fired again while it was away":  {store.Gap{Alert: warning, Believed: alerts.Warning, End: end, Missed: true}, true, []int64{newest}},
		"now lesser":                     {store.Gap{Alert: warning, Believed: alerts.Critical, End: end}, true, []int64{end, newest}},
		"now too little for it":          {store.Gap{Alert: warning, Believed: alerts.Critical, End: end}, false, []int64{end}},
	} {
		test.gap.Event = newest
		if got := owed(test.gap, test.routed); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}
}

func TestGoneChannelIsDeadUntilRevived(t *testing.T) {
	var status, requests atomic.Int64
	status.Store(http.StatusGone)
	url := serveText(t, func(string) (int, string) { requests.Add(1); return int(status.Load()), "channel_is_archived" })
	r := newStaleRig(t, fmt.Sprintf("{name: ops, webhook: {url: %q}}", url))
	r.raise()
	r.SQL.Await(channelState("ops"), "dead")
	r.resolve()
	r.raise()
	r.SQL.Await(statuses("ops"), "dead dead dead")
	r.Expect(`SELECT bool_and(last_error ~ '410 Gone: channel_is_archived') FROM monitor.deliveries WHERE channel = 'ops'`, "t")
	if _, metrics := r.request("GET", "/metrics", "", ""); requests.Load() != 1 || !strings.Contains(metrics, `monitor_channel_state{channel="ops",state="dead"} 1`) {
		t.Errorf("after %d requests:\n%s", requests.Load(), metrics)
	}

	if err := r.db.ReviveChannel(t.Context(), "nats"); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("reviving a live channel: %v", err)
	}
	status.Store(http.StatusOK)
	r.must(r.db.ReviveChannel(t.Context(), "ops"))
	r.SQL.Await(statuses("ops"), "dead dead delivered")

	status.Store(http.StatusGone)
	r.resolve()
	r.SQL.Await(channelState("ops"), "dead")
	r.must(r.reload(staleConfig(newHook(t).entry("ops"))))
	r.SQL.Await(statuses("ops"), "dead dead delivered delivered")
	r.Expect(channelState("ops"), "ok")
}

func TestUntilDigest(t *testing.T) {
	for _, test := range [][4]time.Duration{ // group_wait, the ages of the first and last, the wait
		{20, 0, 0, 20}, {20, 20, 20, 0}, {20, 20, 1, 4}, {20, 79, 0, 1}, {20, 80, 0, 0}, {1, 1, 0, 1},
	} {
		if got := untilDigest(test[0]*time.Second, test[1]*time.Second, test[2]*time.Second); got != test[3]*time.Second {
			t.Errorf("%d: got %s", test, got)
		}
	}
}

func TestAReleaseIsOneDigestAcrossAnOutageAndARestart(t *testing.T) {
	r := newRig(t)
	var down atomic.Bool
	down.Store(true)
	posts, ops := make(chan string, 100), newHook(t)
	url := serveText(t, func(body string) (int, string) {
		if down.Load() {
			return http.StatusInternalServerError, "rollup_error"
		}
		posts <- body
		return http.StatusOK, "ok"
	})
	var entries []string
	for i := range 52 {
		entries = append(entries, fmt.Sprintf("{name: hpi.s%02d, stale_after: 1h, %s}", i, quick))
	}
	text := fmt.Sprintf("series: [%s]\nchannels: [{name: chat, slack: {url: %q}, group_wait: 1h}, %s]", strings.Join(entries, ","), url, ops.entry("ops"))
	r.start(text)
	r.evaluated()
	silence := (&staleRig{rig: r}).silence("hpi.s51", "")
	r.Exec(`UPDATE monitor_data.series SET advanced_at = advanced_at - interval '2 hours';
		UPDATE monitor_data.progress SET review_at = review_at - interval '2 hours'`)
	const tally = `SELECT channel, status, count(*), max(attempts) > 0 FROM monitor.deliveries WHERE channel <> 'nats' GROUP BY 1, 2 ORDER BY 1, 2`
	const webhook = "\nops|delivered|51|t\nops|silenced|1|f"
	r.SQL.Await(tally, "chat|pending|52|f"+webhook)
	hourPasses := func() {
		r.Exec(`UPDATE monitor_data.deliveries SET queued_at = queued_at - interval '1 hour'`)
		r.until("the digest's job", func(store.Load) bool {
			r.Exec(`UPDATE monitor_jobs.river_job SET state = 'available', scheduled_at = now() WHERE state = 'scheduled' AND kind = 'deliver'`)
			return r.Exec(`SELECT count(*) FROM monitor.deliveries WHERE channel = 'chat' AND status = 'pending' AND attempts = 0`) == "0"
		})
	}
	hourPasses()
	r.SQL.Await(tally, "chat|pending|51|t\nchat|silenced|1|f"+webhook)

	// As a kill in mid-send leaves it: the sender's job is running, and nobody works it.
	r.Stop()
	r.Exec(`UPDATE monitor_jobs.river_job SET state = 'running', attempted_at = now() - interval '1 minute' WHERE kind = 'deliver' AND finalized_at IS NULL`)
	down.Store(false)
	r.start(text)
	r.SQL.Await(tally, "chat|delivered|51|t\nchat|silenced|1|f"+webhook)
	digest := <-posts
	for i := range 52 {
		if name := fmt.Sprintf("hpi.s%02d", i); strings.Contains(digest, name) != (i < 51) {
			t.Errorf("%s is wrongly in or out of %s", name, digest)
		}
	}

	r.must(r.db.EndSilence(t.Context(), silence))
	r.SQL.Await(tally, "chat|delivered|51|t\nchat|pending|1|f\nops|delivered|52|t")
	hourPasses()
	r.settled()
	if lone := <-posts; len(posts) > 0 || len(ops.alerts()) != 52 || !strings.Contains(lone, "hpi.s51") || strings.Contains(lone, "alerts:") {
		t.Errorf("the webhook got %d requests, and Slack %d besides %s", len(ops.alerts()), len(posts), lone)
	}
}

func TestDigestMutesWhatASilenceOvertook(t *testing.T) {
	posts := make(chan string, 100)
	url := serveText(t, func(body string) (int, string) { posts <- body; return http.StatusOK, "ok" })
	r := newStaleRig(t, fmt.Sprintf("{name: chat, slack: {url: %q}, group_wait: 200ms}", url))
	first, second := r.silence("a", ""), r.silence("*", "")
	r.raise()
	r.resolve()
	r.raise()
	r.SQL.Await(statuses("chat"), "silenced silenced silenced")
	r.must(r.db.EndSilence(t.Context(), first))
	r.SQL.Await(`SELECT DISTINCT state, silence FROM monitor_data.deliveries`, fmt.Sprint("silenced|", second))
	r.must(r.db.EndSilence(t.Context(), second))
	r.SQL.Await(statuses("chat"), "muted muted delivered")
	if len(posts) != 1 {
		t.Errorf("Slack got %d messages", len(posts))
	}
}

func TestADigestIsSentOnceThoughItsFirstAlertIsSilenced(t *testing.T) {
	r := newRig(t)
	// No process delivers, so the test works the jobs itself, in the order that it needs.
	work := func(delivery int64) {
		err := r.deliver(t.Context(), &river.Job[store.DeliverJob]{Args: store.DeliverJob{Delivery: delivery}})
		if err != nil && !errors.As(err, new(again)) {
			t.Error(err)
		}
	}
	var posts, wakes atomic.Int64
	url := serveText(t, func(string) (int, string) {
		posts.Add(1)
		if delivery := wakes.Swap(0); delivery != 0 {
			work(delivery)
		}
		return http.StatusOK, "ok"
	})
	r.startAs(Roles{Evaluate: true}, fmt.Sprintf(`
series: [{name: a, stale_after: 1h, %s}, {name: b, stale_after: 1h, %[1]s}]
channels: [{name: chat, slack: {url: %q}}]`, quick, url))
	r.evaluated()
	r.Exec(`UPDATE monitor_data.series SET advanced_at = advanced_at - interval '2 hours';
		UPDATE monitor_data.progress SET review_at = review_at - interval '2 hours'`)
	r.SQL.Await(statuses("chat"), "pending pending")
	r.Exec(`UPDATE monitor_data.deliveries SET queued_at = queued_at - interval '1 hour'`)
	pending, err := r.db.PendingDeliveries(t.Context(), "chat", 2)
	r.must(err)
	(&staleRig{rig: r}).silence(pending[0].Name, "")

	wakes.Store(pending[1].ID) // While the first job's message, if it sends one, is on its way.
	work(pending[0].ID)
	wakes.Store(0)
	work(pending[1].ID)
	r.Expect(statuses("chat"), "silenced delivered")
	if posts.Load() != 1 {
		t.Errorf("Slack got %d messages", posts.Load())
	}
}
