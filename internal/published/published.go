// Package published runs the papers' tests on one window and words their
// verdicts. They are stored and shown, and raise no alerts.
package published

import (
	"encoding/json"
	"errors"
	"math"
	"sync"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

// Test is one entry of the catalogue.
type Test struct {
	Name string
	// Usual tests run unless the settings choose others.
	Usual bool
	run   func(*Window) (Result, error)
}

// Catalogue lists every test, in the order in which results are given.
var Catalogue = []Test{
	{"describe", true, describe},
	{"phase_skewness", true, phaseSkewness},
	{"sieve_cubic", true, sieveCubic},
	{"sieve_rational", true, sieveRational},
	{"sieve_arctan", true, sieveArctan},
	{"sieve_sign", true, sieveSign},
	{"memory", false, memory},
	{"tr_gaussian", true, trGaussian},
	{"tr_bootstrap", true, trBootstrap},
	{"tr_residual", true, trResidual},
	{"neftci", false, neftci},
	{"delong_summers", false, delongSummers},
	{"bds", false, bds},
	{"hinich", false, hinich},
	{"linearity", true, linearity},
	{"gstar", true, gstar},
	{"lstar", false, lstar},
	{"gstar_symmetry", false, gstarSymmetry},
	{"gstar_serial", false, gstarSerial},
	{"gstar_remaining", false, gstarRemaining},
	{"gstar_constancy", false, gstarConstancy},
}

// Result has the fields of rolling.Result, which documents them.
type Result struct {
	Test              string
	Statistic, PValue *float64
	Details           json.RawMessage
	Verdict, Caveat   string
	Skipped           string
}

var errOverflow = errors.New("the values are too large to compute with; rescale the series or take its log")

// Run returns the test's result, or the reason to skip it on this window.
func (t Test) Run(w *Window) (Result, error) {
	r, err := t.run(w)
	for _, number := range []*float64{r.Statistic, r.PValue} {
		if number != nil && (math.IsNaN(*number) || math.IsInf(*number, 0)) {
			return Result{}, errOverflow
		}
	}
	return r, err
}

// Question is a window and the settings of its tests, as rolling.Settings names them.
type Question struct {
	Values    []float64
	Frequency series.Frequency
	End       time.Time
	// Subject names the series tested, and Interpolated spells its filled periods.
	Subject      string
	Interpolated []string
	// Driver names the transition series, and Star holds its values. Uncovered says why they are missing.
	Driver    string
	Star      star.Options
	Uncovered error

	Seed                                   uint64
	Replicates, FirstLag, Lags, SerialLags int
	Alpha, Interval                        float64
	Unscaled                               bool
	Centre                                 *float64
	Powers                                 []int
	BDS                                    reversibility.BDSOptions
}

// Window is a Question with the work that its tests share. Each shared piece is
// computed when first asked for.
type Window struct {
	Question
	// GSTAR and LSTAR give the fits, which the forecasts use too.
	GSTAR, LSTAR func() (*star.Model, error)

	sieve         func() (symmetry.SieveTests, error)
	reversibility func() (reversibility.Report, error)
	linearity     func() (star.LinearityTest, error)
}

// NewWindow prepares a question for its tests.
func NewWindow(q Question) *Window {
	w := &Window{Question: q}
	w.sieve = sync.OnceValues(func() (symmetry.SieveTests, error) { return symmetry.Sieve(w.Values, w.symmetryOptions()) })
	w.reversibility = sync.OnceValues(func() (reversibility.Report, error) { return reversibility.Run(w.Values, w.reversibilityOptions()) })
	w.linearity = sync.OnceValues(func() (star.LinearityTest, error) {
		if w.Uncovered != nil {
			return star.LinearityTest{}, w.Uncovered
		}
		return star.Linearity(w.Values, w.Star)
	})
	w.GSTAR, w.LSTAR = w.shareFit(star.Fit), w.shareFit(star.FitLSTAR)
	return w
}

func (w *Window) shareFit(fit func([]float64, star.Options) (*star.Model, error)) func() (*star.Model, error) {
	return sync.OnceValues(func() (*star.Model, error) {
		if w.Uncovered != nil {
			return nil, w.Uncovered
		}
		options := w.Star
		if test, err := w.linearity(); err == nil { // The fit would choose the same again.
			options.Order, options.Delay = test.Order, test.Delay
		}
		return fit(w.Values, options)
	})
}
