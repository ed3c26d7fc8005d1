package main

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// The targets for combined's RMSFE over the best rival's: at any horizon, and on house
// prices on average.
const (
	largestOverRival     = 1.00
	largestMeanOverRival = 0.95
)

// rival is another program's way to forecast.
type rival struct {
	name forecast.Model
	// every says from which origins it forecasts: 1 is all, 3 is every third.
	every    int
	forecast func(origins []origin, horizon int) ([][]float64, error)
}

// rivals get their fair form. For year-on-year growth that is a fit to the log prices,
// with their season, from which the growth follows.
func (p panel) rivals(cache string) []rival {
	inR := func(method string, onLogs bool) func([]origin, int) ([][]float64, error) {
		return func(origins []origin, horizon int) ([][]float64, error) {
			requests := make([]request, len(origins))
			for i, o := range origins {
				if onLogs {
					requests[i] = newRequest(method, p.lag(), horizon, o.logs)
				} else {
					requests[i] = newRequest(method, 1, horizon, o.past)
				}
			}
			means, err := askR(cache, requests)
			for i := 0; onLogs && i < len(means); i++ {
				logs := slices.Concat(origins[i].logs[len(origins[i].logs)-p.lag():], means[i])
				means[i] = floats.SubTo(make([]float64, horizon), means[i], logs[:horizon])
			}
			return means, err
		}
	}
	if p.lag() == 0 {
		return []rival{{"R's `ets`", 1, inR("ets", false)}, {"R's `auto.arima`", p.arimaEvery, inR("auto.arima", false)}, {"Plain HAR", 1, plainHAR(1, 5, 22)}}
	}
	return []rival{
		{"R's `ets` on log prices", 1, inR("ets", true)}, {"R's `ets` on the growth", 1, inR("ets", false)},
		{"R's `auto.arima` on log prices", p.arimaEvery, inR("auto.arima", true)}, {"Plain HAR on the growth", 1, plainHAR(1, 4, 12)},
	}
}

// plainHAR is least squares on the means over each span, iterated without shocks.
func plainHAR(spans ...int) func([]origin, int) ([][]float64, error) {
	terms := func(past []float64) []float64 {
		row := []float64{1}
		for _, span := range spans {
			row = append(row, stat.Mean(past[len(past)-span:], nil))
		}
		return row
	}
	return func(origins []origin, horizon int) (means [][]float64, err error) {
		for _, o := range origins {
			y, start, columns := slices.Clone(o.past), slices.Max(spans), make([][]float64, 1+len(spans))
			for t := start; t < len(y); t++ {
				for j, term := range terms(y[:t]) {
					columns[j] = append(columns[j], term)
				}
			}
			fit, err := linear.Regress(y[start:], columns)
			if err != nil {
				return nil, err
			}
			for range horizon {
				y = append(y, floats.Dot(fit.Coefficients, terms(y)))
			}
			means = append(means, y[len(o.past):])
		}
		return means, nil
	}
}

func againstRivals(o options) error {
	var misses []error
	var housePrices []float64
	for _, p := range panels {
		overBest, miss, err := p.compare(o.cache)
		if err != nil {
			return err
		}
		if misses = append(misses, miss); p.lag() > 0 {
			housePrices = append(housePrices, overBest...)
		}
	}
	mean := stat.Mean(housePrices, nil)
	fmt.Printf("\nOn house prices, `combined`'s RMSFE is %.3f of the best rival's, on average over both panels and all horizons.\n", mean)
	if mean > largestMeanOverRival {
		misses = append(misses, fmt.Errorf("on house prices combined has %.3f of the best rival's RMSFE; the target is %.2f", mean, largestMeanOverRival))
	}
	return errors.Join(misses...)
}

// backtest forecasts from the panel's origins with our models and the rivals.
func (p panel) backtest(rivals []rival, s rolling.Settings) (records []*record, err error) {
	columns, err := p.columns()
	if err != nil {
		return nil, err
	}
	origins := p.origins(columns, s.Window, s.Horizon)
	theirs := make([][][]float64, len(rivals))
	for k, r := range rivals {
		var some []origin
		for i := 0; i < len(origins); i += r.every {
			some = append(some, origins[i])
		}
		if theirs[k], err = r.forecast(some, s.Horizon); err != nil {
			return nil, fmt.Errorf("%s: %w", r.name, err)
		}
	}
	records = make([]*record, len(columns))
	return records, each(len(columns), func(series int) error {
		records[series] = newRecord(columns[series].name)
		for i, o := range origins {
			if o.series != series {
				continue
			}
			others := map[forecast.Model][]float64{}
			for k, r := range rivals {
				if i%r.every == 0 {
					others[r.name] = theirs[k][i/r.every]
				}
			}
			if err := records[series].add(o.past, o.future, s.Horizon, p.lag(), others); err != nil {
				return err
			}
		}
		return nil
	})
}

// compare prints a panel's tables. It returns combined's RMSFE over the best rival's
// at each horizon, and the targets missed.
func (p panel) compare(cache string) (overBest []float64, misses, err error) {
	s, rivals := rolling.Defaults(p.frequency), p.rivals(cache)
	records, err := p.backtest(rivals, s)
	if err != nil {
		return nil, nil, err
	}
	origins, steps := 0, make([]int, s.Horizon)
	for _, r := range records {
		origins += r.origins
	}
	for i := range steps {
		steps[i] = i + 1
	}
	last, err := summarise(records, cell{forecast.Combined, s.Horizon})
	if err != nil {
		return nil, nil, err
	}
	printHeading(fmt.Sprintf("%s, %s: `combined`'s RMSFE over each rival's", p.name, p.transform), horizonColumns(steps, "Rival", "Origins")...)
	overBest = make([]float64, s.Horizon)
	for _, r := range rivals {
		cells := []string{string(r.name), fmt.Sprint((origins + r.every - 1) / r.every)}
		for i, h := range steps {
			theirs, err := summarise(records, cell{r.name, h})
			if err != nil {
				return nil, nil, err
			}
			ratio := 1 / theirs.relative
			cells, overBest[i] = append(cells, fmt.Sprintf("%.3f", ratio)), max(overBest[i], ratio)
		}
		printRow(cells...)
	}
	fmt.Printf("\n%d series, %d origins (one in %d), window %d. Against the best rival at each horizon the ratio is %.3f on average and %.3f at worst. At h = %d the 95%% band covers %s.\n",
		len(records), origins, p.stride, s.Window, stat.Mean(overBest, nil), slices.Max(overBest), s.Horizon, percent(last.coverage95))
	if worst := slices.Max(overBest); worst > largestOverRival {
		misses = fmt.Errorf("%s: at h = %d combined has %.3f of the best rival's RMSFE", p.name, floats.MaxIdx(overBest)+1, worst)
	}
	misses = errors.Join(misses, leastCoverage.check(p.name+": coverage of the furthest 95% band", last.coverage95))
	return overBest, misses, printModels(p.name, records, p.horizons)
}
