package rolling_test

import (
	"context"
	"fmt"
	"log"
	"math"
	"time"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// sawtooth is a monthly series that climbs for eleven months and drops in one.
func sawtooth(months int) series.Series {
	s := series.Series{Name: "stocks", Frequency: series.Monthly}
	for i := range months {
		period := time.Date(2010, time.Month(i+1), 1, 0, 0, 0, 0, time.UTC)
		s.Observations = append(s.Observations, series.Observation{Period: period, Value: float64(i%12) + math.Sin(float64(i*i))/2, Version: 1})
	}
	return s
}

func ExampleEvaluate() {
	settings := rolling.Defaults(series.Monthly)
	settings.Tests, settings.Horizon = []string{"tr_bootstrap"}, 0
	window, err := rolling.Newest(settings, rolling.Input{Series: sawtooth(132)})
	if err != nil {
		log.Fatal(err)
	}
	evaluation, err := rolling.Evaluate(context.Background(), settings, window)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(evaluation.Results[0].Verdict)
	// Output: The series falls faster than it rises (p = 0.001, 120 months to 2020-12).
}

func ExampleAdvance() {
	settings, cursor := rolling.Defaults(series.Monthly), rolling.Cursor{}
	for _, months := range []int{11, 120, 120} {
		outcome, err := rolling.Advance(context.Background(), settings, rolling.Input{Series: sawtooth(months)}, cursor)
		if err != nil {
			log.Fatal(err)
		}
		cursor = outcome.Cursor
		fmt.Printf("evaluated: %v, held: %q\n", outcome.Evaluation != nil, outcome.Held)
	}
	// Output:
	// evaluated: false, held: "only 11 of the 40 values that the tests need are in; load more history"
	// evaluated: true, held: ""
	// evaluated: false, held: ""
}
