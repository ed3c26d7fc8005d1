package stats_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

// family runs a test, and returns its headline results and its JSON. Encoding fails
// if any number is NaN or infinite.
type family struct {
	name string
	run  func(x []float64, replicates int) ([]stats.Test, []byte, error)
}

func symmetryOptions(x []float64, replicates int) symmetry.Options {
	return symmetry.Options{Replicates: replicates, Seed: resample.Seed(x), Coverage: 0.9}
}

func reversibilityOptions(x []float64, replicates int) reversibility.Options {
	return reversibility.Options{Replicates: replicates, Seed: resample.Seed(x)}
}

var families = []family{
	{"describe", func(x []float64, _ int) ([]stats.Test, []byte, error) {
		r, err := linear.Describe(x)
		encoded, encodeErr := json.Marshal(r)
		tests := []stats.Test{r.JarqueBera, r.LjungBox}
		if r.ARCH != nil && r.ADF != nil {
			tests = append(tests, *r.ARCH, *r.ADF)
		}
		return tests, encoded, errors.Join(err, encodeErr)
	}},
	{"phase", func(x []float64, replicates int) ([]stats.Test, []byte, error) {
		r, err := symmetry.PhaseSkewness(x, symmetryOptions(x, replicates))
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"sieve", func(x []float64, replicates int) ([]stats.Test, []byte, error) {
		r, err := symmetry.Sieve(x, symmetryOptions(x, replicates))
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Cubic.Test, r.Rational.Test, r.Arctan.Test, r.Sign.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"memory", func(x []float64, _ int) ([]stats.Test, []byte, error) {
		r, err := symmetry.LocalWhittle(x)
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"reversibility", func(x []float64, replicates int) ([]stats.Test, []byte, error) {
		r, err := reversibility.Run(x, reversibilityOptions(x, replicates))
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Gaussian.Test, r.Bootstrap.Test, r.Residual.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"delong_summers", func(x []float64, replicates int) ([]stats.Test, []byte, error) {
		r, err := reversibility.DeLongSummers(x, reversibilityOptions(x, replicates))
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"neftci", func(x []float64, _ int) ([]stats.Test, []byte, error) {
		r, err := reversibility.Neftci(x)
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Test, r.FirstOrder.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"bds", func(x []float64, _ int) ([]stats.Test, []byte, error) {
		r, err := reversibility.BDS(x, reversibility.BDSOptions{})
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Test}, encoded, errors.Join(err, encodeErr)
	}},
	{"hinich", func(x []float64, replicates int) ([]stats.Test, []byte, error) {
		r, err := reversibility.Hinich(x, reversibilityOptions(x, replicates))
		encoded, encodeErr := json.Marshal(r)
		return []stats.Test{r.Test, r.Gaussianity}, encoded, errors.Join(err, encodeErr)
	}},
}

// problem says what is wrong unless f gives x a sound answer or a named reason.
func (f family) problem(x []float64) error {
	before := slices.Clone(x)
	tests, encoded, err := f.run(x, resample.MinReplicates)
	if !floats.Same(x, before) {
		return errors.New("the window was changed")
	}
	if err != nil {
		named := func(reason error) bool { return errors.Is(err, reason) }
		reasons := []error{stats.ErrTooShort, stats.ErrConstant, stats.ErrSingular, stats.ErrNotFinite}
		if !slices.ContainsFunc(reasons, named) || strings.Contains(err.Error(), "NaN") {
			return err
		}
		return nil
	}
	for _, test := range tests {
		if !(test.PValue >= 0 && test.PValue <= 1) {
			return fmt.Errorf("a p-value is out of range: %s", encoded)
		}
	}
	return nil
}

func TestDegenerateWindowsGetAnAnswerOrAReason(t *testing.T) {
	noise := simulate.Gaussian().Path(1, 200)
	shapes := map[string]func(t int) float64{
		"constant":    func(int) float64 { return 7 },
		"tiny":        func(t int) float64 { return 1e-8 * noise[t] },
		"huge":        func(t int) float64 { return 1e12 * noise[t] },
		"high level":  func(t int) float64 { return 1e12 + noise[t] },
		"extreme":     func(t int) float64 { return 1e59 * noise[t] },
		"subnormal":   func(t int) float64 { return 1e-320 * noise[t] },
		"line":        func(t int) float64 { return float64(t) },
		"nearly line": func(t int) float64 { return float64(t) + 1e-5*noise[t] },
		"noisy trend": func(t int) float64 { return float64(t) + noise[t] },
		"cubic":       func(t int) float64 { return float64(t * t * t) },
		"explosive":   func(t int) float64 { return math.Pow(1.2, float64(t)) + noise[t] },
		"alternating": func(t int) float64 { return float64(t % 2) },
		"sawtooth":    func(t int) float64 { return float64(t % 8) },
		"sine":        func(t int) float64 { return math.Sin(float64(t) * math.Pi / 4) },
		"two values":  func(t int) float64 { return math.Copysign(1, noise[t]) },
		"mostly tied": func(t int) float64 { return math.Round(noise[t] / 4) },
		"step":        func(t int) float64 { return float64(min(t/15, 1)) },
		"first spike": func(t int) float64 { return float64(1 - min(t, 1)) },
		"last spike":  func(t int) float64 { return float64(t / 127) },
		"outlier":     func(t int) float64 { return noise[t] + 1e12*math.Exp(-1e3*math.Abs(float64(t-10))) },
		"missing":     func(t int) float64 { return math.Sqrt(noise[t]) },
	}
	for name, shape := range shapes {
		for _, n := range []int{0, 1, 2, 5, 19, 20, 21, 32, 50, 101, 128} {
			x := make([]float64, n)
			for i := range x {
				x[i] = shape(i)
			}
			for _, f := range families {
				if err := f.problem(x); err != nil {
					t.Errorf("%s on %s, n = %d: %v", f.name, name, n, err)
				}
			}
		}
	}
}

func TestAnyWindowGetsAnAnswerOrAReason(t *testing.T) {
	value := rapid.OneOf(rapid.Float64Range(-1e15, 1e15), rapid.SampledFrom([]float64{0, 1, -1}))
	rapid.Check(t, func(t *rapid.T) {
		// Repeating a short motif makes ties and exact cycles likely.
		motif := rapid.SliceOfN(value, 1, 60).Draw(t, "motif")
		x := slices.Repeat(motif, 130)[:rapid.IntRange(15, 130).Draw(t, "n")]
		for _, f := range families {
			if err := f.problem(x); err != nil {
				t.Fatalf("%s: %v", f.name, err)
			}
		}
	})
}

func TestResultsDoNotDependOnUnits(t *testing.T) {
	processes := []simulate.Process{
		simulate.AR(simulate.Exponential(), 0.6),
		simulate.YearOnYear(simulate.StudentT(5), 4),
		simulate.Rounded(simulate.AR(simulate.Gaussian(), 0.3), 0.5),
	}
	for i, process := range processes {
		x := process.Path(uint64(i), 113)
		for _, f := range families {
			want, _, err := f.run(x, 99)
			if err != nil {
				t.Fatalf("%s: %v", f.name, err)
			}
			for _, scale := range []float64{1e-8, 0.37, 1e12} {
				y := floats.ScaleTo(make([]float64, len(x)), scale, x)
				floats.AddConst(100*scale, y)
				got, _, err := f.run(y, 99)
				same := func(a, b stats.Test) bool {
					return floats.EqualApprox([]float64{a.Statistic, a.PValue}, []float64{b.Statistic, b.PValue}, 1e-8)
				}
				if err != nil || !slices.EqualFunc(got, want, same) {
					t.Errorf("%s on process %d times %g: got %v, %v; want %v", f.name, i, scale, got, err, want)
				}
			}
		}
	}
}

// BenchmarkWindow shows how each test grows with the window, at 999 replicates.
func BenchmarkWindow(b *testing.B) {
	for _, f := range families {
		for _, n := range []int{173, 1250, 12500} {
			b.Run(fmt.Sprintf("%s/%d", f.name, n), func(b *testing.B) {
				x := simulate.AR(simulate.MA(simulate.Gaussian(), 0.4), 1.32, -0.40).Path(1, n)
				b.ReportAllocs()
				for b.Loop() {
					if _, _, err := f.run(x, resample.DefaultReplicates); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
