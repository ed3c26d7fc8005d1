package main

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// process is a known model with standard normal shocks and a delay of one.
type process struct {
	name string
	star.Model
}

func newProcess(name string, curve star.Curve, phi, theta []float64) process {
	curve.Slope, curve.Scale = max(curve.Slope, 1), 1
	p := process{name, star.Model{Curve: curve, Order: len(phi) - 1, Delay: 1, Phi: phi, Theta: theta}}
	// A fit measures eta in the series' own standard deviation, which depends on the
	// scale in turn. A few rounds bring the two together.
	for range 5 {
		p.Scale = stat.PopStdDev(p.simulate(20_000, 0), nil)
	}
	return p
}

func linearProcess(name string, lags ...float64) process {
	return newProcess(name, star.Curve{}, append([]float64{0}, lags...), make([]float64, len(lags)+1))
}

// shiftProcess has regimes that differ mostly in level, and sharply.
func shiftProcess(curve star.Curve) process {
	return newProcess("Shift, "+describe(curve), curve, []float64{1.5, 0.7}, []float64{-3, -0.2})
}

// cycleProcess has regimes that differ in their dynamics, and less sharply.
func cycleProcess(curve star.Curve) process {
	return newProcess("Cycle, "+describe(curve), curve, []float64{0, 1.2, -0.5}, []float64{0, -0.9, 0.6})
}

func gammas(gamma1, gamma2 float64) star.Curve { return star.Curve{Gamma1: gamma1, Gamma2: gamma2} }

func describe(curve star.Curve) string {
	if curve.Slope > 1 {
		return fmt.Sprintf("logistic of slope %g", curve.Slope)
	}
	return fmt.Sprintf("gammas %g and %g", curve.Gamma1, curve.Gamma2)
}

func (p process) simulate(n, seed int) []float64 {
	const burnIn = 200
	source := resample.New(uint64(seed), fmt.Sprint(p.name, n))
	y := make([]float64, burnIn+n)
	for t := p.Order; t < len(y); t++ {
		mean, _ := p.Predict(y[:t], y[t-1])
		y[t] = mean + source.NormFloat64()
	}
	return y[burnIn:]
}

func (p process) options() star.Options { return star.Options{Order: p.Order, Delay: 1} }

// withIdleLags is the same process, to be fitted with more lags than it has.
func (p process) withIdleLags(order int) process {
	idle := make([]float64, order-p.Order)
	p.name += fmt.Sprintf(", fitted at order %d", order)
	p.Order, p.Phi, p.Theta = order, slices.Concat(p.Phi, idle), slices.Concat(p.Theta, idle)
	return p
}

// rejections returns, for each p-value that test yields, the share of simulated
// series on which it is at most 5%.
func (p process) rejections(n, runs int, test func(y []float64) ([]float64, error)) ([]float64, error) {
	pValues := make([][]float64, runs)
	err := each(runs, func(run int) (err error) {
		pValues[run], err = test(p.simulate(n, run+1))
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("%s, n = %d: %w", p.name, n, err)
	}
	shares := make([]float64, len(pValues[0]))
	for k := range shares {
		for _, run := range pValues {
			if run[k] <= 0.05 {
				shares[k]++
			}
		}
		shares[k] /= float64(runs)
	}
	return shares, nil
}

func (p process) printRejections(n int, shares []float64) {
	cells := []string{p.name, fmt.Sprint(n)}
	for _, share := range shares {
		cells = append(cells, percent(share))
	}
	printRow(cells...)
}
