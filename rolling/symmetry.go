package rolling

import (
	"encoding/json"
	"fmt"

	"github.com/cyclewatch/cyclewatch/stats/symmetry"
)

const symmetric = "there is no evidence that the peaks and troughs of {} are unequal"

func (q *inquiry) symmetryOptions() symmetry.Options {
	return symmetry.Options{Replicates: q.Replicates, Seed: q.seed, Unscaled: q.Scale == unscaled, Center: q.Centre, Coverage: q.Interval}
}

func skewed(right bool) string {
	if right {
		return "{} has peaks that are higher than its troughs are deep"
	}
	return "{} has troughs that are deeper than its peaks are high"
}

func phaseSkewness(q *inquiry) (Result, error) {
	t, err := symmetry.PhaseSkewness(q.values, q.symmetryOptions())
	if err != nil {
		return Result{}, err
	}
	return q.judge(t.Test, skewed(t.Skew == symmetry.SkewRight), symmetric, t.Warnings()...).with(json.Marshal(t))
}

func sieveCubic(q *inquiry) (Result, error) {
	all, err := q.sieve()
	return q.sieveResult(all.Cubic, err)
}

func sieveRational(q *inquiry) (Result, error) {
	all, err := q.sieve()
	return q.sieveResult(all.Rational, err)
}

func sieveArctan(q *inquiry) (Result, error) {
	all, err := q.sieve()
	return q.sieveResult(all.Arctan, err)
}

func sieveSign(q *inquiry) (Result, error) {
	all, err := q.sieve()
	return q.sieveResult(all.Sign, err)
}

func (q *inquiry) sieveResult(t symmetry.SieveTest, err error) (Result, error) {
	if err != nil {
		return Result{}, err
	}
	rejected, accepted := skewed(t.Skew == symmetry.SkewRight), symmetric
	if q.Centre != nil {
		side := "below"
		if t.Skew == symmetry.SkewRight {
			side = "above"
		}
		rejected = fmt.Sprintf("{} is not symmetric about %g: its weight lies %s", *q.Centre, side)
		accepted = fmt.Sprintf("there is no evidence that {} is asymmetric about %g", *q.Centre)
	}
	return q.judge(t.Test, rejected, accepted, t.Warnings()...).with(json.Marshal(t))
}

func memory(q *inquiry) (Result, error) {
	m, err := symmetry.LocalWhittle(q.values)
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
	return q.judge(m.Test, "{} "+kind+estimate, "there is no evidence of long memory in {}"+estimate, m.Warnings()...).with(json.Marshal(m))
}
