package series_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/series"
)

// index is 100 quarters of a smooth index, before rounding.
func index(seed uint64) []float64 {
	random, values := rand.New(rand.NewPCG(seed, 0)), make([]float64, 100)
	level, growth := 80.0, 0.0
	for i := range values {
		growth = 0.5*growth + 0.005*random.NormFloat64()
		level *= math.Exp(0.005 + growth)
		values[i] = level
	}
	return values
}

func rounded(values []float64, ratio float64) []float64 {
	out := make([]float64, len(values))
	for i, v := range values {
		out[i] = math.Round(10*ratio*v) / 10
	}
	return out
}

// revised adds a vintage of the periods from one on.
func revised(s series.Series, version int64, from int, values ...float64) series.Series {
	s.Observations = slices.Clone(s.Observations)
	for i, v := range values {
		s.Observations = append(s.Observations, series.Observation{Period: s.Frequency.Add(date(2000, 1, 1), from+i), Value: v, Version: version})
	}
	slices.SortStableFunc(s.Observations, func(a, b series.Observation) int { return a.Period.Compare(b.Period) })
	return s
}

func TestRebaseLeavesASeamUntilItIsWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		values := index(rapid.Uint64().Draw(t, "seed"))
		ratio := rapid.SampledFrom([]float64{0.1, 0.6, 0.85, 1.2, 3}).Draw(t, "ratio")
		cut := rapid.IntRange(3, 97).Draw(t, "cut")
		old, next := consecutive(series.Quarterly, rounded(values, 1)...), rounded(values, ratio)
		for _, half := range []series.Series{revised(old, 2, 0, next[:cut]...), revised(old, 2, cut, next[cut:]...)} {
			seams := half.Seams()
			if len(seams) != 1 || !seams[0].Certain || !seams[0].After.Equal(old.Observations[cut].Period) {
				t.Fatalf("half applied: %+v", seams)
			}
		}
		whole := revised(revised(old, 2, 0, next[:cut]...), 3, cut, next[cut:]...)
		if seams := whole.Seams(); len(seams) > 0 || !whole.RebasedSince(1, date(2000, 1, 1), date(2030, 1, 1)) {
			t.Fatalf("wholly applied: %+v", seams)
		}
	})
}

func TestOtherRevisionsAreNoRebase(t *testing.T) {
	values := rounded(index(1), 1)
	old := consecutive(series.Quarterly, values...)
	withTypo := func(from, to int) series.Series {
		return consecutive(series.Quarterly, slices.Concat(values[:from], rounded(values[from:to], 10), values[to:])...)
	}
	wiggled := slices.Clone(values)
	for i := range wiggled {
		wiggled[i] += float64(i%7-3) * 0.4
	}
	for name, s := range map[string]series.Series{
		"the newest figures":       revised(old, 2, 97, values[97]+0.3, values[98]-0.2, values[99]+0.6),
		"new seasonal factors":     revised(old, 2, 0, wiggled...),
		"one large change":         revised(old, 2, 50, 2*values[50]),
		"a typo corrected":         revised(withTypo(99, 100), 2, 99, values[99]),
		"a run of typos corrected": revised(withTypo(40, 46), 2, 40, values[40:46]...),
		"a rebase taken back":      revised(revised(old, 2, 80, rounded(values[80:], 0.8)...), 3, 80, values[80:]...),
	} {
		if seams := s.Seams(); len(seams) > 0 || s.RebasedSince(1, date(2000, 1, 1), date(2030, 1, 1)) {
			t.Errorf("%s: taken for a rebase: %+v", name, seams)
		}
	}
}

func TestRebaseThatAlsoRevisesAndExtends(t *testing.T) {
	values := index(2)
	next := rounded(values, 0.8)
	next[97], next[98] = next[97]+0.5, next[98]-0.7
	s := revised(consecutive(series.Quarterly, rounded(values[:99], 1)...), 2, 0, next...)
	if seams := s.Seams(); len(seams) > 0 || !s.RebasedSince(1, date(2000, 1, 1), date(2030, 1, 1)) {
		t.Errorf("seams: %+v", seams)
	}
}

func TestRevisionsWithinRoundingAreNoRebase(t *testing.T) {
	rates, nudged := make([]float64, 40), make([]float64, 40)
	for i := range rates {
		rates[i], nudged[i] = float64(51+i%7)/10, float64(52+i%7)/10
	}
	if revised(consecutive(series.Quarterly, rates...), 2, 0, nudged...).RebasedSince(1, date(2000, 1, 1), date(2030, 1, 1)) {
		t.Error("a change of one in the last digit was taken for a rebase")
	}
}

func TestRebaseThatCancelsARealJumpStaysInDoubt(t *testing.T) {
	values := rounded(index(1), 1)
	crashed := consecutive(series.Quarterly, slices.Concat(values[:50], rounded(values[50:], 0.8))...)
	if seams := revised(crashed, 2, 0, rounded(values[:50], 0.8)...).Seams(); len(seams) != 1 || seams[0].Certain {
		t.Errorf("got %+v", seams)
	}
}
