package main

import "github.com/cyclewatch/cyclewatch/internal/simulate"

type process struct {
	name string
	simulate.Process
}

func quiet() []process {
	gaussian := simulate.Gaussian()
	return []process{
		{"AR(0.5), Gaussian", simulate.AR(gaussian, 0.5)},
		{"AR(1.32, -0.40)", simulate.AR(gaussian, 1.32, -0.40)},
		{"AR(0.5), t(5) shocks", simulate.AR(simulate.StudentT(5), 0.5)},
		{"AR(0.5), GARCH(0.15, 0.80) shocks", simulate.AR(simulate.GARCH(0.15, 0.80), 0.5)},
		{"ARFIMA, d = 0.4", simulate.LongMemory(0.4)},
		{"Year-on-year random walk, quarterly", simulate.YearOnYear(gaussian, 4)},
		{"Year-on-year random walk, monthly", simulate.YearOnYear(gaussian, 12)},
	}
}

func further() []process {
	gaussian := simulate.Gaussian()
	return []process{
		{"MA(-0.8)", simulate.MA(gaussian, -0.8)},
		{"AR(-0.7)", simulate.AR(gaussian, -0.7)},
		{"Seasonal AR, 0.8 at lag 4", simulate.AR(gaussian, 0, 0, 0, 0.8)},
		{"AR(0.98)", simulate.AR(gaussian, 0.98)},
		{"ARMA(0.5; 0.4), uniform shocks", simulate.AR(simulate.MA(simulate.Uniform(), 0.4), 0.5)},
		{"AR(0.5), t(3) shocks", simulate.AR(simulate.StudentT(3), 0.5)},
		{"AR(0.9), t(3) shocks", simulate.AR(simulate.StudentT(3), 0.9)},
		{"Year-on-year random walk, quarterly, t(5) shocks", simulate.YearOnYear(simulate.StudentT(5), 4)},
		{"AR(0.3), rounded to one standard deviation", simulate.Rounded(simulate.AR(gaussian, 0.3), 1)},
	}
}

// beyond holds processes that someone might call well behaved, but for which
// nothing is promised.
func beyond() []process {
	return []process{
		{"Random walk", simulate.AR(simulate.Gaussian(), 1)},
		{"Non-invertible MA(2), t(3) shocks", simulate.MA(simulate.StudentT(3), 2)},
	}
}

// change is a process whose last values behave differently from the rest.
type change struct {
	name string
	last func(values int) simulate.Process
	// targets is the share of paths that must turn critical, by window.
	targets map[int]float64
}

func changes() []change {
	gaussian := simulate.Gaussian()
	return []change{
		{"AR(0.5) whose shocks turn exponential", func(last int) simulate.Process {
			return simulate.AR(simulate.Turning(gaussian, simulate.Exponential(), last), 0.5)
		}, map[int]float64{120: 0.70, 250: 0.90}},
		{"AR(0.4) turning into a threshold model", simulate.TurningThreshold, map[int]float64{250: 0.50}},
		{"White noise turning into AR(0.7)", func(last int) simulate.Process {
			return simulate.Turning(gaussian, simulate.AR(gaussian, 0.7), last)
		}, nil},
	}
}
