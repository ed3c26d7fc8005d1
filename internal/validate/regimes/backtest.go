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
	heldOut  bool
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

// add forecasts from the first window of y alone, and compares with the rest.
func (r *record) add(y []float64, season int) error {
	past, future := y[:window:window], y[window:]
	options := forecast.Options{Horizon: slices.Max(horizons), Season: season, Seed: resample.Seed(past)}
	if test, err := star.Linearity(past, star.Options{}); err == nil { // Saves each fit choosing them again.
		options.Star = star.Options{Order: test.Order, Delay: test.Delay}
	}
	forecasts, err := forecast.Run(past, options)
	if err != nil {
		return fmt.Errorf("%s: %w", r.name, err)
	}
	r.origins++
	benchmark := forecasts[slices.Index(forecast.Models(), forecast.AR)]
	low, high := slices.Min(past), slices.Max(past)
	for _, f := range forecasts {
		r.nonlinear += f.Weights[forecast.LSTAR] + f.Weights[forecast.GSTAR]
		if f.Fallback != "" {
			r.fallbacks[f.Model]++
		}
		for i, step := range f.Steps {
			r.furthest = max(r.furthest, (step.Mean-high)/(high-low), (low-step.Mean)/(high-low))
			if key := (cell{f.Model, i + 1}); i < len(future) && slices.Contains(horizons, i+1) {
				r.outcomes[key] = append(r.outcomes[key], forecast.Outcome{Actual: future[i], Band: step.Band, Benchmark: benchmark.Steps[i].Mean})
			}
		}
	}
	return nil
}

// summary is one cell over several records.
type summary struct {
	// relative is the geometric mean of RMSFE over ar's, and worst its greatest.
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
