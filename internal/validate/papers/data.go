package main

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

// referenceSeries are the bundled series for which R's results are on file, under the
// names that reference-values.csv and bds.csv give them.
var referenceSeries = []struct {
	title, name, file, column string
	transform                 func([]float64) []float64
}{
	{"us-unemployment.csv, diff, 1948-01..2019-12", "unemployment", "us-unemployment.csv", "value",
		func(x []float64) []float64 { return changes(x[:72*12]) }},
	{"texas-house-prices.csv, Austin, yoy", "austin", "texas-house-prices.csv", "Austin",
		func(x []float64) []float64 { return growth(x, 12) }},
	{"nelson-plosser.csv, indprod, diff", "indprod", "nelson-plosser.csv", "indprod", changes},
}

// loadReferenceSeries returns their values, in the same order.
func loadReferenceSeries() (series [][]float64, err error) {
	for _, s := range referenceSeries {
		_, levels, err := sample.Column(s.file, s.column)
		if err != nil {
			return nil, err
		}
		series = append(series, s.transform(levels))
	}
	return series, nil
}

func changes(x []float64) []float64 {
	return floats.SubTo(make([]float64, len(x)-1), x[1:], x[:len(x)-1])
}

// growth is 100 times the log change over lag periods.
func growth(x []float64, lag int) []float64 {
	rates := slices.Clone(x[lag:])
	for t := range rates {
		rates[t] = 100 * math.Log(x[t+lag]/x[t])
	}
	return rates
}
