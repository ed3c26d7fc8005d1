package channel

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
)

func TestProblems(t *testing.T) {
	const mail = "host: mail.example.org, from: a@example.org, to: [b@example.org]"
	for entry, want := range map[string]string{
		`nats: {}`: "[]",
		`webhook: {url: "https://example.org/hook", secret: whsec_c2VjcmV0, headers: {X-Team: a}}`: "[]",
		`email: {` + mail + `}`:                           "[]",
		`alertmanager: {urls: ["http://127.0.0.1:9093"]}`: "[]",

		`email: {` + mail + `, helo: a.example.org}, group_wait: 0s`: "[]",

		`email: {` + mail + `, helo: "a\r\nQUIT"}, group_wait: 25h`:                "[email.helo group_wait]",
		`nats: {}, group_wait: 1s`:                                                 "[group_wait]",
		`kinds: [stale]`:                                                           "[(entry)]",
		`nats: {}, slack: {url: "https://example.org"}`:                            "[(entry)]",
		`nats: {}, series: ["hpi.["], kinds: [boom], min_severity: x, timeout: 1h`: "[kinds min_severity series timeout]",
		`slack: {url: "example.org/SECRET"}`:                                       "[slack.url]",
		`slack: {url: "http://example.org:99999/SECRET"}`:                          "[slack.url]",
		`webhook: {secret: SECRET, headers: {X-Key: "SECRET\r\nX: y"}}`:            "[webhook.headers webhook.secret webhook.url]",
		`webhook: {url: "http://example.org", headers: {webhook-id: x}}`:           "[webhook.headers]",
		`email: {host: "h:25", port: 70000, security: ssl, ca_file: channel.go}`:   "[email.ca_file email.from email.host email.port email.security email.to]",
		`email: {` + mail + `, username: u}`:                                       "[email]",
		`email: {` + mail + `, username: u, password: SECRET, security: none}`:     "[email.security]",
		`email: {host: h, from: a@example.org, to: ["b@example.org\nBcc: c@d"]}`:   "[email.to]",
		`alertmanager: {labels: {severity: x}, expiry: 1m}`:                        "[alertmanager.expiry alertmanager.labels alertmanager.urls]",
		`alertmanager: {urls: ["u:SECRET@host"], labels: {a-b: x}}`:                "[alertmanager.labels alertmanager.urls]",
	} {
		var c Config
		if err := yaml.UnmarshalWithOptions([]byte("{name: ops, "+entry+"}"), &c, yaml.Strict()); err != nil {
			t.Fatal(err)
		}
		paths := slices.Sorted(maps.Keys(c.Problems()))
		if len(paths) > 0 && paths[0] == "" {
			paths[0] = "(entry)"
		}
		if got := "[" + strings.Join(paths, " ") + "]"; got != want {
			t.Errorf("%s: problems at %s, want %s", entry, got, want)
		}
		if want != "[]" {
			_, err := New(c, nil)
			wantError(t, err, `channel "ops"`, "SECRET")
		}
	}
	if (Config{NATS: &NATS{}}).Problems()["name"] == nil {
		t.Error("a channel without a name passed")
	}
}

func TestRoutes(t *testing.T) {
	for _, test := range []struct {
		config Config
		want   bool
	}{
		{Config{}, true},
		{Config{Series: []string{"vix", "hpi.*"}}, true},
		{Config{Series: []string{"hpi"}}, false},
		{Config{Kinds: []alerts.Kind{alerts.Stale, alerts.Irreversibility}}, true},
		{Config{Series: []string{"hpi.*"}, Kinds: []alerts.Kind{alerts.Stale}}, false},
		{Config{MinSeverity: alerts.Warning}, true},
		{Config{MinSeverity: alerts.Critical}, false},
	} {
		if got := test.config.Routes(warning()); got != test.want {
			t.Errorf("%+v routes a warning: %v", test.config, got)
		}
	}
	if (Config{}).Routes(then(warning(), alerts.Pending, alerts.Warning)) {
		t.Error("a pending alert was routed")
	}
}

// Whatever the evidence and its revisions do, and however they fall into
// messages, a channel believes an alert is firing exactly while it is.
func TestChannelsHearTheEndOfWhatTheyHeardBegin(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := Config{MinSeverity: rapid.SampledFrom([]alerts.Severity{alerts.Warning, alerts.Critical}).Draw(t, "floor")}
		var status alerts.Status
		believes := false
		for range 30 {
			before := status
			var events []alerts.Alert
			for range rapid.IntRange(1, 3).Draw(t, "runs") {
				status, events = stepRun(t, status, events)
			}
			for _, a := range alerts.Net(before, events) {
				if !c.Routes(a) {
					continue
				}
				if a.State == alerts.Resolved && !believes {
					t.Fatalf("told the end of something it never heard of: %+v", a)
				}
				believes = a.State == alerts.Firing
			}
			firing := slices.ContainsFunc(status.Standing(), func(a alerts.Alert) bool { return a.State == alerts.Firing && c.Routes(a) })
			if believes != firing {
				t.Fatalf("believes it is firing: %v; it is: %v", believes, firing)
			}
		}
	})
}

// stepRun repeats one p-value for a few windows, or revises the newest with it.
func stepRun(t *rapid.T, status alerts.Status, events []alerts.Alert) (alerts.Status, []alerts.Alert) {
	rules := alerts.DefaultRules()
	limits := rules.Thresholds(120)
	p := rapid.SampledFrom([]float64{limits.Critical / 2, limits.Warning * 0.99, 0.9}).Draw(t, "p")
	w := alerts.Window{Series: "hpi.us", Period: "2006-Q3", Size: 120, Readings: []alerts.Reading{{Kind: alerts.Asymmetry, PValue: p}}}
	steps := rapid.IntRange(0, 6).Draw(t, "steps")
	var more []alerts.Alert
	if steps == 0 {
		status, more = status.Revise(rules, w)
		events = append(events, more...)
	}
	for range steps {
		status, more = status.Step(rules, w)
		events = append(events, more...)
	}
	return status, events
}

func TestWithBuiltin(t *testing.T) {
	if all := WithBuiltin([]Config{{Name: "ops", Slack: &Slack{}}}); len(all) != 2 || all[0].Name != "nats" || len(all[0].Problems()) > 0 {
		t.Errorf("got %+v", all)
	}
	for _, own := range []Config{{Name: "bus", NATS: &NATS{}}, {Name: "nats", Slack: &Slack{}}} {
		if all := WithBuiltin([]Config{own}); len(all) != 1 {
			t.Errorf("added one beside %+v", own)
		}
	}
}
