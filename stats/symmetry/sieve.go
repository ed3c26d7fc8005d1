package symmetry

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/quantile"
	"github.com/cyclewatch/cyclewatch/stats/internal/replicate"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

// SieveTests holds the test for each odd function psi: x^3, x/(1+x^2), arctan x and
// the sign of x.
type SieveTests struct {
	Cubic, Rational, Arctan, Sign SieveTest
}

// SieveTest is the outcome of one test. Its statistic is the mean of psi(x - centre).
type SieveTest struct {
	stats.Test
	// Skew interprets the statistic. A long right tail makes the cubic one positive,
	// but leaves most values below the mean and so makes the other three negative.
	// About a known centre it is the side on which the window's weight lies.
	Skew Skew `json:"skew,omitempty"`
	// Interval is nil unless Options.Coverage asks for it.
	Interval *Interval `json:"interval,omitempty"`
	// Order is that of the autoregression the replicates come from.
	Order      int `json:"order"`
	Replicates int `json:"replicates"`
	// TiedShare is the share of the window at its commonest value, or 0 if no value
	// repeats. HeavyTies is set from a tenth, given three values or more.
	TiedShare float64 `json:"tied_share"`
	HeavyTies bool    `json:"heavy_ties"`
}

// Interval is a confidence interval for the expected value of psi(x - centre), which
// is zero under symmetry.
type Interval struct {
	Lower    float64 `json:"lower"`
	Upper    float64 `json:"upper"`
	Coverage float64 `json:"coverage"`
}

// Warnings says when to doubt the result.
func (t SieveTest) Warnings() []string {
	if !t.HeavyTies {
		return nil
	}
	return []string{fmt.Sprintf("%.0f%% of the values are the same number, as happens with rounded data. Such ties can decide the sign test on their own; prefer the other three.", 100*t.TiedShare)}
}

// Sieve runs the four two-sided tests of Psaradakis (2015) on one set of replicates.
// These come from a Yule-Walker autoregression, of the order that AIC picks up to
// linear.SieveOrder, driven by its own residuals with random signs. The tests allow
// for long memory and fat tails. The window needs 20 values.
func Sieve(x []float64, options Options) (SieveTests, error) {
	s, err := newSieve(x, options)
	if err != nil {
		return SieveTests{}, err
	}
	observed := s.measure.of(slices.Clone(s.z))
	null := s.underSymmetry()
	tied := commonest(s.z)
	var tests [psiCount]SieveTest
	for psi, statistic := range observed {
		test := SieveTest{
			Test:       stats.Test{Statistic: statistic, PValue: resample.TwoSided(statistic, null[psi])},
			Skew:       skewOf(-statistic),
			Order:      len(s.phi),
			Replicates: s.count,
			HeavyTies:  tied >= 3 && 10*tied >= len(x),
		}
		if psi == cubic || s.measure.known {
			test.Skew = skewOf(statistic)
		}
		if tied > 1 {
			test.TiedShare = float64(tied) / float64(len(x))
		}
		tests[psi] = test
	}
	if options.Coverage > 0 {
		for psi, replicates := range s.asObserved() {
			tests[psi].Interval = basicInterval(observed[psi], replicates, options.Coverage)
		}
	}
	return SieveTests{tests[cubic], tests[rational], tests[arctan], tests[sign]}, nil
}

// sieve is a standardised window and the autoregression fitted to it.
type sieve struct {
	z, phi []float64
	// residuals are scaled to the variance that the fit implies, and are not centred.
	residuals []float64
	measure   measure
	count     int
	seed      uint64
}

// farthestCenter is how many standard deviations a known centre may lie from the
// mean before the window's own variation is lost beside the distance.
const farthestCenter = 1e12

func newSieve(x []float64, options Options) (sieve, error) {
	count, err := resample.Replicates(options.Replicates)
	if err != nil {
		return sieve{}, err
	}
	if !(options.Coverage >= 0 && options.Coverage < 1) {
		return sieve{}, fmt.Errorf("%w: coverage is %v; use a share below 1, such as 0.9", stats.ErrOption, options.Coverage)
	}
	window, err := stats.Standardize(x, replicate.MinLength)
	if err != nil {
		return sieve{}, err
	}
	s := sieve{z: window.Z, count: count, seed: options.Seed}
	if options.Unscaled {
		s.measure.unit = window.SD
	}
	if options.Center != nil {
		s.measure.known, s.measure.center = true, (*options.Center-window.Mean)/window.SD
		if !(math.Abs(s.measure.center) < farthestCenter) {
			return sieve{}, fmt.Errorf("%w: the centre is %v and the window's mean is %.6g; give it in the units of the series tested", stats.ErrOption, *options.Center, window.Mean)
		}
	}
	model, err := linear.YuleWalker(s.z, linear.SieveOrder(len(x)))
	if err != nil {
		return sieve{}, err
	}
	s.phi, s.residuals = model.Phi, model.Residuals(s.z)
	spread := stat.PopStdDev(s.residuals, nil)
	if !(spread > stats.Tie) {
		return sieve{}, fmt.Errorf("%w: its autoregression leaves no shocks to resample", stats.ErrSingular)
	}
	floats.Scale(math.Sqrt(model.Variance)/spread, s.residuals)
	return s, nil
}

// underSymmetry returns replicates of the indexes when the null hypothesis holds.
func (s sieve) underSymmetry() [psiCount][]float64 {
	pool := slices.Concat(s.residuals, s.residuals)
	floats.Scale(-1, pool[len(s.residuals):])
	about := s.measure
	about.center = 0
	return s.replicates(pool, about, "sieve")
}

// asObserved returns replicates of the indexes that keep the window's asymmetry.
func (s sieve) asObserved() [psiCount][]float64 {
	pool := make([]float64, len(s.residuals))
	stats.Center(pool, s.residuals)
	return s.replicates(pool, s.measure, "sieve interval")
}

func (s sieve) replicates(pool []float64, m measure, use string) (replicates [psiCount][]float64) {
	for psi := range replicates {
		replicates[psi] = make([]float64, s.count)
	}
	source := resample.New(s.seed, use)
	process := replicate.Process{Phi: s.phi, Shocks: func(e []float64) { source.Draw(e, pool) }}
	process.Paths(s.count, len(s.z), func(i int, path []float64) {
		for psi, index := range m.of(path) {
			replicates[psi][i] = index
		}
	})
	return replicates
}

// basicInterval is equation 9 of the paper. It reorders the replicates.
func basicInterval(statistic float64, replicates []float64, coverage float64) *Interval {
	tail := (1 - coverage) / 2
	return &Interval{
		Lower:    2*statistic - quantile.Empirical(replicates, 1-tail),
		Upper:    2*statistic - quantile.Empirical(replicates, tail),
		Coverage: coverage,
	}
}

// commonest returns how often the commonest value of a standardised window occurs.
func commonest(z []float64) int {
	sorted := slices.Clone(z)
	slices.Sort(sorted)
	most, start := 0, 0
	for i, v := range sorted {
		if v-sorted[start] > stats.Tie {
			start = i
		}
		most = max(most, i-start+1)
	}
	return most
}
