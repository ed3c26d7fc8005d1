package alerts_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// P-values in each band of the default thresholds at window 120.
const (
	quiet    = 0.5
	between  = 0.02 // Too large to warn, too small to clear.
	warning  = 0.005
	critical = 0.0001
)

// moment is one line of a timeline: what a window reads, and the events expected.
type moment struct {
	readings []alerts.Reading
	revision bool
	want     string
}

func p(value float64, want string) moment {
	return moment{readings: []alerts.Reading{{Kind: alerts.Asymmetry, PValue: value, Finding: "a finding"}}, want: want}
}

func revised(m moment) moment {
	m.revision = true
	return m
}

var skipped = moment{}

func spell(events []alerts.Alert) string {
	var words []string
	for _, e := range events {
		word := fmt.Sprintf("%s %s", e.State, e.Severity)
		if e.Kind != alerts.Asymmetry {
			word = strings.TrimSpace(fmt.Sprintf("%s %s %s", e.Kind, word, e.Direction))
		}
		words = append(words, word)
	}
	return strings.Join(words, ", ")
}

func (m moment) apply(status alerts.Status, rules alerts.Rules, period int) (alerts.Status, []alerts.Alert) {
	w := alerts.Window{Series: "hpi.us", Period: fmt.Sprint(2000 + period), Size: 120, Readings: m.readings}
	if m.revision {
		return status.Revise(rules, w)
	}
	return status.Step(rules, w)
}

// play checks a timeline, storing and reloading the status after every moment as
// a restart would.
func play(t *testing.T, rules alerts.Rules, timeline ...moment) (status alerts.Status, all []alerts.Alert) {
	t.Helper()
	period := 0
	for i, m := range timeline {
		if !m.revision {
			period++
		}
		next, events := m.apply(status, rules, period)
		if got := spell(events); got != m.want {
			t.Fatalf("moment %d: got %q, want %q", i+1, got, m.want)
		}
		for _, e := range events {
			if e.Revision != m.revision || strings.Contains(e.Summary, "revision") != m.revision {
				t.Errorf("moment %d: revision is %v in %q", i+1, e.Revision, e.Summary)
			}
		}
		status, all = alerts.Status{}, append(all, events...)
		if err := json.Unmarshal([]byte(stored(t, next)), &status); err != nil {
			t.Fatal(err)
		}
	}
	return status, all
}

func stored(t rapid.TB, status alerts.Status) string {
	data, err := json.Marshal(status)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
