package rolling

import (
	"cmp"
	"context"
	"math"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/robust"
)

// evidenceKinds are the kinds of alert that are also tests, with a Result each.
var evidenceKinds = []alerts.Kind{
	alerts.Asymmetry, alerts.Irreversibility, alerts.Nonlinearity,
	alerts.DynamicAsymmetry, alerts.Instability, alerts.RegimeShift,
}

// question is all that the evidence of one window may depend on.
type question struct {
	// Transition is nil, or aligned with Values.
	Values, Transition []float64
	Rules              alerts.Rules
	Seed               uint64
	// Delay is zero to search for it.
	Delay int
	// Subject names the series tested and Unit its periods, such as
	// "year-on-year growth" and "quarters".
	Subject, Unit string
}

// evidence is what one window says, for people and for the alerts.
type evidence struct {
	// Results has an entry for each of evidenceKinds.
	Results  []Result
	Readings []alerts.Reading
}

// evidenceDepth is how many replicates a window at the critical threshold can
// expect to be beaten by. Fewer would leave that verdict to chance.
const evidenceDepth = 3

// weigh runs the alerting tests on one window. It fails only on cancellation.
func weigh(ctx context.Context, q question) (evidence, error) {
	q.Subject, q.Unit = cmp.Or(q.Subject, "the series"), cmp.Or(q.Unit, "observations")
	w := findingWriter{question: q, limits: q.Rules.Thresholds(len(q.Values))}
	replicates := min(math.Ceil(evidenceDepth/w.limits.Critical), resample.MaxReplicates)
	options := robust.Options{
		Replicates: max(int(replicates), resample.DefaultReplicates),
		Seed:       q.Seed, Delay: q.Delay, Transition: q.Transition,
	}
	report, err := robust.Run(ctx, q.Values, options)
	if ctx.Err() != nil {
		return evidence{}, ctx.Err()
	}

	var e evidence
	if err != nil {
		for _, kind := range evidenceKinds {
			e.add(finding{kind: kind, skipped: err}, w.limits)
		}
	} else {
		options.Delay = report.Nonlinearity.Lag
		masked := w.outlierCaveat()
		for _, f := range []finding{
			w.asymmetry(report.Asymmetry),
			w.irreversibility(report.Irreversibility),
			w.nonlinearity(report.Nonlinearity),
			w.dynamicAsymmetry(report.Nonlinearity, options),
			w.instability(report.Instability),
			w.regimeShift(report.Nonlinearity, options),
		} {
			if f.caveat == "" && !f.moot && f.p > w.limits.Warning {
				f.caveat = masked
			}
			e.add(f, w.limits)
		}
	}
	if breach, ok := w.forecastBreach(); ok {
		e.Readings = append(e.Readings, breach)
	}
	return e, nil
}
