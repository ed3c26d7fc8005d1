package forecast_test

import (
	"fmt"
	"log"

	"github.com/cyclewatch/cyclewatch/stats/forecast"
	"github.com/cyclewatch/cyclewatch/stats/resample"
)

func ExampleRun() {
	source, y := resample.New(1, "example"), []float64{5}
	for len(y) < 200 {
		y = append(y, 1+0.8*y[len(y)-1]+source.NormFloat64())
	}
	forecasts, err := forecast.Run(y, forecast.Options{Horizon: 2, Models: []forecast.Model{forecast.Combined}})
	if err != nil {
		log.Fatal(err)
	}
	for i, step := range forecasts[0].Steps {
		fmt.Printf("%d ahead: %.1f, 80%% band %.1f to %.1f\n", i+1, step.Mean, step.Lower80, step.Upper80)
	}
	// Output:
	// 1 ahead: 5.6, 80% band 4.2 to 6.9
	// 2 ahead: 5.4, 80% band 3.6 to 7.2
}

func ExampleSummarize() {
	band, err := forecast.Summarize([]float64{40, 10, 30, 20, 100})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("mean %.0f, median %.0f, 80%% band %.0f to %.0f\n", band.Mean, band.Median, band.Lower80, band.Upper80)
	// Output: mean 40, median 30, 80% band 14 to 76
}

func ExampleScore() {
	accuracy, err := forecast.Score([]forecast.Outcome{
		{Actual: 3, Band: forecast.Band{Mean: 2}, Benchmark: 1},
		{Actual: 1, Band: forecast.Band{Mean: 2}, Benchmark: 3},
	}, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("RMSFE %.1f, %.1f of the benchmark's\n", accuracy.RMSFE, *accuracy.RelativeRMSFE)
	// Output: RMSFE 1.0, 0.5 of the benchmark's
}
