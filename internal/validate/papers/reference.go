package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/stats/linear"
	"github.com/cyclewatch/cyclewatch/stats/reversibility"
	"github.com/cyclewatch/cyclewatch/stats/star"
	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

const armaLikelihood = "arma(1,1) with mean, exact log likelihood"

// referenceValues compares our deterministic quantities with R's.
func referenceValues(w io.Writer) error {
	data, err := sample.File("reference-values.csv")
	if err != nil {
		return err
	}
	records, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		return err
	}
	series, err := loadReferenceSeries()
	if err != nil {
		return err
	}
	ours, header := map[string]map[string]float64{}, []string{"quantity"}
	for i, s := range referenceSeries {
		if ours[s.title], err = quantities(series[i]); err != nil {
			return fmt.Errorf("%s: %w", s.title, err)
		}
		header = append(header, s.name)
	}

	var matches tally
	var order []string
	cells := map[string][]string{}
	for _, record := range records[1:] {
		quantity, theirs := record[1], number(record[2])
		if cells[quantity] == nil {
			order = append(order, quantity)
		}
		value, found := ours[record[0]][quantity]
		tolerance := 1e-6 * math.Abs(theirs)
		if quantity == armaLikelihood {
			tolerance = 1e-3
		}
		agree := matches.add(found && math.Abs(value-theirs) <= tolerance)
		cells[quantity] = append(cells[quantity], emphasize(fmt.Sprintf("%.7g / %.7g", theirs, value), !agree))
	}
	printHeader(w, "Exact values from R", header)
	for _, quantity := range order {
		printRow(w, append([]string{quantity}, cells[quantity]...))
	}
	fmt.Fprintf(w, "\n%v agree to one part in a million, or to 0.001 for the likelihood.\n\n", matches)
	return matches.atLeast(matches.cells, "reference values")
}

// quantities computes what reference-values.csv lists for a series, under its names.
func quantities(x []float64) (map[string]float64, error) {
	description, describeErr := linear.Describe(x)
	phase, phaseErr := symmetry.PhaseSkewness(x, symmetry.Options{})
	sieve, sieveErr := symmetry.Sieve(x, symmetry.Options{Unscaled: true})
	gamma, gammaErr := reversibility.IID(x, reversibility.Options{Lags: 3})
	arma, armaErr := linear.FitARMA(x, 1, 1)
	ar, arErr := linear.LeastSquaresAR(x, 2)
	linearity, linearityErr := star.Linearity(x, star.Options{Order: 2, Delay: 1})
	gstar, gstarErr := star.Fit(x, star.Options{Order: 2, Delay: 1})
	if err := errors.Join(describeErr, phaseErr, sieveErr, gammaErr, armaErr, arErr, linearityErr, gstarErr); err != nil {
		return nil, err
	}
	values := map[string]float64{
		"n":                       float64(description.N),
		"skewness":                description.Skewness,
		"lomnicki statistic":      phase.Statistic,
		"S cubic, unscaled":       sieve.Cubic.Statistic,
		"S rational, unscaled":    sieve.Rational.Statistic,
		"S arctan, unscaled":      sieve.Arctan.Statistic,
		"S sign":                  sieve.Sign.Statistic,
		"jarque-bera":             description.JarqueBera.Statistic,
		"ljung-box, 10 lags":      description.LjungBox.Statistic,
		armaLikelihood:            arma.LogLikelihood,
		"ar(2) ssr":               ar.SSR,
		"linearity F, p=2 d=1":    linearity.Statistic,
		"gstar grid ssr, p=2 d=1": gstar.Grid.SSR,
		"gstar grid gamma1":       gstar.Grid.Gamma1,
		"gstar grid gamma2":       gstar.Grid.Gamma2,
		"gstar grid c":            gstar.Grid.C,
	}
	if description.ADF != nil {
		values["adf t, constant and trend, 4 lags"] = description.ADF.Statistic
	}
	for i, k := range gamma.Lags {
		values[fmt.Sprintf("gamma21(%d)", k)] = gamma.Gamma[i]
		values[fmt.Sprintf("gamma21(%d) over its iid standard error", k)] = gamma.Z[i]
	}
	return values, nil
}

// bdsAgainstR compares BDS with the results of published/bds.R.
func bdsAgainstR(w io.Writer) error {
	series, err := loadReferenceSeries()
	if err != nil {
		return err
	}
	byName := map[string][]float64{}
	for i, s := range referenceSeries {
		byName[s.name] = series[i]
	}
	t := published("bds", 2)
	printHeader(w, "BDS against R's tseries", t.header)
	var matches tally
	for _, r := range t.rows {
		cells := r.labels
		for i, theirs := range r.figures {
			options := reversibility.BDSOptions{Dimension: int(number(r.labels[1])), Distance: float64(i+1) / 2, Raw: true}
			test, err := reversibility.BDS(byName[r.labels[0]], options)
			if err != nil {
				return err
			}
			cells = append(cells, beside(theirs, test.Statistic, 4, matches.add(math.Abs(test.Statistic/theirs-1) <= 1e-6)))
		}
		printRow(w, cells)
	}
	fmt.Fprintf(w, "\n%v agree to one part in a million.\n\n", matches)
	return matches.atLeast(matches.cells, "BDS statistics")
}
