package rolling

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/cyclewatch/cyclewatch/internal/published"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

// simulateModels runs the forecast models on the transformed scale.
func simulateModels(s Settings, q *published.Window) (runs []forecast.Forecast, err error) {
	defer recovering(func(reason error) { runs, err = nil, reason })
	options := forecast.Options{Horizon: s.Horizon, Paths: s.Paths, Seed: q.Seed, Star: q.Star}
	switch _, years := s.Transform.Lags(); {
	case q.Frequency == series.Daily: // A year has no fixed number of trading days.
	case years == 0:
		options.Period = q.Frequency.PerYear()
	default:
		steps := s.Transform.Steps()
		last := steps[len(steps)-1]
		options.Season, options.YearOnYear = q.Frequency.PerYear(), last == series.YoY || last == series.SeasonalDiff
	}
	for _, model := range forecast.Models() {
		if slices.Contains(s.Models, string(model)) {
			options.Models = append(options.Models, model)
		}
	}
	nonlinear := func(m forecast.Model) bool {
		return m == forecast.LSTAR || m == forecast.GSTAR || m == forecast.Combined
	}
	if q.Uncovered != nil {
		// Only the linear models can do without the transition series.
		if options.Models = slices.DeleteFunc(options.Models, nonlinear); len(options.Models) == 0 {
			return nil, q.Uncovered
		}
	}
	if slices.ContainsFunc(options.Models, nonlinear) {
		// A fit that fails here fails again in Run, which falls back and says why.
		options.GSTAR, _ = q.GSTAR()
		options.LSTAR, _ = q.LSTAR()
	}
	return forecast.Run(q.Values, options)
}

// forecasts gives each model's forecasts, on the transformed scale and in the
// series' own units.
func forecasts(s Settings, w Window, q *published.Window) ([]Forecast, error) {
	runs, err := simulateModels(s, q)
	if err != nil {
		return nil, err
	}
	past := w.past()
	periods := past.Ahead(s.Horizon)
	all := make([]Forecast, 0, len(runs)*s.Horizon)
	draws := make([]float64, s.Paths)
	for _, run := range runs {
		levels := past.Undo(run.Paths)
		for h, step := range run.Steps {
			f := Forecast{
				Model: string(run.Model), Horizon: h + 1, Period: periods[h], Band: Band(step.Band),
				UpperRegime: step.UpperRegime, Fallback: run.Fallback,
			}
			f.TransformedFall = shareBelow(column(draws, run.Paths, h), past.Cells[len(past.Cells)-1].Value)
			f.Fall = f.TransformedFall
			if levels != nil {
				f.Fall = shareBelow(column(draws, levels, h), past.Level())
				if band, err := forecast.Summarize(draws); err == nil {
					f.Level = (*Band)(&band)
				}
			}
			all = append(all, f)
		}
	}
	return all, nil
}

// column fills draws with each path's value at one step.
func column(draws []float64, paths [][]float64, h int) []float64 {
	for i, path := range paths {
		draws[i] = path[h]
	}
	return draws
}

// shareBelow counts a draw as below a value only by more than rounding error,
// since the paths of rounded data often return exactly to it.
func shareBelow(draws []float64, value float64) float64 {
	limit, below := value-1e-9*(floats.Max(draws)-floats.Min(draws)), 0
	for _, draw := range draws {
		if draw < limit {
			below++
		}
	}
	return float64(below) / float64(len(draws))
}
