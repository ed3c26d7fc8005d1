package turn_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/turn"
)

// calm is a volatility near 10, with some persistence.
func calm(seed uint64, n int) []float64 {
	values := simulate.AR(simulate.Gaussian(), 0.6).Path(seed, n)
	for t, v := range values {
		values[t] = 10 * math.Exp(0.1*v)
	}
	return values
}

func TestASurgeIsOneEpisode(t *testing.T) {
	t.Parallel()
	for _, perYear := range []int{12, 52, 252} {
		start, end := 3*perYear, 3*perYear+perYear/4
		volatility := calm(1, 4*perYear)
		for i := start; i < end; i++ {
			volatility[i] *= 3
		}
		all := turn.Surges(volatility, turn.Options{PerYear: perYear})
		changes := timeline(surgeStages(volatility, turn.Options{PerYear: perYear}))
		if s := all[end-1]; len(changes) != 3 || s.Stage != turn.Confirmed || s.Since < start || s.Since > start+max(2, perYear/52) || all[len(all)-1].Stage != turn.Calm {
			t.Errorf("%d a year, tripled from %d to %d: %v", perYear, start, end, changes)
		}
		if s := all[end-1]; math.Abs(s.Usual-10) > 2 || s.Expected < 18 || s.Expected > 45 {
			t.Errorf("%d a year: got %+v, want about 10 and 30", perYear, s)
		}
		if all[perYear-2].Judged || !all[perYear-1].Judged {
			t.Errorf("%d a year: judging must start with the first year's last value", perYear)
		}
	}
}

func TestNoSingleValueConfirmsASurge(t *testing.T) {
	t.Parallel()
	for _, perYear := range []int{4, 12, 52, 252} {
		volatility := calm(2, perYear+100)
		for at := 0; at < len(volatility); at += 1 + perYear/50 {
			for _, factor := range []float64{0.01, 3, 10, 100} {
				if stages := surgeStages(times(volatility, at, factor), turn.Options{PerYear: perYear}); slices.Contains(stages, turn.Confirmed) {
					t.Errorf("%d a year, with value %d times %v: %v", perYear, at, factor, timeline(stages))
				}
			}
		}
	}
}
