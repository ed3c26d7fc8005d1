package rolling

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

// Accuracy is one model's record at one horizon, on the transformed scale.
type Accuracy struct {
	Series  string `json:"series"`
	Model   string `json:"model"`
	Horizon int    `json:"horizon"`
	forecast.Accuracy
	// Fallbacks counts the forecasts in which a simpler model stood in for this one.
	Fallbacks int `json:"fallbacks"`
}

// Comparison is what a backtest found.
type Comparison struct {
	// Accuracy is in order of model and then of horizon.
	Accuracy []Accuracy
	// Origins counts the windows that have a later value to forecast, and Skipped
	// gives the reason for each from which nothing could be forecast.
	Origins int
	Skipped []string
}

// Backtest forecasts from every full window, or from the growing ones of a series
// that has none, using that window alone, and scores the
// forecasts against the values that followed. They are the forecasts that Evaluate
// gives, on the current vintage of the data. Windows are shared among all cores.
// If progress is not nil, it is called after each, never twice at once.
func Backtest(ctx context.Context, s Settings, in Input, progress func(done, total int)) (Comparison, error) {
	t, err := timelineOf(s, in)
	if err != nil {
		return Comparison{}, err
	}
	if s.Horizon == 0 || len(s.Models) == 0 {
		return Comparison{}, errors.New("there is nothing to forecast; give a horizon of 1 or more and at least one model")
	}
	var origins, short []origin
	for _, w := range t.windows {
		if actuals := w.actuals(s.Horizon); len(actuals) > 0 && len(w.cells()) == s.Window {
			origins = append(origins, origin{Window: w, actuals: actuals})
		} else if len(actuals) > 0 && w.moment.untested() == nil {
			short = append(short, origin{Window: w, actuals: actuals})
		}
	}
	if len(origins) == 0 {
		origins = short
	}
	if len(origins) == 0 {
		return Comparison{}, errors.New(cmp.Or(t.held, "no window is followed by a value to forecast; shorten the window"))
	}
	if err := forecastFrom(ctx, s, origins, progress); err != nil {
		return Comparison{}, err
	}
	return compare(s, origins)
}

// origin is a window, what followed it, and what each model forecast from it.
type origin struct {
	Window
	actuals map[int]float64 // By horizon.
	runs    map[forecast.Model]forecast.Forecast
	err     error
}

// actuals returns the observed values that follow a window, as far as the first
// long gap or change of base.
func (w Window) actuals(horizon int) map[int]float64 {
	t, actuals := w.moment.of, map[int]float64{}
	for i, c := range t.Cells[w.place()+1 : min(w.place()+1+horizon, len(t.Cells))] {
		since := t.Stretch(c.Period, i+2)
		if since.Break != "" {
			break
		}
		if !c.Interpolated && !since.Excluded {
			actuals[i+1] = c.Value
		}
	}
	return actuals
}

func forecastFrom(ctx context.Context, s Settings, origins []origin, progress func(done, total int)) error {
	s.Models = append(slices.Clip(s.Models), string(forecast.AR)) // The benchmark.
	var (
		workers errgroup.Group
		mu      sync.Mutex
		done    int
	)
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(origins) && ctx.Err() == nil; i++ {
		workers.Go(func() error {
			origins[i].forecast(s)
			mu.Lock()
			defer mu.Unlock()
			if done++; progress != nil {
				progress(done, len(origins))
			}
			return nil
		})
	}
	return cmp.Or(workers.Wait(), ctx.Err())
}

func (o *origin) forecast(s Settings) {
	runs, err := simulateModels(s, o.forPublished(s))
	_, uncovered := o.moment.transition(o.cells()) // Models are compared only where all of them forecast.
	o.runs, o.err = map[forecast.Model]forecast.Forecast{}, cmp.Or(err, uncovered)
	for _, run := range runs {
		run.Paths = nil // Thousands of origins would hold gigabytes of them.
		o.runs[run.Model] = run
	}
}

func compare(s Settings, origins []origin) (Comparison, error) {
	c := Comparison{Origins: len(origins)}
	for _, o := range origins {
		if o.err != nil {
			c.Skipped = append(c.Skipped, fmt.Sprintf("%s: %v", o.Frequency().Format(o.End), o.err))
		}
	}
	if len(c.Skipped) == c.Origins {
		return Comparison{}, fmt.Errorf("nothing could be forecast from any window, such as that to %s", c.Skipped[0])
	}
	for _, model := range forecast.Models() {
		for h := 1; h <= s.Horizon && slices.Contains(s.Models, string(model)); h++ {
			outcomes, fallbacks := outcomesOf(origins, model, h)
			if len(outcomes) == 0 {
				continue
			}
			score, err := forecast.Score(outcomes, h)
			if err != nil {
				return Comparison{}, fmt.Errorf("scoring %s at horizon %d: %w", model, h, err)
			}
			c.Accuracy = append(c.Accuracy, Accuracy{origins[0].moment.of.input.Series.Name, string(model), h, score, fallbacks})
		}
	}
	return c, nil
}

func outcomesOf(origins []origin, model forecast.Model, h int) (outcomes []forecast.Outcome, fallbacks int) {
	for _, o := range origins {
		actual, known := o.actuals[h]
		if !known || o.err != nil {
			continue
		}
		run := o.runs[model]
		outcomes = append(outcomes, forecast.Outcome{Actual: actual, Band: run.Steps[h-1].Band, Benchmark: o.runs[forecast.AR].Steps[h-1].Mean})
		if run.Fallback != "" {
			fallbacks++
		}
	}
	return outcomes, fallbacks
}
