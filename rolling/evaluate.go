package rolling

import (
	"context"
	"errors"
	"fmt"
	"math"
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

// evaluate is Evaluate, given the window's evidence if it was weighed already.
func evaluate(ctx context.Context, s Settings, w Window, weighed *evidence) (Evaluation, error) {
	q := newInquiry(ctx, s, w)
	if weighed != nil {
		q.evidence = func() (evidence, error) { return *weighed, nil }
	}
	e := Evaluation{Start: w.Start, End: w.End, N: len(q.values), Key: w.Key()}
	for _, t := range catalogue {
		if s.selects(t) && ctx.Err() == nil {
			e.Results = append(e.Results, t.result(q))
		}
	}
	if s.Horizon > 0 && len(s.Models) > 0 && ctx.Err() == nil {
		var err error
		if e.Forecasts, err = q.forecasts(); err != nil {
			e.Results = append(e.Results, Result{Test: forecastStage, Skipped: err.Error()})
		}
	}
	if err := ctx.Err(); err != nil {
		return Evaluation{}, err
	}
	return e, nil
}

var errOverflow = errors.New("the values are too large to compute with; rescale the series or take its log")

func (t test) result(q *inquiry) (r Result) {
	defer recovering(func(reason error) { r = Result{Test: t.name, Skipped: reason.Error()} })
	r, err := t.run(q)
	for _, number := range []*float64{r.Statistic, r.PValue} {
		if number != nil && !finite(*number) {
			err = errOverflow
		}
	}
	if err != nil {
		r = Result{Skipped: err.Error()}
	}
	r.Test = t.name
	return r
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
