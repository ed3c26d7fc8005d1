package detect

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/cyclewatch/cyclewatch/stats/robust"
)

func TestNoCrossingIsRuledOutThatSomeThresholdGives(t *testing.T) {
	t.Parallel()
	if mayHaveCrossed([]float64{0, 5, 2, 3, 1}, 2, 2) {
		t.Error("a rise to 3 cannot be a crossing, since the series has not been below 1 after it was at 5")
	}
	rapid.Check(t, func(t *rapid.T) {
		var driver []float64
		for _, v := range rapid.SliceOfN(rapid.IntRange(0, 8), 2, 30).Draw(t, "driver") {
			driver = append(driver, float64(v))
		}
		for halves := range 17 * 6 {
			r := robust.Regime{Threshold: float64(halves/6) / 2, Margin: float64(halves%6) / 2}
			spells := r.Spells(driver)
			if last := spells[len(spells)-1]; len(spells) > 1 && !mayHaveCrossed(driver, last, last) {
				t.Fatalf("%+v gives the spells %v", r, spells)
			}
		}
	})
}
