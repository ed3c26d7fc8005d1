package rolling

import (
	"slices"

	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

// simulate runs the forecast models on the transformed scale.
func (q *inquiry) simulate() (runs []forecast.Forecast, err error) {
	defer recovering(func(reason error) { runs, err = nil, reason })
	options := forecast.Options{Horizon: q.Horizon, Paths: q.Paths, Seed: q.seed}
	if _, years := q.Transform.Lags(); years > 0 && q.window.Frequency() != series.Daily {
		options.Season = q.window.Frequency().PerYear()
	}
	for _, model := range forecast.Models() {
		if slices.Contains(q.Models, string(model)) {
			options.Models = append(options.Models, model)
		}
	}
	nonlinear := func(m forecast.Model) bool { return m != forecast.Naive && m != forecast.AR }
	if options.Star, err = q.starOptions(); err != nil {
		// Only the linear models can do without the transition series.
		if options.Models = slices.DeleteFunc(options.Models, nonlinear); len(options.Models) == 0 {
			return nil, err
		}
	}
	if slices.ContainsFunc(options.Models, nonlinear) {
		// A fit that fails here fails again in Run, which falls back and says why.
		options.GSTAR, _ = q.gstar()
		options.LSTAR, _ = q.lstar()
	}
	return forecast.Run(q.values, options)
}

// forecasts gives each model's forecasts, on the transformed scale and in the
// series' own units.
func (q *inquiry) forecasts() ([]Forecast, error) {
	runs, err := q.simulate()
	if err != nil {
		return nil, err
	}
	past := q.window.past()
	periods := past.Ahead(q.Horizon)
	all := make([]Forecast, 0, len(runs)*q.Horizon)
	for _, run := range runs {
		levels := past.Undo(run.Paths)
		for h, step := range run.Steps {
			f := Forecast{
				Model: string(run.Model), Horizon: h + 1, Period: periods[h], Band: Band(step.Band),
				UpperRegime: step.UpperRegime, Fallback: run.Fallback,
			}
			f.TransformedFall = shareBelow(column(run.Paths, h), q.window.last().Value)
			f.Fall = f.TransformedFall
			if levels != nil {
				draws := column(levels, h)
				f.Fall = shareBelow(draws, past.Level())
				if band, err := forecast.Summarize(draws); err == nil {
					f.Level = (*Band)(&band)
				}
			}
			all = append(all, f)
		}
	}
	return all, nil
}

func column(paths [][]float64, h int) []float64 {
	draws := make([]float64, len(paths))
	for i, path := range paths {
		draws[i] = path[h]
	}
	return draws
}

// shareBelow counts a draw as below a value only by more than rounding error,
// since the paths of rounded data often return exactly to it.
func shareBelow(draws []float64, value float64) float64 {
	tolerance, below := 1e-9*(slices.Max(draws)-slices.Min(draws)), 0
	for _, draw := range draws {
		if draw < value-tolerance {
			below++
		}
	}
	return float64(below) / float64(len(draws))
}
