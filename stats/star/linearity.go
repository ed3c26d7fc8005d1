package star

// LinearityTest is the test of a linear autoregression against a smooth transition.
type LinearityTest struct {
	// Test is the test at the chosen delay. If the delay was searched for, each
	// p-value is the least over the delays, times their number (Bonferroni).
	Test
	Order int `json:"order"`
	Delay int `json:"delay"`
	// Delays holds the uncorrected test at each delay tried.
	Delays []DelayTest `json:"delays"`
}

// DelayTest is the linearity test at one delay.
type DelayTest struct {
	Delay int `json:"delay"`
	Test
}

// Linearity runs the test of Luukkonen, Saikkonen and Teräsvirta (1988), which adds
// each lag times s, s^2 and s^3 to the autoregression: 3p restrictions. If s is not
// among the lags, its own powers make three more. Unless a delay is given, it tries
// 1 to max(p, 3).
//
// Canepa and Zanetti Chini also call this regression a test of dynamic symmetry,
// but it rejects symmetric transitions just as readily. See Model.Symmetry.
func Linearity(y []float64, options Options) (LinearityTest, error) {
	w, err := newWindow(y, options)
	if err != nil {
		return LinearityTest{}, err
	}
	return w.linearity()
}

func (w window) linearity() (LinearityTest, error) {
	first, last := w.Delay, w.Delay
	if w.Delay == 0 {
		first, last = 1, max(w.Order, 3)
	}
	result := LinearityTest{Order: w.Order}
	leastRobust := 1.0
	var failure error
	for delay := first; delay <= last; delay++ {
		test, err := w.linearityAt(delay)
		if err != nil {
			if failure == nil {
				failure = err
			}
			continue
		}
		if result.Delays == nil || test.PValue < result.PValue {
			result.Test, result.Delay = test, delay
		}
		leastRobust = min(leastRobust, test.RobustPValue)
		result.Delays = append(result.Delays, DelayTest{delay, test})
	}
	if result.Delays == nil {
		return LinearityTest{}, failure
	}
	tried := float64(len(result.Delays))
	result.PValue, result.RobustPValue = min(result.PValue*tried, 1), min(leastRobust*tried, 1)
	return result, nil
}

func (w window) linearityAt(delay int) (Test, error) {
	d, err := w.design(delay)
	if err != nil {
		return Test{}, err
	}
	return lagrangeMultiplier(d.y, d.z, d.taylorTerms())
}

// taylorTerms stand in for z times an unknown transition function of s.
func (d *design) taylorTerms() [][]float64 {
	if d.outside() || d.Delay > d.Order {
		return timesPowers(d.z, d.standard.Z, 3)
	}
	return timesPowers(d.z[1:], d.standard.Z, 3)
}
