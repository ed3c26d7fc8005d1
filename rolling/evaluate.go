package rolling

import (
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/cyclewatch/cyclewatch/internal/detect"
	"github.com/cyclewatch/cyclewatch/internal/published"
)

// forecastStage is the name under which a failure to forecast is recorded.
const forecastStage = "forecast"

// Evaluate runs the tests and forecasts that the settings ask for on a window cut
// with them. The numbers depend on the window's values and the settings alone:
// not on its units, on the machine, or on which other tests run.
//
// A test that cannot run, or that panics, is Skipped with the reason and stops no
// other; if nothing can be forecast, a Result named "forecast" says why. The only
// error is the context's.
func Evaluate(ctx context.Context, s Settings, w Window) (Evaluation, error) {
	return evaluate(ctx, s, w, nil)
}

// evaluate is Evaluate, given the detectors' findings if they were read already.
func evaluate(ctx context.Context, s Settings, w Window, found findings) (e Evaluation, err error) {
	q := w.forPublished(s)
	e = Evaluation{Start: w.Start, End: w.End, N: len(q.Values), Key: w.Key()}
	if e.Results, err = w.results(ctx, s, q, found); err != nil {
		return Evaluation{}, err
	}
	if s.Horizon > 0 && len(s.Models) > 0 && ctx.Err() == nil {
		if e.Forecasts, err = forecasts(s, w, q); err != nil {
			e.Results = append(e.Results, Result{Test: forecastStage, Skipped: err.Error()})
		}
	}
	if err := ctx.Err(); err != nil {
		return Evaluation{}, err
	}
	return e, nil
}

// results runs the tests. A window that is only long enough to forecast from skips them.
func (w Window) results(ctx context.Context, s Settings, q *published.Window, found findings) (results []Result, err error) {
	for _, t := range published.Catalogue {
		switch short := w.moment.untested(); {
		case !s.selects(t.Name, t.Usual) || ctx.Err() != nil:
		case short != nil:
			results = append(results, Result{Test: t.Name, Skipped: short.Error()})
		default:
			results = append(results, guardedRun(t, q))
		}
	}
	for _, d := range detect.All {
		if !s.reports(d) {
			continue
		}
		if _, read := found[d.Kind]; !read {
			if found, err = w.moment.weigh(ctx, s.reports, outlook{}); err != nil {
				return nil, err
			}
		}
		results = append(results, found.result(d.Kind))
	}
	leftOut := w.moment.leftOut()
	for i, r := range results {
		if r.Verdict != "" {
			results[i].Verdict = strings.Join(append([]string{r.Verdict}, leftOut...), " ")
		}
	}
	return results, nil
}

func guardedRun(t published.Test, q *published.Window) (r Result) {
	defer recovering(func(reason error) { r = Result{Test: t.Name, Skipped: reason.Error()} })
	result, err := t.Run(q)
	if err != nil {
		result = published.Result{Skipped: err.Error()}
	}
	result.Test = t.Name
	return Result(result)
}

// recovering, when deferred, hands a panic to record as a reason to skip.
func recovering(record func(reason error)) {
	if fault := recover(); fault != nil {
		record(fmt.Errorf("%s: %v; please report this with the window's values", InternalError, fault))
	}
}

// InternalError begins the Skipped reason of a test that panicked.
const InternalError = "internal error"

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
