package rolling

import (
	"errors"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/sample"
	"github.com/cyclewatch/cyclewatch/series"
)

// BenchmarkReplayOfTheVIX replays real data, on which most windows are significant.
func BenchmarkReplayOfTheVIX(b *testing.B) {
	labels, values, err := sample.Column("real/vix.csv", "VIX")
	if errors.Is(err, sample.ErrNoOutsideData) {
		b.Skip(err)
	} else if err != nil {
		b.Fatal(err)
	}
	in := Input{Series: series.Series{Name: "vix", Frequency: series.Daily}, EventsOnly: true}
	for i, label := range labels {
		period, _ := series.Daily.Parse(label)
		in.Series.Observations = append(in.Series.Observations, series.Observation{Period: period, Value: values[i]})
	}
	s := Defaults(series.Daily)
	s.Transform, s.Measures = series.Log, series.Volatility
	for b.Loop() {
		if _, err := Replay(b.Context(), s, in, nil); err != nil {
			b.Fatal(err)
		}
	}
}
