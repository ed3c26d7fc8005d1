package main

import (
	"math"
	"regexp"
	"strings"

	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// nature is what a file's series are taken for, and so how they are watched.
type nature struct {
	measure series.Measure
	// transform is empty where the measure implies it.
	transform series.Transform
	reason    string
	// wanders says that the values are too persistent to be tested as they are.
	wanders bool
}

// given is the nature of series whose measure the user has named.
func (n nature) given(m series.Measure, f series.Frequency) nature {
	n.measure, n.transform, n.reason = m, "", "as given"
	switch {
	case m == series.Price && f == series.Intraday:
		n.measure, n.transform = series.Variance, series.RealizedVariance+","+series.Log
	case m == series.Other && n.wanders:
		n.transform = series.Diff
	}
	return n
}

// natureWords are tried in order on names that have "_" between their words.
var natureWords = []struct {
	measure series.Measure
	words   *regexp.Regexp
}{
	{series.Variance, regexp.MustCompile(`(^|_)(variances?|rv\d*)(_|$)`)},
	{series.Volatility, regexp.MustCompile(`volatilit|(^|_)(vol|vix\w*|vx[nov]\w*|vstoxx)(_|$)`)},
	{series.Other, regexp.MustCompile(`unemploy|inflation|(^|_)(rates?|unrate|yields?|spreads?|growth|changes?|percent|starts)(_|$)`)},
	{series.Price, regexp.MustCompile(`price|hpi|(^|_)(index|cpi\w*|close|zhvi|spp)(_|$)`)},
}

// guessNature goes by what most of the file's series of one frequency are like,
// and by their names and the others given.
func guessNature(file *table.File, f series.Frequency, names ...string) (nature, error) {
	const sample = 20_000
	var count, positive, trending, persistent int
	last := -1
	for batch, err := range file.Batches(sample) {
		if err != nil {
			return nature{}, err
		}
		if batch.Series == last || file.Series[batch.Series].Frequency != f {
			continue
		}
		last = batch.Series
		var values, order []float64
		lowest := math.Inf(1)
		for i, o := range (series.Series{Observations: batch.Observations}).Current().Observations {
			values, order, lowest = append(values, o.Value), append(order, float64(i)), min(lowest, o.Value)
		}
		if count++; lowest > 0 {
			positive++
		}
		if n := len(values); n > 2 && stat.Correlation(order, values, nil) > 0.7 {
			trending++
		}
		if n := len(values); n > 2 && stat.Correlation(values[1:], values[:n-1], nil) > 0.9 {
			persistent++
		}
	}
	most := func(n int) bool { return 2*n > count }
	n := nature{wanders: most(trending) || most(persistent)}
	guess := func(m series.Measure, why string) (nature, error) {
		n = n.given(m, f)
		n.reason = "a guess, " + why + "; one of price, volatility, variance and other"
		return n, nil
	}
	if !most(positive) {
		return guess(series.Other, "as the values are not all positive")
	}
	for _, candidate := range natureWords {
		says := func(name string) bool {
			return candidate.words.MatchString(strings.ReplaceAll(table.Tokens([]string{name})[0], "-", "_"))
		}
		named := 0
		for _, s := range file.Series {
			if s.Frequency == f && says(s.Name) {
				named++
			}
		}
		if most(named) || says(strings.Join(names, " ")) {
			return guess(candidate.measure, "from the name")
		}
	}
	if most(trending) || f == series.Intraday {
		return guess(series.Price, "from the values")
	}
	return guess(series.Other, "as the values have no trend")
}
