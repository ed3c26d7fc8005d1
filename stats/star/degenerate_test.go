package star

import (
	"encoding/json"
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/stats"
)

func mapped(f func(t, noise float64) float64) []float64 {
	y := simulate(oneRegime(0.5), 120, 1)
	for t, noise := range y {
		y[t] = f(float64(t), noise)
	}
	return y
}

func TestBadInputHasANamedReason(t *testing.T) {
	y := simulate(oneRegime(0.5), 120, 1)
	for name, c := range map[string]struct {
		y       []float64
		options Options
		want    error
	}{
		"empty":               {nil, Options{}, stats.ErrTooShort},
		"short":               {y[:12], Options{}, stats.ErrTooShort},
		"short for its order": {y[:40], Options{Order: 8}, stats.ErrTooShort},
		"short for its delay": {y[:32], Options{Delay: 35}, stats.ErrTooShort},
		"constant":            {slices.Repeat([]float64{3}, 120), Options{}, stats.ErrConstant},
		"missing":             {append(y[:119:119], math.NaN()), Options{}, stats.ErrNotFinite},
		"straight line":       {mapped(func(t, _ float64) float64 { return 2 * t }), Options{}, stats.ErrSingular},
		"two values":          {mapped(func(_, e float64) float64 { return math.Copysign(1, e) }), Options{Order: 1, Delay: 1}, stats.ErrSingular},
		"negative order":      {y, Options{Order: -1}, stats.ErrOption},
		"huge delay":          {y, Options{Delay: math.MaxInt}, stats.ErrOption},
		"unknown form":        {y, Options{Form: 7}, stats.ErrOption},
		"short transition":    {y, Options{Transition: y[1:]}, stats.ErrOption},
		"constant transition": {y, Options{Transition: make([]float64, 120)}, stats.ErrConstant},
	} {
		_, linearityErr := Linearity(c.y, c.options)
		_, gstarErr := Fit(c.y, c.options)
		_, lstarErr := FitLSTAR(c.y, c.options)
		for i, err := range []error{linearityErr, gstarErr, lstarErr} {
			if !errors.Is(err, c.want) {
				t.Errorf("%s, function %d: got %v, want %v", name, i, err, c.want)
			}
		}
	}
}

func TestAwkwardWindowsGiveNumbersOrAReason(t *testing.T) {
	for name, y := range map[string][]float64{
		"tied":        mapped(func(_, e float64) float64 { return math.Round(e) }),
		"mostly zero": mapped(func(_, e float64) float64 { return max(e-1.7, 0) }),
		"tiny":        mapped(func(_, e float64) float64 { return 1e-8 * e }),
		"huge":        mapped(func(_, e float64) float64 { return 1e12 * e }),
		"far away":    mapped(func(_, e float64) float64 { return 1e12 + e }),
		"trending":    mapped(func(t, e float64) float64 { return t + e }),
		"exploding":   mapped(func(t, e float64) float64 { return math.Exp(t/5) + e }),
		"one step":    mapped(func(t, _ float64) float64 { return math.Floor(t / 60) }),
		"one outlier": mapped(func(t, e float64) float64 { return e + 1e9*math.Exp(-100*(t-50)*(t-50)) }),
		"sine":        mapped(func(t, _ float64) float64 { return math.Sin(t) }),
		"shortest":    simulate(oneRegime(0.5), minimumLength, 1),
	} {
		for i := range 6 {
			options := Options{Form: allForms[i%3], Unscaled: i >= 3}
			for _, fit := range []func([]float64, Options) (*Model, error){Fit, FitLSTAR} {
				m, err := fit(y, options)
				if err == nil {
					err = encodeEverything(m)
				}
				if err != nil && !errors.Is(err, stats.ErrSingular) && !errors.Is(err, stats.ErrTooShort) {
					t.Errorf("%s, %+v: %v", name, options, err)
				}
				if m == nil && !options.Unscaled && slices.Contains([]string{"tied", "tiny", "huge", "far away", "trending", "shortest"}, name) {
					t.Errorf("%s, %+v should have been fitted: %v", name, options, err)
				}
			}
		}
	}
}

// encodeEverything fails on a NaN or an infinity in any result, as JSON has neither.
func encodeEverything(m *Model) error {
	all := struct {
		Model             *Model
		Symmetry          SymmetryTest
		Serial, Remaining Test
		Constancy         ConstancyTest
	}{Model: m}
	// A test that cannot run leaves zeros, and must not keep the rest from encoding.
	all.Symmetry, _ = m.Symmetry()
	all.Serial, _ = m.Serial(4)
	all.Remaining, _ = m.Remaining()
	all.Constancy, _ = m.Constancy()
	_, err := json.Marshal(all)
	return err
}
