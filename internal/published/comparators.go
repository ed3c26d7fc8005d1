package published

import (
	"encoding/json"

	"github.com/cyclewatch/cyclewatch/stats/reversibility"
)

func neftci(w *Window) (Result, error) {
	t, err := reversibility.Neftci(w.Values)
	if err != nil {
		return Result{}, err
	}
	rejected := "runs of falls in {} last longer than runs of rises"
	if t.KeepRising > t.KeepFalling {
		rejected = "runs of rises in {} last longer than runs of falls"
	}
	caveats := append([]string{"It sees only the signs of changes, so it has little power."}, t.Warnings()...)
	return w.judge(t.Test, rejected, "there is no evidence that runs of rises and of falls in {} differ in length", caveats...).with(json.Marshal(t))
}

func delongSummers(w *Window) (Result, error) {
	t, err := reversibility.DeLongSummers(w.Values, reversibility.Options{Replicates: w.Replicates, Seed: w.Seed})
	if err != nil {
		return Result{}, err
	}
	const caveat = "It is meant for growth rates and assumes normal shocks, so fat tails alone can make it reject."
	return w.judge(t.Test, skewed(t.Skewness > 0), symmetric, caveat).with(json.Marshal(t))
}

func bds(w *Window) (Result, error) {
	t, err := reversibility.BDS(w.Values, w.BDS)
	if err != nil {
		return Result{}, err
	}
	dependence := "on its past beyond what an autoregression explains"
	if w.BDS.Raw {
		dependence = "on its past"
	}
	return w.judge(t.Test, "{} depends "+dependence, "there is no evidence that {} depends "+dependence, t.Warnings()...).with(json.Marshal(t))
}

func hinich(w *Window) (Result, error) {
	t, err := reversibility.Hinich(w.Values, reversibility.Options{Replicates: w.Replicates, Seed: w.Seed})
	if err != nil {
		return Result{}, err
	}
	const caveat = "It needs several hundred values to have much power."
	return w.judge(t.Test, "the bispectrum of {} is not that of a linear process", "the bispectrum of {} gives no evidence of nonlinearity", caveat).
		with(json.Marshal(t))
}
