package turn_test

import (
	"math"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/turn"
)

var (
	quarterly = turn.Options{PerYear: 4}
	monthly   = turn.Options{PerYear: 12}
)

// bust peaks at 39, falls 1.6% a quarter to 49, and recovers as fast.
func bust() []float64 { return course(1, 0, leg{40, 0.01}, leg{10, -0.016}, leg{10, 0.016}) }

func TestADownturnIsOneEpisode(t *testing.T) {
	t.Parallel()
	// Without noise the thresholds are 1%, 4.5% and a rise of 3% from the second-lowest value by two values.
	if got, want := timeline(downturnStages(bust(), quarterly)), []string{"onset 40", "confirmed 42", "calm 53"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	all := turn.Downturns(bust(), quarterly)
	if all[18].Judged || !all[19].Judged {
		t.Error("judging must start with the fifth year's last price")
	}
	d := all[51]
	if d.Since != 40 || d.Peak != 39 || d.Trough != 49 || d.Adjusted ||
		math.Abs(d.Depth+math.Expm1(-8*0.016)) > 1e-9 || math.Abs(d.Rise-math.Expm1(2*0.016)) > 1e-9 {
		t.Errorf("got %+v", d)
	}
	if got, want := timeline(downturnStages(bust(), turn.Options{PerYear: 4, Caution: 4})), []string{"onset 41", "confirmed 45", "calm 53"}; !slices.Equal(got, want) {
		t.Errorf("with the most caution got %v, want %v", got, want)
	}
}

func TestADownturnIsSeenAcrossAGap(t *testing.T) {
	t.Parallel()
	prices := bust()
	for i := 38; i < 46; i++ {
		prices[i] = math.NaN()
	}
	if got, want := timeline(downturnStages(prices, quarterly)), []string{"onset 46", "confirmed 47", "calm 53"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestABustThatEndedBeforeJudgingIsNotRaised(t *testing.T) {
	t.Parallel()
	if got := timeline(downturnStages(course(1, 0, leg{4, 0.01}, leg{6, -0.05}, leg{20, 0.01}), quarterly)); got != nil {
		t.Errorf("got %v", got)
	}
}

func TestNoSinglePriceConfirmsADownturn(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		prices []float64
		o      turn.Options
	}{
		"rising":   {course(1, 0.002, leg{60, 0.008}), quarterly},
		"flat":     {course(2, 0.003, leg{60, 0}), quarterly},
		"a dip":    {course(3, 0.001, leg{30, 0.01}, leg{3, -0.01}, leg{15, 0}, leg{10, 0.01}), quarterly},
		"seasonal": {withSeason(course(4, 0.002, leg{120, 0.001}), 12, 0.03), monthly},
		"annual":   {course(5, 0.005, leg{30, 0.01}), turn.Options{PerYear: 1}},
	} {
		for at := range c.prices {
			for _, factor := range []float64{0.01, 0.9, 1.1, 10} {
				if stages := downturnStages(times(c.prices, at, factor), c.o); slices.Contains(stages, turn.Confirmed) {
					t.Errorf("%s, with price %d times %v: %v", name, at, factor, timeline(stages))
				}
			}
		}
	}
}

func TestNoSinglePriceEndsAConfirmedDownturn(t *testing.T) {
	t.Parallel()
	for _, factor := range []float64{0.01, 0.9, 1.1, 10} {
		if stages := downturnStages(times(bust(), 46, factor), quarterly); slices.Contains(stages[42:50], turn.Calm) {
			t.Errorf("times %v: %v", factor, timeline(stages))
		}
	}
}

func TestTheSeasonIsTakenOut(t *testing.T) {
	t.Parallel()
	for _, perYear := range []int{2, 4, 12, 52} {
		year, peak := float64(perYear), 12*perYear
		plain := course(1, 0.001, leg{peak, 0.02 / year}, leg{3 * perYear, -0.06 / year})
		all := turn.Downturns(withSeason(plain, perYear, 0.04), turn.Options{PerYear: perYear})
		first := slices.IndexFunc(all, func(d turn.Downturn) bool { return d.Stage != turn.Calm })
		if first < peak || first > peak+perYear/2 {
			t.Errorf("%d a year: the onset is at %d, and the peak at %d", perYear, first, peak)
		}
		if d := all[len(all)-1]; !d.Adjusted || d.Stage != turn.Confirmed || math.Abs(d.Depth+math.Expm1(-0.18)) > 0.01 {
			t.Errorf("%d a year: ends with %+v", perYear, d)
		}
	}
}

func TestNoisyMediansDoNotFlap(t *testing.T) {
	t.Parallel()
	changes := 0
	for seed := range uint64(20) {
		changes += len(timeline(downturnStages(withSeason(course(seed, 0.04, leg{180, 0.002}), 12, 0.03), monthly)))
	}
	if changes > 40 {
		t.Errorf("%d changes of stage in 200 years of a rising market", changes)
	}
}
