package rolling

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/simulate"
)

func TestStoppingTestsEarlyChangesNoEvent(t *testing.T) {
	t.Parallel()
	values := slices.Concat(simulate.Exponential().Path(1, 250), simulate.TurningThreshold(300).Path(2, 300), simulate.Noisy(simulate.Sawtooth(5), simulate.Gaussian(), 0.1).Path(3, 120))
	for name, change := range map[string]func(*alerts.Rules){
		"usual rules": func(*alerts.Rules) {},
		"loose rules": func(r *alerts.Rules) { r.Alpha, r.Hysteresis, r.ResolveAfter = 0.5, 1.5, 2 },
		"no streak":   func(r *alerts.Rules) { r.For = 1 },
		"no nonlinearity": func(r *alerts.Rules) {
			r.Alpha, r.Kinds = 0.5, slices.DeleteFunc(r.Kinds, func(k alerts.Kind) bool { return k == alerts.Nonlinearity })
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s, in := light(""), quarterly(values)
			s.Window, s.Rules.FalseAlarmRate = 100, 0.3
			change(&s.Rules)
			exact, err := Replay(t.Context(), s, in, nil)
			in.EventsOnly = true
			rough, err2 := Replay(t.Context(), s, in, nil)
			if got, want := spell(t)(json.Marshal(rough.Events)), spell(t)(json.Marshal(exact.Events)); err != nil || err2 != nil || got != want || len(paged(exact.Events)) < 2 {
				t.Errorf("%v, %v\n got %s\nwant %s", err, err2, got, want)
			}
			if reflect.DeepEqual(rough.Evaluations, exact.Evaluations) {
				t.Error("no test stopped early")
			}
		})
	}
}
