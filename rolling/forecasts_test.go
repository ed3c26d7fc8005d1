package rolling

import (
	"math"
	"testing"

	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
)

func TestEveryNumberOfPathsThatPassesTheCheckForecasts(t *testing.T) {
	t.Parallel()
	for _, paths := range []int{forecast.MinPaths, 15_000, forecast.MaxPaths} {
		s := Defaults(series.Quarterly)
		s.Transform, s.Tests, s.Models, s.Horizon, s.Paths = "yoy", nil, []string{"ar"}, 1, paths
		if e := evaluated(t, s, quarterly(priceIndex(1, 104, 1))); len(e.Forecasts) != 1 {
			t.Errorf("with %d paths: %+v", paths, e.Results)
		}
	}
}

func TestSmoothingIsToldOfTheSeasons(t *testing.T) {
	t.Parallel()
	values := priceIndex(1, 104, 1)
	for i := 0; i < len(values); i += 4 {
		values[i] *= 2
	}
	s := Defaults(series.Quarterly)
	s.Transform, s.Tests, s.Models, s.Horizon = "log", nil, []string{"ets"}, 2
	f := evaluated(t, s, quarterly(values)).Forecasts
	if drop := f[0].Mean - f[1].Mean; math.Abs(drop-math.Ln2) > 0.1 {
		t.Errorf("the first quarter is forecast %.2f above the second, want ln 2", drop)
	}
}
