package channel

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// release is n warnings, of which the last is instead critical and the first resolved.
func release(n int) []alerts.Alert {
	events := make([]alerts.Alert, n)
	for i := range events {
		a := warning()
		a.Series = fmt.Sprintf("hpi.s%03d", i)
		a.ID, a.Link = a.Series, "http://127.0.0.1:8080/series/"+a.Series
		a.Summary = fmt.Sprintf("State %d real house prices: turned down in 2008-Q1, 2.4%% below the peak of 2007-Q1.", i)
		events[i] = a
	}
	events[0].State, events[n-1].Severity = alerts.Resolved, alerts.Critical
	return events
}

func TestSlackDigestOfARelease(t *testing.T) {
	t.Parallel()
	for _, n := range []int{51, 900} {
		r := slackServer(t)
		if err := open(t, Config{Slack: &Slack{URL: r.URL}}).(Digester).SendDigest(t.Context(), release(n)); err != nil {
			t.Fatal(err)
		}
		text := slackTextOf(r.got()[0])
		if !strings.HasPrefix(text, fmt.Sprintf("*[critical]* State %d real", n-1)) ||
			!strings.HasSuffix(text, fmt.Sprintf("<http://127.0.0.1:8080/alerts|%d alerts: 1 critical, %d warnings, 1 resolved>", n, n-2)) ||
			strings.Contains(text, " more\n") != (n == 900) || n == 51 && !strings.Contains(text, "[resolved] irreversibility: hpi.s000") {
			t.Errorf("%d alerts:\n%s", n, text)
		}
	}
}

func TestDigestFitsAndAccountsForEveryAlert(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		events := release(rapid.IntRange(2, 400).Draw(t, "n"))
		for i := range min(len(events), 20) {
			events[i].Summary = strings.Repeat("&", rapid.IntRange(0, 1000).Draw(t, "length"))
			events[i].Kind = rapid.SampledFrom(alerts.Kinds()).Draw(t, "kind")
		}
		text := slackText(events)
		named := len(regexp.MustCompile(`[| ]hpi\.s\d+`).FindAllString(text, -1))
		if more := regexp.MustCompile(`and (\d+) more`).FindStringSubmatch(text); more != nil {
			n, _ := strconv.Atoi(more[1])
			named += n
		}
		if len(text) > 4000 || named != len(events) {
			t.Fatalf("%d bytes account for %d of %d alerts:\n%s", len(text), named, len(events), text)
		}
	})
}

func TestDigestKeepsTheOrderOfASeriesAndKind(t *testing.T) {
	t.Parallel()
	rising, ending, other := warning(), warning(), warning()
	ending.Series, ending.Severity, other.Series = "a", alerts.Critical, "b"
	var got []string
	for _, l := range newDigest([]alerts.Alert{ending, other, rising, then(ending, alerts.Resolved, alerts.Critical), then(rising, alerts.Firing, alerts.Critical)}) {
		for _, a := range l {
			got = append(got, a.Series+" "+level(a))
		}
	}
	if want := "hpi.us warning, hpi.us critical, b warning, a critical, a resolved"; strings.Join(got, ", ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}

func TestDigestPutsTheGroupAndTheDeepestFallFirst(t *testing.T) {
	t.Parallel()
	var events []alerts.Alert
	for name, evidence := range map[string]string{"al": `{"depth": 0.02}`, "nv": `{"depth": 0.3}`, "group.states": `{}`, "ak": `{"depth": 0.5}`} {
		a := warning()
		a.Series, a.Evidence = name, []byte(evidence)
		if name == "ak" {
			a.Kind = alerts.Stale
		}
		events = append(events, a)
	}
	var got []string
	for _, l := range newDigest(events) {
		got = append(got, l.last().Series)
	}
	if want := "group.states nv al ak"; strings.Join(got, " ") != want {
		t.Errorf("got %q, want %s", got, want)
	}
}

func TestEmailDigestWritesOutEveryAlert(t *testing.T) {
	t.Parallel()
	server, events := &mailServer{security: "none"}, release(900)
	ch := open(t, Config{Email: server.start(t)}).(Digester)
	var ids []string
	for _, batch := range [][]alerts.Alert{events[1:], events, events} {
		if err := ch.SendDigest(t.Context(), batch); err != nil {
			t.Fatal(err)
		}
		header, body := server.next(t)
		ids = append(ids, header.Get("Message-ID"))
		if want := fmt.Sprintf("[critical] %s (and %d more)", events[899].Summary, len(batch)-1); header.Get("Subject") != want ||
			strings.Count(body, "turned down") != len(batch) {
			t.Errorf("subject %q, body %.300q", header.Get("Subject"), body)
		}
	}
	// A mailbox drops a message whose ID it has seen, so other alerts need another.
	if ids[0] == ids[1] || ids[1] != ids[2] {
		t.Errorf("ids %v", ids)
	}
}
