package rolling

import (
	"context"
	"slices"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// test is one entry of the catalogue.
type test struct {
	name string
	// usual tests run unless the settings choose others.
	usual bool
	// run returns the result, or the reason to skip the test on this window.
	run func(*inquiry) (Result, error)
}

// catalogue lists every test, in the order in which results are given.
var catalogue = []test{
	{"describe", true, describe},
	{"phase_skewness", true, phaseSkewness},
	{"sieve_cubic", true, sieveCubic},
	{"sieve_rational", true, sieveRational},
	{"sieve_arctan", true, sieveArctan},
	{"sieve_sign", true, sieveSign},
	{"memory", false, memory},
	{"tr_gaussian", true, trGaussian},
	{"tr_bootstrap", true, trBootstrap},
	{"tr_residual", true, trResidual},
	{"neftci", false, neftci},
	{"delong_summers", false, delongSummers},
	{"bds", false, bds},
	{"hinich", false, hinich},
	{"linearity", true, linearity},
	{"gstar", true, gstar},
	{"lstar", false, lstar},
	{"gstar_symmetry", false, gstarSymmetry},
	{"gstar_serial", false, gstarSerial},
	{"gstar_remaining", false, gstarRemaining},
	{"gstar_constancy", false, gstarConstancy},
	alerting(alerts.Asymmetry),
	alerting(alerts.Irreversibility),
	alerting(alerts.Nonlinearity),
	alerting(alerts.DynamicAsymmetry),
	alerting(alerts.Instability),
	alerting(alerts.RegimeShift),
}

// The names in Settings.Tests that stand for sets of tests.
const (
	usualTests = "default"
	allTests   = "all"
)

// Tests lists the name of every test, in the order in which results are given.
func Tests() []string {
	return Settings{Tests: []string{allTests}}.Selected()
}

// Selected lists the tests that the settings ask for, in the order of Tests.
func (s Settings) Selected() []string {
	var names []string
	for _, t := range catalogue {
		if s.selects(t) {
			names = append(names, t.name)
		}
	}
	return names
}

func (s Settings) selects(t test) bool {
	return slices.Contains(s.Tests, t.name) || slices.Contains(s.Tests, allTests) || t.usual && slices.Contains(s.Tests, usualTests)
}

func alerting(kind alerts.Kind) test {
	return test{string(kind), true, func(q *inquiry) (Result, error) {
		found, err := q.evidence()
		if err != nil {
			return Result{}, err
		}
		return found.Results[slices.Index(evidenceKinds, kind)], nil
	}}
}

// weigh runs the alerting tests. It fails only on cancellation.
func (q *inquiry) weigh(ctx context.Context) (found evidence, err error) {
	defer recovering(func(reason error) { found.Results, found.Readings = skipped(reason, evidenceKinds), nil })
	transition, uncovered := q.window.transition()
	found, err = weigh(ctx, question{
		Values: q.values, Transition: transition, Rules: q.Rules, Seed: q.seed, Delay: q.Delay,
		Subject: q.subject, Unit: q.window.Frequency().Unit() + "s",
	})
	if err == nil && uncovered != nil {
		// Regimes in the series' own past would answer another question than the one asked.
		regimes := []alerts.Kind{alerts.Nonlinearity, alerts.DynamicAsymmetry, alerts.RegimeShift}
		found.Readings = slices.DeleteFunc(found.Readings, func(r alerts.Reading) bool { return slices.Contains(regimes, r.Kind) })
		for i, result := range skipped(uncovered, regimes) {
			found.Results[slices.Index(evidenceKinds, regimes[i])] = result
		}
	}
	return found, err
}

func skipped(reason error, kinds []alerts.Kind) []Result {
	results := make([]Result, len(kinds))
	for i, kind := range kinds {
		results[i] = Result{Test: string(kind), Skipped: reason.Error()}
	}
	return results
}
