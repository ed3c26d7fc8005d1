package main

import (
	"math"
	"math/rand/v2"

	"github.com/cyclewatch/cyclewatch/internal/simulate"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

func rothman() []experiment {
	size := gammaExperiment("Rothman, Table 2: size on independent normal values", "rothman-2",
		func(n float64, r *rand.Rand) ([]float64, error) { return simulate.Gaussian()(r, int(n)), nil })
	bilinearPower := gammaExperiment("Rothman, Table 31: power on MA(1) residuals of a bilinear model, n = 250", "rothman-31",
		func(beta float64, r *rand.Rand) ([]float64, error) {
			model, err := linear.FitARMA(bilinear(beta)(r, 250), 0, 1)
			return model.Residuals, err
		})
	thresholdPower := gammaExperiment("Rothman, Table 34: power on AR(1) residuals of a threshold model, n = 250", "rothman-34",
		func(alpha float64, r *rand.Rand) ([]float64, error) {
			model, err := linear.FitARMA(threshold(alpha, -0.4)(r, 250), 1, 0)
			return model.Residuals, err
		})
	rawPower := gammaExperiment("Rothman, Table 40: power on the threshold model of equation 5.4", "rothman-40",
		func(n float64, r *rand.Rand) ([]float64, error) { return threshold(-0.5, 0.4)(r, int(n)), nil })
	size.known = misses{
		bounds: map[string]float64{"100: k = 10": 0.019, "500: k = 6": -0.018},
		traits: []trait{{"have both figures within 0.01 of 5%", func(m miss) bool { return max(math.Abs(m.theirs-0.05), math.Abs(m.ours-0.05)) <= 0.01 }}},
		reason: "They may be sampling error.",
	}
	thresholdPower.known = misses{
		bounds: map[string]float64{"-0.9: k = 1": -0.045, "-0.8: k = 1": -0.04},
		reason: "Our AR(1) has a mean. The next table fits it without one, which the thesis seems to have done.",
	}
	rawPower.known = misses{
		bounds: map[string]float64{
			"100: k = 1": -0.105, "250: k = 1": -0.07, "500: k = 1": -0.008,
			"100: k = 2": 0.042, "250: k = 2": 0.06, "500: k = 2": 0.112, "1000: k = 2": 0.226,
			"500: k = 3": 0.024, "1000: k = 3": 0.02, "500: k = 4": 0.018, "1000: k = 4": 0.027,
		},
		reason: "The series as the thesis describes it has a gamma(2) other than zero, so power at lag 2 must grow with n; " +
			"the published rate hardly does. We do not know what was run. The next table tries AR(1) residuals.",
	}

	thresholdVariant := gammaExperiment("Rothman, Table 34 again, with no mean in the AR(1)", "rothman-34",
		func(alpha float64, r *rand.Rand) ([]float64, error) {
			return residualsWithoutMean(threshold(alpha, -0.4)(r, 250))
		})
	rawVariant := gammaExperiment("Rothman, Table 40 again, on the residuals of an AR(1) with no mean", "rothman-40",
		func(n float64, r *rand.Rand) ([]float64, error) {
			return residualsWithoutMean(threshold(-0.5, 0.4)(r, int(n)))
		})
	thresholdVariant.aside, rawVariant.aside = true, true
	return []experiment{size, bilinearPower, thresholdPower, thresholdVariant, rawPower, rawVariant}
}

func residualsWithoutMean(x []float64) ([]float64, error) {
	fit, err := linear.Regress(x[1:], [][]float64{x[:len(x)-1]})
	return fit.Residuals, err
}

// gammaExperiment rejects, like the thesis, where gamma exceeds two standard errors.
func gammaExperiment(title, name string, series func(label float64, r *rand.Rand) ([]float64, error)) experiment {
	t := published(name, 1)
	return experiment{
		title: title, table: t, theirRuns: 10_000, runs: 10_000,
		trial: func(labels []string, r *rand.Rand) ([]bool, error) {
			x, err := series(number(labels[0]), r)
			if err != nil {
				return nil, err
			}
			test, err := reversibility.IID(x, reversibility.Options{Lags: len(t.header) - 1})
			var rejections []bool
			for _, z := range test.Z {
				rejections = append(rejections, math.Abs(z) > 2)
			}
			return rejections, err
		},
	}
}

// hinich reruns the figures of Ashley, Patterson and Hinich that Rothman quotes.
func hinich() []experiment {
	size := hinichExperiment("Rothman, Table 28: size of Hinich's linearity test", "rothman-28", simulate.Gaussian())
	power := hinichExperiment("Rothman, Table 39: power of Hinich's linearity test", "rothman-39", bilinear(0.7), threshold(-0.5, 0.4))
	power.known = misses{
		bounds: map[string]float64{"256: threshold": -0.18, "512: threshold": -0.25, "1024: threshold": -0.235},
		traits: []trait{{"are against the threshold model", func(m miss) bool { return m.column == "threshold" }}},
		reason: "Our test is not quite theirs: it takes its p-value from shuffled residuals " +
			"and uses one smoothing width, and the thesis gives neither their width here nor their critical values.",
	}
	return []experiment{size, power}
}

func hinichExperiment(title, name string, columns ...simulate.Process) experiment {
	return experiment{
		// The thesis does not give the number of runs, so theirs are taken to match ours.
		title: title, table: published(name, 1), theirRuns: 1000, runs: 1000,
		trial: func(labels []string, r *rand.Rand) (rejections []bool, err error) {
			for _, process := range columns {
				test, err := reversibility.Hinich(process(r, int(number(labels[0]))), reversibility.Options{Replicates: 99, Seed: r.Uint64()})
				if err != nil {
					return nil, err
				}
				rejections = append(rejections, test.PValue <= 0.05)
			}
			return rejections, nil
		},
	}
}
