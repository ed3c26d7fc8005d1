package published

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// judgeF is judge for an F test, with a caveat when its robust form disagrees.
func (w *Window) judgeF(t star.Test, rejected, accepted string, caveats ...string) Result {
	if w.rejects(t.PValue) && !w.rejects(t.RobustPValue) {
		caveats = append(caveats, fmt.Sprintf("Allowing for changing volatility, it does not reject (%s).", formatP(t.RobustPValue)))
	}
	return w.judge(stats.Test{Statistic: t.Statistic, PValue: t.PValue}, rejected, accepted, caveats...)
}

// driver names the transition variable, such as "its own value 2 quarters earlier".
func (w *Window) driver(delay int) string {
	name, unit := "its own value", w.Frequency.Unit()
	if w.Driver != "" {
		name = w.Driver
	}
	if delay > 1 {
		unit += "s"
	}
	return fmt.Sprintf("%s %d %s earlier", name, delay, unit)
}

func linearity(w *Window) (Result, error) {
	t, err := w.linearity()
	if err != nil {
		return Result{}, err
	}
	return w.judgeF(t.Test, "{} has regimes, set by "+w.driver(t.Delay), "there is no evidence that {} has regimes",
		"Outliers can make it reject, and a rejection does not show that the transition is asymmetric.").with(json.Marshal(t))
}

func gstar(w *Window) (Result, error) {
	m, err := w.GSTAR()
	if err != nil {
		return Result{}, err
	}
	return w.fitResult(m, fmt.Sprintf("gamma1 = %.2f, gamma2 = %.2f", m.Gamma1, m.Gamma2))
}

func lstar(w *Window) (Result, error) {
	m, err := w.LSTAR()
	if err != nil {
		return Result{}, err
	}
	return w.fitResult(m, fmt.Sprintf("slope = %.3g", m.Slope))
}

func (w *Window) fitResult(m *star.Model, shape string) (Result, error) {
	regime, high, turns := "lower", "upper", fmt.Sprintf("passes %.4g", m.C)
	switch m.Form {
	case star.TwoLocation:
		regime, high, turns = "inner", "outer", fmt.Sprintf("leaves the range %.4g to %.4g", m.C, m.C2)
	case star.Exponential:
		regime, high, turns = "inner", "outer", fmt.Sprintf("moves away from %.4g", m.C)
	}
	if m.Today > 0.5 {
		regime = high
	}
	clause := fmt.Sprintf("the fit puts {} in its %s regime; the %s one takes over as %s %s", regime, high, w.driver(m.Delay), turns)
	caveats := append(w.withoutRegimes(), m.Warnings()...)
	return w.report(clause, fmt.Sprintf("G = %.2f, %s, ", m.Today, shape), caveats...).with(json.Marshal(struct {
		*star.Model
		Regime string `json:"regime"`
	}{m, regime}))
}

// withoutRegimes is the caveat of whatever rests on a fit to a series that may be linear.
func (w *Window) withoutRegimes() []string {
	if t, err := w.linearity(); err != nil || w.rejects(t.PValue) {
		return nil
	}
	return []string{"Linearity is not rejected, so the fitted regimes may be chance."}
}

func gstarSymmetry(w *Window) (Result, error) {
	m, err := w.GSTAR()
	if err != nil {
		return Result{}, err
	}
	t, err := m.Symmetry()
	if err != nil {
		return Result{}, err
	}
	faster, slower := "upper", "lower"
	if t.Gamma1 < t.Gamma2 {
		faster, slower = slower, faster
	}
	rejected := fmt.Sprintf("{} reaches its %s regime more abruptly than its %s one", faster, slower)
	if m.Form != star.Logistic {
		rejected = "the two sides of the transition of {} differ in shape"
	}
	caveats := slices.Concat(w.withoutRegimes(), m.Warnings(), []string{"Its power is low, so not rejecting is weak evidence of symmetry."})
	if w.rejects(t.PValue) && !w.rejects(t.StrictPValue) {
		caveats = append(caveats, "An ordinary symmetric transition with a free slope fits about as well.")
	}
	return w.judgeF(t.Test, rejected, "there is no evidence that {} enters its two regimes differently", caveats...).with(json.Marshal(t))
}

func gstarSerial(w *Window) (Result, error) {
	return w.diagnose(func(m *star.Model) (star.Test, error) { return m.Serial(w.SerialLags) },
		"the regime model leaves autocorrelation in {}, so its order may be too low",
		"there is no evidence that the regime model leaves autocorrelation in {}")
}

func gstarRemaining(w *Window) (Result, error) {
	return w.diagnose((*star.Model).Remaining,
		"two regimes do not capture all the nonlinearity in {}",
		"there is no evidence that {} needs more than two regimes")
}

func (w *Window) diagnose(run func(*star.Model) (star.Test, error), rejected, accepted string) (Result, error) {
	m, err := w.GSTAR()
	if err != nil {
		return Result{}, err
	}
	t, err := run(m)
	if err != nil {
		return Result{}, err
	}
	return w.judgeF(t, rejected, accepted, w.withoutRegimes()...).with(json.Marshal(t))
}

func gstarConstancy(w *Window) (Result, error) {
	m, err := w.GSTAR()
	if err != nil {
		return Result{}, err
	}
	t, err := m.Constancy()
	if err != nil {
		return Result{}, err
	}
	return w.judgeF(t.Test, "the regime model of {} changes within the window",
		"there is no evidence that the regime model of {} changes within the window", w.withoutRegimes()...).with(json.Marshal(t))
}
