package rolling

import (
	"encoding/json"
	"fmt"
	"slices"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// judgeF is judge for an F test, with a caveat when its robust form disagrees.
func (q *inquiry) judgeF(t star.Test, rejected, accepted string, caveats ...string) Result {
	if q.rejects(t.PValue) && !q.rejects(t.RobustPValue) {
		caveats = append(caveats, fmt.Sprintf("Allowing for changing volatility, it does not reject (%s).", formatP(t.RobustPValue)))
	}
	return q.judge(stats.Test{Statistic: t.Statistic, PValue: t.PValue}, rejected, accepted, caveats...)
}

// driver names the transition variable, such as "its own value 2 quarters earlier".
func (q *inquiry) driver(delay int) string {
	name, unit := "its own value", q.window.Frequency().Unit()
	if q.Transition != "" {
		name = q.Transition
	}
	if delay > 1 {
		unit += "s"
	}
	return fmt.Sprintf("%s %d %s earlier", name, delay, unit)
}

func linearity(q *inquiry) (Result, error) {
	t, err := q.linearity()
	if err != nil {
		return Result{}, err
	}
	return q.judgeF(t.Test, "{} has regimes, set by "+q.driver(t.Delay), "there is no evidence that {} has regimes",
		"Outliers can make it reject, and a rejection does not show that the transition is asymmetric.").with(json.Marshal(t))
}

func gstar(q *inquiry) (Result, error) {
	m, err := q.gstar()
	if err != nil {
		return Result{}, err
	}
	return q.fitResult(m, fmt.Sprintf("gamma1 = %.2f, gamma2 = %.2f", m.Gamma1, m.Gamma2))
}

func lstar(q *inquiry) (Result, error) {
	m, err := q.lstar()
	if err != nil {
		return Result{}, err
	}
	return q.fitResult(m, fmt.Sprintf("slope = %.3g", m.Slope))
}

func (q *inquiry) fitResult(m *star.Model, shape string) (Result, error) {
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
	clause := fmt.Sprintf("the fit puts {} in its %s regime; the %s one takes over as %s %s", regime, high, q.driver(m.Delay), turns)
	caveats := append(q.withoutRegimes(), m.Warnings()...)
	return q.report(clause, fmt.Sprintf("G = %.2f, %s, ", m.Today, shape), caveats...).with(json.Marshal(struct {
		*star.Model
		Regime string `json:"regime"`
	}{m, regime}))
}

// withoutRegimes is the caveat of whatever rests on a fit to a series that may be linear.
func (q *inquiry) withoutRegimes() []string {
	if t, err := q.linearity(); err != nil || q.rejects(t.PValue) {
		return nil
	}
	return []string{"Linearity is not rejected, so the fitted regimes may be chance."}
}

func gstarSymmetry(q *inquiry) (Result, error) {
	m, err := q.gstar()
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
	caveats := slices.Concat(q.withoutRegimes(), m.Warnings(), []string{"Its power is low, so not rejecting is weak evidence of symmetry."})
	if q.rejects(t.PValue) && !q.rejects(t.StrictPValue) {
		caveats = append(caveats, "An ordinary symmetric transition with a free slope fits about as well.")
	}
	return q.judgeF(t.Test, rejected, "there is no evidence that {} enters its two regimes differently", caveats...).with(json.Marshal(t))
}

func gstarSerial(q *inquiry) (Result, error) {
	return q.diagnose(func(m *star.Model) (star.Test, error) { return m.Serial(q.SerialLags) },
		"the regime model leaves autocorrelation in {}, so its order may be too low",
		"there is no evidence that the regime model leaves autocorrelation in {}")
}

func gstarRemaining(q *inquiry) (Result, error) {
	return q.diagnose((*star.Model).Remaining,
		"two regimes do not capture all the nonlinearity in {}",
		"there is no evidence that {} needs more than two regimes")
}

func (q *inquiry) diagnose(run func(*star.Model) (star.Test, error), rejected, accepted string) (Result, error) {
	m, err := q.gstar()
	if err != nil {
		return Result{}, err
	}
	t, err := run(m)
	if err != nil {
		return Result{}, err
	}
	return q.judgeF(t, rejected, accepted, q.withoutRegimes()...).with(json.Marshal(t))
}

func gstarConstancy(q *inquiry) (Result, error) {
	m, err := q.gstar()
	if err != nil {
		return Result{}, err
	}
	t, err := m.Constancy()
	if err != nil {
		return Result{}, err
	}
	return q.judgeF(t.Test, "the regime model of {} changes within the window",
		"there is no evidence that the regime model of {} changes within the window", q.withoutRegimes()...).with(json.Marshal(t))
}
