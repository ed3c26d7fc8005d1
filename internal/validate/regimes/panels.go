package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/series"
)

// panel is a set of series that are forecast alike, at the default settings of
// their frequency.
type panel struct {
	name      string
	files     []string
	frequency series.Frequency
	transform series.Transform
	horizons  []int
	// stride is the number of periods between a series' origins. R is too slow for
	// all of them. It is odd, so that they fall in every season.
	stride int
	// arimaEvery thins the origins again for auto.arima, the slowest by far.
	arimaEvery int
}

var panels = []panel{
	{"Dallas Fed countries", []string{"real/dallas-real-house-prices.csv"}, series.Quarterly, series.YoY, []int{1, 2, 4, 8}, 5, 1},
	{"FHFA states", []string{"real/fhfa-real-house-prices.csv"}, series.Quarterly, series.YoY, []int{1, 2, 4, 8}, 9, 3},
	{"Realized variance", []string{"real/realized-variance-12.csv", "real/sp500-realized-variance.csv"}, series.Daily, series.Log, []int{1, 2, 5, 10}, 37, 9},
}

// column is one series of a file.
type column struct {
	name   string
	values []float64
}

// columns reads the panel's series. The few zeros among the variances are days
// without data, and are left out.
func (p panel) columns() (all []column, err error) {
	for _, file := range p.files {
		data, err := sample.File(file)
		if err != nil {
			return nil, err
		}
		header, _, _ := bytes.Cut(data, []byte("\n"))
		for _, name := range strings.Split(strings.TrimSpace(string(header)), ",")[1:] {
			_, values, err := sample.Column(file, name)
			if err != nil {
				return nil, fmt.Errorf("reading %s: %w", p.name, err)
			}
			all = append(all, column{name, slices.DeleteFunc(values, func(v float64) bool { return v == 0 })})
		}
	}
	return all, nil
}

// origin is one window of a series and what followed it.
type origin struct {
	series int
	// past and future are on the transformed scale.
	past, future []float64
	// logs are 100 times the log prices behind past, which start a year before it.
	logs []float64
}

// lag is the number of periods over which the transform takes a change.
func (p panel) lag() int {
	if p.transform == series.YoY {
		return p.frequency.PerYear()
	}
	return 0
}

// origins cuts every stride-th window. Each series starts one period later than the
// one before, so that the panel covers every date.
func (p panel) origins(columns []column, window, horizon int) (all []origin) {
	lag := p.lag()
	for i, c := range columns {
		logs, y := make([]float64, len(c.values)), []float64(nil)
		for t, v := range c.values {
			logs[t] = 100 * math.Log(v)
			if lag == 0 {
				y = append(y, math.Log(v))
			} else if t >= lag {
				y = append(y, logs[t]-logs[t-lag])
			}
		}
		for end := window + i%p.stride; end < len(y); end += p.stride {
			all = append(all, origin{i, y[end-window : end : end], y[end:min(end+horizon, len(y))], logs[end-window : end+lag : end+lag]})
		}
	}
	return all
}
