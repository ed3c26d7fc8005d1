package published

import (
	"encoding/json"
	"fmt"

	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

const symmetric = "there is no evidence that the peaks and troughs of {} are unequal"

func (w *Window) symmetryOptions() symmetry.Options {
	return symmetry.Options{Replicates: w.Replicates, Seed: w.Seed, Unscaled: w.Unscaled, Center: w.Centre, Coverage: w.Interval}
}

func skewed(right bool) string {
	if right {
		return "{} has peaks that are higher than its troughs are deep"
	}
	return "{} has troughs that are deeper than its peaks are high"
}

func phaseSkewness(w *Window) (Result, error) {
	t, err := symmetry.PhaseSkewness(w.Values, w.symmetryOptions())
	if err != nil {
		return Result{}, err
	}
	return w.judge(t.Test, skewed(t.Skew == symmetry.SkewRight), symmetric, t.Warnings()...).with(json.Marshal(t))
}

func sieveCubic(w *Window) (Result, error) {
	all, err := w.sieve()
	return w.sieveResult(all.Cubic, err)
}

func sieveRational(w *Window) (Result, error) {
	all, err := w.sieve()
	return w.sieveResult(all.Rational, err)
}

func sieveArctan(w *Window) (Result, error) {
	all, err := w.sieve()
	return w.sieveResult(all.Arctan, err)
}

func sieveSign(w *Window) (Result, error) {
	all, err := w.sieve()
	return w.sieveResult(all.Sign, err)
}

func (w *Window) sieveResult(t symmetry.SieveTest, err error) (Result, error) {
	if err != nil {
		return Result{}, err
	}
	rejected, accepted := skewed(t.Skew == symmetry.SkewRight), symmetric
	if w.Centre != nil {
		side := "below"
		if t.Skew == symmetry.SkewRight {
			side = "above"
		}
		rejected = fmt.Sprintf("{} is not symmetric about %g: its weight lies %s", *w.Centre, side)
		accepted = fmt.Sprintf("there is no evidence that {} is asymmetric about %g", *w.Centre)
	}
	return w.judge(t.Test, rejected, accepted, t.Warnings()...).with(json.Marshal(t))
}

func memory(w *Window) (Result, error) {
	m, err := symmetry.LocalWhittle(w.Values)
	if err != nil {
		return Result{}, err
	}
	kind := "has long memory"
	if m.D >= 0.5 {
		kind = "is too persistent to be stationary"
	} else if m.D < 0 {
		kind = "is antipersistent"
	}
	estimate := fmt.Sprintf(": d = %.2f with standard error %.2f", m.D, m.StandardError)
	return w.judge(m.Test, "{} "+kind+estimate, "there is no evidence of long memory in {}"+estimate, m.Warnings()...).with(json.Marshal(m))
}
