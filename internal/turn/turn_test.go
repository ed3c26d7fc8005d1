package turn_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/internal/turn"
)

// leg is so many periods of steady log growth.
type leg struct {
	periods int
	growth  float64
}

// course is a price that follows the legs from 100, with independent errors of the given size in its logarithm.
func course(seed uint64, noise float64, legs ...leg) []float64 {
	var prices []float64
	level := math.Log(100)
	for _, l := range legs {
		for range l.periods {
			level += l.growth
			prices = append(prices, level)
		}
	}
	for t, e := range simulate.Gaussian().Path(seed, len(prices)) {
		prices[t] = math.Exp(prices[t] + noise*e)
	}
	return prices
}

// wander is a positive series whose log changes are persistent, so that it has booms, busts and storms.
func wander(seed uint64, n int, size float64) []float64 {
	values, level := simulate.AR(simulate.StudentT(5), 0.7).Path(seed, n), 0.0
	for t, change := range values {
		level += size * change
		values[t] = math.Exp(level)
	}
	return values
}

func withSeason(prices []float64, perYear int, size float64) []float64 {
	out := slices.Clone(prices)
	for t := range out {
		out[t] *= math.Exp(size * math.Sin(2*math.Pi*float64(t)/float64(perYear)+1))
	}
	return out
}

func times(values []float64, at int, factor float64) []float64 {
	out := slices.Clone(values)
	out[at] *= factor
	return out
}

func downturnStages(prices []float64, o turn.Options) (stages []turn.Stage) {
	for _, d := range turn.Downturns(prices, o) {
		stages = append(stages, d.Stage)
	}
	return stages
}

func surgeStages(volatility []float64, o turn.Options) (stages []turn.Stage) {
	for _, s := range turn.Surges(volatility, o) {
		stages = append(stages, s.Stage)
	}
	return stages
}

func boomStages(prices []float64, o turn.Options) (stages []turn.Stage) {
	for _, b := range turn.Booms(prices, o) {
		stages = append(stages, map[bool]turn.Stage{true: turn.Onset}[b.Active])
	}
	return stages
}

// timeline lists the changes of stage, as in "onset 41", "confirmed 43", "calm 60".
func timeline(stages []turn.Stage) (changes []string) {
	for t, stage := range stages {
		if t > 0 && stage != stages[t-1] {
			changes = append(changes, fmt.Sprint([]string{"calm", "onset", "confirmed"}[stage], " ", t))
		}
	}
	return changes
}

// history draws a series of any frequency, with a season and gaps.
func history(t *rapid.T) ([]float64, turn.Options) {
	o := turn.Options{
		PerYear: rapid.SampledFrom([]int{1, 2, 4, 12, 52, 252}).Draw(t, "perYear"),
		Caution: rapid.SampledFrom([]float64{0, 0.25, 4}).Draw(t, "caution"),
	}
	n := 6*o.PerYear + 80
	values := wander(rapid.Uint64().Draw(t, "seed"), n, rapid.SampledFrom([]float64{0.005, 0.1}).Draw(t, "size"))
	values = withSeason(values, o.PerYear, rapid.SampledFrom([]float64{0, 0.03}).Draw(t, "season"))
	for range rapid.IntRange(0, 3).Draw(t, "gaps") {
		start, bad := rapid.IntRange(0, n-1).Draw(t, "start"), rapid.SampledFrom([]float64{math.NaN(), 0, -1, math.Inf(1)}).Draw(t, "bad")
		for i := range min(rapid.IntRange(1, 20).Draw(t, "length"), n-start) {
			values[start+i] = bad
		}
	}
	return values, o
}

// Equality also shows that no field is NaN.
func TestCuttingOffTheFutureChangesNothing(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		values, o := history(t)
		n := len(values) - rapid.IntRange(0, len(values)).Draw(t, "cut")
		if !slices.Equal(turn.Downturns(values[:n], o), turn.Downturns(values, o)[:n]) {
			t.Error("downturns changed")
		}
		if !slices.Equal(turn.Surges(values[:n], o), turn.Surges(values, o)[:n]) {
			t.Error("surges changed")
		}
		if !slices.Equal(turn.Booms(values[:n], o), turn.Booms(values, o)[:n]) {
			t.Error("booms changed")
		}
	})
}

func TestStagesIgnoreTheUnitAndMoveInOrder(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		values, o := history(t)
		scaled, factor := slices.Clone(values), rapid.SampledFrom([]float64{1e-60, 0.37, 100, 1e60}).Draw(t, "factor")
		for i := range scaled {
			scaled[i] *= factor
		}
		for _, find := range []func([]float64, turn.Options) []turn.Stage{downturnStages, surgeStages, boomStages} {
			stages := find(values, o)
			if other := find(scaled, o); !slices.Equal(stages, other) {
				t.Errorf("%v became %v", timeline(stages), timeline(other))
			}
			for i := 1; i < len(stages); i++ {
				missing := !(values[i] > 0) || math.IsInf(values[i], 1)
				if stages[i-1] == turn.Confirmed && stages[i] == turn.Onset || missing && stages[i] != stages[i-1] {
					t.Errorf("a wrong step at %d of %v", i, timeline(stages))
				}
			}
		}
	})
}

func TestConstantSeriesAreCalm(t *testing.T) {
	t.Parallel()
	flat, o := slices.Repeat([]float64{3}, 100), turn.Options{PerYear: 12}
	if d, s, b := turn.Downturns(flat, o)[99], turn.Surges(flat, o)[99], turn.Booms(flat, o)[99]; !d.Judged || d.Stage != turn.Calm || d.Adjusted ||
		s.Stage != turn.Calm || math.Abs(s.Expected-3) > 1e-9 || b.Judged {
		t.Errorf("got %+v, %+v and %+v", d, s, b)
	}
}

func BenchmarkPrices(b *testing.B) {
	for _, c := range []struct{ n, perYear int }{{400, 12}, {9000, 252}} {
		prices, o := withSeason(wander(1, c.n, 0.003), c.perYear, 0.01), turn.Options{PerYear: c.perYear}
		b.Run(fmt.Sprint(c.n), func(b *testing.B) {
			for b.Loop() {
				turn.Downturns(prices, o)
				turn.Booms(prices, o)
			}
		})
	}
}

func BenchmarkSurges(b *testing.B) {
	volatility := wander(1, 9000, 0.02)
	for b.Loop() {
		turn.Surges(volatility, turn.Options{PerYear: 252})
	}
}
