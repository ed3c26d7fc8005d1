package published

import (
	"encoding/json"

	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

func (w *Window) reversibilityOptions() reversibility.Options {
	return reversibility.Options{
		FirstLag: w.FirstLag, Lags: w.Lags, I: w.Powers[0], J: w.Powers[1],
		Replicates: w.Replicates, Seed: w.Seed, Alpha: w.Alpha,
	}
}

func trGaussian(w *Window) (Result, error) {
	report, err := w.reversibility()
	if err != nil {
		return Result{}, err
	}
	return w.trResult(report.Gaussian, "It assumes normal shocks, so fat tails or clustered volatility alone can make it reject.")
}

func trBootstrap(w *Window) (Result, error) {
	report, err := w.reversibility()
	if err != nil {
		return Result{}, err
	}
	return w.trResult(report.Bootstrap, "It assumes shocks of constant variance, so clustered volatility alone can make it reject.")
}

func (w *Window) trResult(t reversibility.TR, caveat string) (Result, error) {
	rejected := "{} does not look the same with time reversed"
	if t.Direction != "" {
		rejected = "{} " + t.Direction.Phrase()
	}
	return w.judge(t.Test, rejected, "there is no evidence that {} rises and falls at different speeds", caveat).with(json.Marshal(t))
}

func trResidual(w *Window) (Result, error) {
	report, err := w.reversibility()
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
	return w.judge(t.Test, rejected, accepted, "It takes the residuals to be independent, which clustered volatility breaks.").with(json.Marshal(t))
}
