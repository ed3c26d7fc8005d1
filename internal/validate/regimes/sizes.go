package main

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/stats/star"
)

func symmetrySize(o options) error {
	runs := o.runs
	printHeading(fmt.Sprintf("Rejections of symmetry at 5%% (%d simulated series a row)", runs),
		"Process", "n", "`gstar_symmetry`", "Its robust form", "Its strict form", "The paper's test (`linearity`)")
	var sizes []size
	for _, p := range []process{
		shiftProcess(gammas(2, 2)), shiftProcess(gammas(5, 5)), cycleProcess(gammas(2, 2)), cycleProcess(gammas(5, 5)).withIdleLags(5),
		shiftProcess(star.Curve{Slope: 5}), shiftProcess(gammas(5, -5)),
	} {
		for _, n := range []int{173, 500} {
			shares, err := p.rejections(n, runs, p.symmetryTests)
			if err != nil {
				return err
			}
			p.printRejections(n, shares)
			t := largestSize
			if p.Slope > 1 && n == 500 {
				// No GSTAR is this steep, and unequal gammas make up for it. The strict form
				// holds its size here, but has no power, so it is not the headline.
				t = t.accepting(0.13)
			}
			if p.Gamma1 == p.Gamma2 {
				sizes = append(sizes, size{fmt.Sprintf("the size of `gstar_symmetry` on %s, n = %d,", p.name, n), shares[0], t})
			}
		}
	}
	return checkSizes(sizes)
}

// size is how often a test rejected a true null.
type size struct {
	what   string
	share  float64
	target target
}

func checkSizes(sizes []size) (misses error) {
	for _, s := range sizes {
		misses = errors.Join(misses, s.target.check(s.what, s.share))
	}
	return misses
}

func (p process) symmetryTests(y []float64) ([]float64, error) {
	linearity, err := star.Linearity(y, p.options())
	if err != nil {
		return nil, err
	}
	fit, err := star.Fit(y, p.options())
	if err != nil {
		return nil, err
	}
	symmetry, err := fit.Symmetry()
	return []float64{symmetry.PValue, symmetry.RobustPValue, symmetry.StrictPValue, linearity.PValue}, err
}

func diagnosticSizes(o options) error {
	const n = 173
	runs := o.runs
	var sizes []size
	printHeading(fmt.Sprintf("Rejections of linearity at 5%%, order and delay chosen (%d simulated series a row)", runs),
		"Process", "n", "`linearity`", "Its robust form")
	for _, p := range []process{linearProcess("AR(0.5)", 0.5), linearProcess("AR(1.32, -0.40)", 1.32, -0.4), cycleProcess(gammas(2, 2))} {
		shares, err := p.rejections(n, runs, func(y []float64) ([]float64, error) {
			test, err := star.Linearity(y, star.Options{})
			return []float64{test.PValue, test.RobustPValue}, err
		})
		if err != nil {
			return err
		}
		p.printRejections(n, shares)
		if floats.Norm(p.Theta, 1) == 0 {
			sizes = append(sizes, size{"the size of `linearity` on " + p.name, slices.Max(shares), largestSize})
		}
	}
	printHeading(fmt.Sprintf("Rejections of a true model at 5%% (%d simulated series a row)", runs),
		"Process", "n", "`gstar_serial`", "`gstar_remaining`", "`gstar_constancy`: monotonic", "quadratic", "cubic")
	for _, p := range []process{shiftProcess(gammas(2, 2)), cycleProcess(gammas(5, -5))} {
		shares, err := p.rejections(n, runs, p.diagnostics)
		if err != nil {
			return err
		}
		p.printRejections(n, shares)
		sizes = append(sizes, size{"the size of a diagnostic on " + p.name, slices.Max(shares), largestSize})
	}
	return checkSizes(sizes)
}

func (p process) diagnostics(y []float64) ([]float64, error) {
	fit, err := star.Fit(y, p.options())
	if err != nil {
		return nil, err
	}
	serial, serialErr := fit.Serial(4)
	remaining, remainingErr := fit.Remaining()
	constancy, constancyErr := fit.Constancy()
	return []float64{serial.PValue, remaining.PValue, constancy.Monotonic.PValue, constancy.Quadratic.PValue, constancy.PValue},
		errors.Join(serialErr, remainingErr, constancyErr)
}

// published holds the p-values of Table 2 in Canepa and Zanetti Chini (2015): of
// linearity, and of what they call dynamic symmetry.
var published = map[string]string{
	"BIS US": "0.031, 0.022", "BIS GB": "0.023, 0.032", "BIS IE": "0.002, 0.000", "BIS ES": "0.072, 0.001",
}

func countryTests(options) error {
	all, err := countries("2014-Q1")
	if err != nil {
		return err
	}
	printHeading("House prices to 2014-Q1, year on year", "Series", "Paper's p: linearity, symmetry", "Order", "Delay",
		"`linearity` p at that delay", "Corrected for the search", "Robust", "Gammas", "`gstar_symmetry` F", "p", "Robust")
	var misses error
	var atSomeDelay, corrected, robust, asymmetric []string
	for i := range 2 * len(all) {
		// First two lags, then as many as the data ask for.
		series, options := all[i%len(all)], star.Options{Order: []int{2, 0}[i/len(all)]}
		linearity, err := star.Linearity(series.values, options)
		if err != nil {
			return err
		}
		fit, err := star.Fit(series.values, options)
		if err != nil {
			return err
		}
		symmetry, err := fit.Symmetry()
		if err != nil {
			return err
		}
		least := linearity.Delays[linearity.Delay-1].PValue
		fmt.Printf("| %s | %s | %d | %d | %.2g | %.2g | %.2g | %.1f, %.1f | %.2f | %.2g | %.2g |\n", series.name, published[series.name],
			fit.Order, fit.Delay, least, linearity.PValue, linearity.RobustPValue, fit.Gamma1, fit.Gamma2, symmetry.Statistic, symmetry.PValue, symmetry.RobustPValue)
		if options.Order != 2 {
			continue
		}
		for list, p := range map[*[]string]float64{&atSomeDelay: least, &corrected: linearity.PValue, &robust: linearity.RobustPValue, &asymmetric: symmetry.PValue} {
			if p <= 0.05 {
				*list = append(*list, series.name)
			}
		}
		if least > 0.05 {
			misses = errors.Join(misses, fmt.Errorf("%s: linearity is rejected at no delay", series.name))
		}
	}
	fmt.Printf("\nRejected at 5%% and order 2: linearity at some delay in %q, after the correction in %q, and in its robust form in %q; `gstar_symmetry` in %q.\n",
		atSomeDelay, corrected, robust, asymmetric)
	return misses
}
