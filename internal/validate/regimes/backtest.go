package main

import (
	"fmt"
	"math"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats/forecast"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

const window = 100

var horizons = []int{1, 2, 4, 8}

// cell names one model at one horizon.
type cell struct {
	model   forecast.Model
	horizon int
}

// record is how the models did on one series, or on many short ones pooled.
type record struct {
	name     string
	outcomes map[cell][]forecast.Outcome
	origins  int
	// fallbacks counts, by model, the origins at which ar stood in.
	fallbacks map[forecast.Model]int
	// nonlinear sums, over origins, the weight of lstar and gstar in combined.
	nonlinear float64
	// furthest is the greatest distance of any model's mean from its window's range,
	// in multiples of that range.
	furthest float64
}

func newRecord(name string) *record {
	return &record{name: name, outcomes: map[cell][]forecast.Outcome{}, fallbacks: map[forecast.Model]int{}}
}

// add forecasts from past alone, and compares with the future. Season is that of
// year-on-year growth, or 0. Others are rivals' means from the same origin, whose
// benchmark is combined.
func (r *record) add(past, future []float64, horizon, season int, others map[forecast.Model][]float64) error {
	options := forecast.Options{Horizon: horizon, Season: season, YearOnYear: season > 0, Seed: resample.Seed(past)}
	if test, err := star.Linearity(past, star.Options{}); err == nil { // Saves each fit choosing them again.
		options.Star = star.Options{Order: test.Order, Delay: test.Delay}
	}
	forecasts, err := forecast.Run(past, options)
	if err != nil {
		return fmt.Errorf("%s: %w", r.name, err)
	}
	r.origins++
	benchmark := forecasts[slices.Index(forecast.Models(), forecast.AR)]
	combined := forecasts[slices.Index(forecast.Models(), forecast.Combined)]
	score := func(model forecast.Model, i int, band forecast.Band, against forecast.Forecast) {
		if key := (cell{model, i + 1}); i < len(future) {
			r.outcomes[key] = append(r.outcomes[key], forecast.Outcome{Actual: future[i], Band: band, Benchmark: against.Steps[i].Mean})
		}
	}
	low, high := slices.Min(past), slices.Max(past)
	for _, f := range forecasts {
		r.nonlinear += f.Weights[forecast.LSTAR] + f.Weights[forecast.GSTAR]
		if f.Fallback != "" {
			r.fallbacks[f.Model]++
		}
		for i, step := range f.Steps {
			r.furthest = max(r.furthest, (step.Mean-high)/(high-low), (low-step.Mean)/(high-low))
			score(f.Model, i, step.Band, benchmark)
		}
	}
	for model, means := range others {
		for i, mean := range means {
			score(model, i, forecast.Band{Mean: mean}, combined)
		}
	}
	return nil
}

// summary is one cell over several records.
type summary struct {
	// relative is the geometric mean of RMSFE over the benchmark's, and worst its greatest.
	relative, worst        float64
	worstName              string
	coverage80, coverage95 float64
}

func summarise(records []*record, c cell) (s summary, err error) {
	n := float64(len(records))
	for _, r := range records {
		accuracy, err := forecast.Score(r.outcomes[c], c.horizon)
		if err != nil {
			return s, fmt.Errorf("%s: %w", r.name, err)
		}
		if accuracy.RelativeRMSFE == nil {
			return s, fmt.Errorf("%s: ar made no error to compare with", r.name)
		}
		relative := *accuracy.RelativeRMSFE
		if relative > s.worst {
			s.worst, s.worstName = relative, r.name
		}
		s.relative += math.Log(relative) / n
		s.coverage80 += accuracy.Coverage80 / n
		s.coverage95 += accuracy.Coverage95 / n
	}
	s.relative = math.Exp(s.relative)
	return s, nil
}

func (s summary) coverage() string {
	return fmt.Sprintf("%.0f%%, %.0f%%", 100*s.coverage80, 100*s.coverage95)
}
