package forecast

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/internal/quantile"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// Outcome is a forecast and what then happened.
type Outcome struct {
	Actual float64
	Band
	// Benchmark is AR's mean for the same period from the same origin.
	Benchmark float64
}

// Accuracy is a model's record at one horizon. An error is Actual - Mean.
type Accuracy struct {
	N int `json:"n"`
	// MFE is the mean error and RMSFE the root of the mean squared error.
	MFE   float64 `json:"mfe"`
	RMSFE float64 `json:"rmsfe"`
	// SMAPE is the mean of 200 |error| / (|Actual| + |Mean|), with 0/0 as 0.
	SMAPE float64 `json:"smape"`
	// Coverage80 and Coverage95 are the shares of actual values inside each band.
	Coverage80 float64 `json:"coverage_80"`
	Coverage95 float64 `json:"coverage_95"`
	// MRAE is the median of |error| over the benchmark's, where that is not zero,
	// and RelativeRMSFE is RMSFE over the benchmark's. They are nil if the benchmark
	// was never wrong.
	MRAE          *float64 `json:"mrae"`
	RelativeRMSFE *float64 `json:"relative_rmsfe"`
	// DM is the Diebold-Mariano statistic on squared errors, negative if the model
	// beats the benchmark, and DMPValue is two-sided. They are nil with fewer than
	// ten outcomes or two for each step of the horizon, or if the models never differ.
	DM       *float64 `json:"dm"`
	DMPValue *float64 `json:"dm_p_value"`
}

// Score measures forecasts made horizon periods ahead from consecutive origins,
// given oldest first.
func Score(outcomes []Outcome, horizon int) (Accuracy, error) {
	if len(outcomes) == 0 {
		return Accuracy{}, fmt.Errorf("%w: no forecast has an actual value yet", stats.ErrTooShort)
	}
	if horizon < 1 {
		return Accuracy{}, fmt.Errorf("%w: the horizon is %d; use 1 or more", stats.ErrOption, horizon)
	}
	a := Accuracy{N: len(outcomes)}
	var squares, benchmarkSquares float64
	var ratios, extraLoss []float64
	for i, o := range outcomes {
		e, benchmark := o.Actual-o.Mean, o.Actual-o.Benchmark
		squares, benchmarkSquares = squares+e*e, benchmarkSquares+benchmark*benchmark
		if !finite(squares + benchmarkSquares) {
			return Accuracy{}, fmt.Errorf("%w: the error of forecast %d is missing or overflows; leave it out", stats.ErrNotFinite, i+1)
		}
		a.add(o)
		extraLoss = append(extraLoss, e*e-benchmark*benchmark)
		if ratio := math.Abs(e / benchmark); finite(ratio) {
			ratios = append(ratios, ratio)
		}
	}
	n := float64(a.N)
	a.MFE, a.RMSFE, a.SMAPE = a.MFE/n, math.Sqrt(squares/n), a.SMAPE/n
	a.Coverage80, a.Coverage95 = a.Coverage80/n, a.Coverage95/n
	if relative := math.Sqrt(squares / benchmarkSquares); len(ratios) > 0 && finite(relative) {
		slices.Sort(ratios)
		a.MRAE, a.RelativeRMSFE = new(quantile.Of(ratios, 0.5)), &relative
	}
	if test, ok := dieboldMariano(extraLoss, horizon); ok {
		a.DM, a.DMPValue = &test.Statistic, &test.PValue
	}
	return a, nil
}

// add counts an outcome towards the scores that are plain means.
func (a *Accuracy) add(o Outcome) {
	e := o.Actual - o.Mean
	a.MFE += e
	if e != 0 {
		a.SMAPE += 200 * math.Abs(e) / (math.Abs(o.Actual) + math.Abs(o.Mean))
	}
	if o.Lower80 <= o.Actual && o.Actual <= o.Upper80 {
		a.Coverage80++
	}
	if o.Lower95 <= o.Actual && o.Actual <= o.Upper95 {
		a.Coverage95++
	}
}

// dieboldMariano tests that the extra loss has mean zero, with the small-sample
// correction of Harvey, Leybourne and Newbold (1997). Forecasts overlap, so the
// variance counts horizon - 1 autocovariances: in full, or with Bartlett's weights
// if that comes out negative.
func dieboldMariano(extraLoss []float64, horizon int) (stats.Test, bool) {
	if len(extraLoss) < 10 || len(extraLoss)/2 < horizon {
		return stats.Test{}, false
	}
	n, h := float64(len(extraLoss)), float64(horizon)
	covariance := linear.Autocovariance(extraLoss, horizon-1)
	variance, bartlett := covariance[0], covariance[0]
	for k, c := range covariance[1:] {
		variance += 2 * c
		bartlett += 2 * c * (1 - float64(k+1)/h)
	}
	if variance <= 0 {
		variance = bartlett
	}
	statistic := stat.Mean(extraLoss, nil) / math.Sqrt(variance/n) * math.Sqrt((n+1-2*h+h*(h-1)/n)/n)
	if !finite(statistic) {
		return stats.Test{}, false
	}
	return stats.Test{Statistic: statistic, PValue: 2 * distuv.StudentsT{Sigma: 1, Nu: n - 1}.CDF(-math.Abs(statistic))}, true
}
