package rolling

import (
	"encoding/json"

	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

func (q *inquiry) reversibilityOptions() reversibility.Options {
	return reversibility.Options{
		FirstLag: q.FirstLag, Lags: q.Lags, I: q.Powers[0], J: q.Powers[1],
		Replicates: q.Replicates, Seed: q.seed, Alpha: q.Rules.Alpha,
	}
}

func trGaussian(q *inquiry) (Result, error) {
	report, err := q.reversibility()
	if err != nil {
		return Result{}, err
	}
	return q.trResult(report.Gaussian, "It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.")
}

func trBootstrap(q *inquiry) (Result, error) {
	report, err := q.reversibility()
	if err != nil {
		return Result{}, err
	}
	return q.trResult(report.Bootstrap, "It assumes shocks of constant variance, so clustered volatility alone can make it reject.")
}

func (q *inquiry) trResult(t reversibility.TR, caveat string) (Result, error) {
	rejected := "{} does not look the same with time reversed"
	if t.Direction != "" {
		rejected = "{} " + t.Direction.Phrase()
	}
	return q.judge(t.Test, rejected, "there is no evidence that {} rises and falls at different speeds", caveat).with(json.Marshal(t))
}

func trResidual(q *inquiry) (Result, error) {
	report, err := q.reversibility()
	if err != nil {
		return Result{}, err
	}
	t := report.Residual
	rejected := "what a linear model leaves unexplained in {} is irreversible"
	accepted := "there is no evidence of irreversibility in what a linear model leaves unexplained in {}"
	if t.Type != reversibility.NoType {
		rejected = "the irreversibility of {} is of " + t.Type.Phrase()
		accepted = rejected
	}
	return q.judge(t.Test, rejected, accepted, "It takes the residuals to be independent, which clustered volatility breaks.").with(json.Marshal(t))
}
