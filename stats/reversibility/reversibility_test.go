package reversibility_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

var powers = [][2]int{{2, 1}, {3, 1}, {3, 2}, {4, 1}}

func run(t *testing.T, x []float64, options reversibility.Options) reversibility.Report {
	t.Helper()
	report, err := reversibility.Run(x, options)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func TestGammaEqualsItsDefinitionAndFlipsWithTime(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x := simulate.AR(simulate.Exponential(), 0.5).Path(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(30, 200).Draw(t, "n"))
		ij := rapid.SampledFrom(powers).Draw(t, "powers")
		options := reversibility.Options{I: ij[0], J: ij[1], FirstLag: rapid.IntRange(1, 8).Draw(t, "first lag"), Lags: 8}
		forward, err := reversibility.IID(x, options)
		if err != nil {
			t.Fatal(err)
		}
		var want []float64
		mean, i, j := stat.Mean(x, nil), float64(ij[0]), float64(ij[1])
		for k := options.FirstLag; k <= options.Lags; k++ {
			var sum float64
			for s := k; s < len(x); s++ {
				now, then := x[s]-mean, x[s-k]-mean
				sum += math.Pow(now, i)*math.Pow(then, j) - math.Pow(now, j)*math.Pow(then, i)
			}
			want = append(want, sum/float64(len(x)-k))
		}
		if !floats.EqualApprox(forward.Gamma, want, 1e-9) {
			t.Fatalf("got %v, want %v", forward.Gamma, want)
		}
		slices.Reverse(x)
		backward, _ := reversibility.IID(x, options)
		if floats.Scale(-1, backward.Z); !floats.EqualApprox(backward.Z, forward.Z, 1e-9) {
			t.Fatalf("z is %v forwards, and minus %v backwards", forward.Z, backward.Z)
		}
	})
}

func TestStandardErrorFormulaMatchesSimulation(t *testing.T) {
	// Bounded and skewed, so that every moment counts and is well estimated.
	const runs = 3000
	for _, ij := range powers {
		var z []float64
		for seed := range uint64(runs) {
			x := simulate.Uniform().Path(seed, 300)
			floats.Mul(x, x)
			test, err := reversibility.IID(x, reversibility.Options{I: ij[0], J: ij[1], Lags: 1})
			if err != nil {
				t.Fatal(err)
			}
			z = append(z, test.Z[0])
		}
		if sd := stat.StdDev(z, nil); math.Abs(sd-1) > 0.05 {
			t.Errorf("powers %v: z has standard deviation %.3f", ij, sd)
		}
	}
}

func TestDirectionOfASawtooth(t *testing.T) {
	for _, period := range []int{6, 12, 40} {
		for _, noise := range []float64{0, 0.05} {
			// It climbs slowly and drops at once; run backwards it does the opposite.
			x := simulate.Noisy(simulate.Sawtooth(period), simulate.Gaussian(), noise).Path(1, 240)
			for _, want := range []string{"falls faster than it rises", "rises faster than it falls"} {
				report := run(t, x, reversibility.Options{Replicates: 199})
				for _, test := range []reversibility.TR{report.Gaussian, report.Bootstrap} {
					if got := test.Direction.Phrase(); got != want || test.PValue > 0.05 {
						t.Errorf("period %d, noise %v: got %q with p = %v, want %q", period, noise, got, test.PValue, want)
					}
				}
				if report.Residual.Direction != "" {
					t.Error("the residuals' direction could be mistaken for the series'")
				}
				slices.Reverse(x)
			}
		}
	}
}

func TestTypeTellsNonlinearityFromSkewedShocks(t *testing.T) {
	const runs, n = 20, 600
	for want, process := range map[reversibility.Type]simulate.Process{
		reversibility.NoType:       simulate.AR(simulate.Gaussian(), 0.6),
		reversibility.Nonlinear:    simulate.TurningThreshold(n),
		reversibility.SkewedShocks: simulate.AR(simulate.Exponential(), 0.6),
	} {
		right := 0
		for seed := range uint64(runs) {
			if run(t, process.Path(seed, n), reversibility.Options{Replicates: 99, Seed: seed}).Bootstrap.Type == want {
				right++
			}
		}
		if right < 15 {
			t.Errorf("type %d was found in %d of %d paths", want, right, runs)
		}
	}
}

func TestSizeOnAGaussianAutoregression(t *testing.T) {
	const runs = 300
	var rejections [6]int
	for seed := range uint64(runs) {
		x, options := simulate.AR(simulate.Gaussian(), 0.6).Path(seed, 150), reversibility.Options{Replicates: 99, Seed: seed}
		report := run(t, x, options)
		skewness, skewnessErr := reversibility.DeLongSummers(x, options)
		bispectrum, bispectrumErr := reversibility.Hinich(x, options)
		if err := errors.Join(skewnessErr, bispectrumErr); err != nil {
			t.Fatal(err)
		}
		for i, test := range []stats.Test{report.Gaussian.Test, report.Bootstrap.Test, report.Residual.Test, skewness.Test, bispectrum.Test, bispectrum.Gaussianity} {
			if test.PValue <= 0.05 {
				rejections[i]++
			}
		}
	}
	for i, count := range rejections {
		if count < 4 || count > 26 { // 15, give or take three standard errors.
			t.Errorf("test %d rejected %d of %d at 5%%", i, count, runs)
		}
	}
}

func TestComparatorsFindWhatTheyLookFor(t *testing.T) {
	skewed, clustered := simulate.AR(simulate.Exponential(), 0.5).Path(1, 800), simulate.GARCH(0.3, 0.6).Path(1, 800)
	if test, err := reversibility.DeLongSummers(skewed, reversibility.Options{}); err != nil || test.PValue > 0.01 || test.Statistic < 0 {
		t.Errorf("DeLong and Summers on skewed shocks: %+v, %v", test, err)
	}
	if test, err := reversibility.Hinich(skewed, reversibility.Options{Replicates: 199}); err != nil || test.Gaussianity.PValue > 0.001 || test.PValue <= 0.01 {
		t.Errorf("Hinich on a linear series with skewed shocks: %+v, %v", test, err)
	}
	if test, err := reversibility.BDS(clustered, reversibility.BDSOptions{}); err != nil || test.PValue > 0.001 {
		t.Errorf("BDS on clustered volatility: %+v, %v", test, err)
	}
	if test, err := reversibility.BDS(skewed, reversibility.BDSOptions{}); err != nil || test.PValue < 0.01 || test.Order == 0 {
		t.Errorf("BDS on a linear series: %+v, %v", test, err)
	}
}

func TestNeftciCountsRuns(t *testing.T) {
	// Five cycles of four rises and two falls. After two rises come 10 rises and 5 falls;
	// after two falls, 4 rises. After one rise come 15 and 5; after one fall, 5 and 4.
	x := append(slices.Repeat([]float64{0, 1, 2, 3, 4, 2}, 5), 0)
	test, err := reversibility.Neftci(x)
	got := []float64{test.KeepRising, test.KeepFalling, test.Statistic, test.FirstOrder.KeepRising, test.FirstOrder.KeepFalling}
	// R: anova(glm(cbind(c(10, 0), c(5, 4)) ~ gl(2, 1), binomial))$Deviance[2]
	want := []float64{10.0 / 15, 0, 7.191511, 15.0 / 20, 5.0 / 9}
	if err != nil || !floats.EqualApprox(got, want, 1e-6) || test.Warnings() != nil {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	if test, err := reversibility.Neftci(simulate.Rounded(simulate.Gaussian(), 1).Path(1, 100)); err != nil || len(test.Warnings()) != 1 {
		t.Errorf("rounded values: %+v, %v", test, err)
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	x := simulate.Gaussian().Path(1, 200)
	for _, options := range []reversibility.Options{{Lags: -1}, {Lags: 51}, {FirstLag: 6}, {I: 1, J: 2}, {I: 5}, {Alpha: 5}, {Replicates: 3}} {
		if _, err := reversibility.Run(x, options); !errors.Is(err, stats.ErrOption) {
			t.Errorf("%+v: got %v", options, err)
		}
	}
	for _, options := range []reversibility.BDSOptions{{Dimension: 1}, {Dimension: 11}, {Distance: -1}, {Distance: math.NaN()}} {
		if _, err := reversibility.BDS(x, options); !errors.Is(err, stats.ErrOption) {
			t.Errorf("%+v: got %v", options, err)
		}
	}
}
