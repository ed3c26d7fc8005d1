package forecast

import (
	"errors"
	"math"
	"slices"
	"testing"

	"github.com/cyclewatch/cyclewatch/stats"
)

func TestScoreByHand(t *testing.T) {
	band := func(mean float64) Band {
		return Band{Mean: mean, Lower80: mean - 1, Upper80: mean + 1, Lower95: mean - 2, Upper95: mean + 2}
	}
	// The errors are 1, -2, 3 and 0, and the benchmark's 2, 1, -1 and 0.
	a, err := Score([]Outcome{{3, band(2), 1}, {-1, band(1), -2}, {4, band(1), 5}, {0, band(0), 0}}, 1)
	if err != nil || a.N != 4 || a.DM != nil {
		t.Fatalf("Score = %+v, %v", a, err)
	}
	checkNear(t, "MFE", a.MFE, 0.5, 1e-12)
	checkNear(t, "RMSFE", a.RMSFE, math.Sqrt(14.0/4), 1e-12)
	checkNear(t, "sMAPE", a.SMAPE, (40+200+120+0)/4, 1e-12)
	checkNear(t, "mRAE", *a.MRAE, 2, 1e-12)
	checkNear(t, "relative RMSFE", *a.RelativeRMSFE, math.Sqrt(14.0/6), 1e-12)
	checkNear(t, "80% coverage", a.Coverage80, 0.5, 0)
	checkNear(t, "95% coverage", a.Coverage95, 0.75, 0)
}

// The expected values are from R: acf(type = "covariance") and pt in the formula of
// Harvey, Leybourne and Newbold.
func TestDieboldMariano(t *testing.T) {
	var outcomes []Outcome
	for i := 1.0; i <= 30; i++ {
		outcomes = append(outcomes, Outcome{Band: Band{Mean: math.Sin(i / 3)}, Benchmark: 1.3 * math.Cos(i/4)})
	}
	for horizon, want := range map[int][2]float64{1: {-3.3485691099, 0.0022638056}, 3: {-1.7237173768, 0.0954061304}} {
		a, err := Score(outcomes, horizon)
		if err != nil {
			t.Fatal(err)
		}
		checkNear(t, "DM", *a.DM, want[0], 1e-8)
		checkNear(t, "its p-value", *a.DMPValue, want[1], 1e-8)
	}
}

func TestUndefinedScores(t *testing.T) {
	a, err := Score(slices.Repeat([]Outcome{{}}, 20), 1)
	if err != nil || a.MRAE != nil || a.RelativeRMSFE != nil || a.DM != nil || a.SMAPE != 0 {
		t.Errorf("perfect forecasts scored %+v, %v", a, err)
	}
	if _, err := Score(nil, 1); !errors.Is(err, stats.ErrTooShort) {
		t.Errorf("no outcomes: %v", err)
	}
	if _, err := Score([]Outcome{{Actual: math.NaN()}}, 1); !errors.Is(err, stats.ErrNotFinite) {
		t.Errorf("a missing actual: %v", err)
	}
	if _, err := Summarize([]float64{1, math.Inf(1)}); !errors.Is(err, stats.ErrNotFinite) {
		t.Errorf("an infinite draw: %v", err)
	}
}
