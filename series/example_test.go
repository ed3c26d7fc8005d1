package series_test

import (
	"fmt"
	"log"

	"github.com/cyclewatch/cyclewatch/series"
)

func ExampleTransform_Apply() {
	prices := series.Series{Name: "prices", Frequency: series.Quarterly}
	for _, row := range []struct {
		period string
		value  float64
	}{{"2023-Q4", 100}, {"2024-Q1", 102}, {"2024-Q3", 108}} {
		period, err := prices.Frequency.Parse(row.period)
		if err != nil {
			log.Fatal(err)
		}
		prices.Observations = append(prices.Observations, series.Observation{Period: period, Value: row.value})
	}
	changes, err := series.Diff.Apply(prices, series.Options{MaxGap: 1})
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range changes.Points() {
		fmt.Println(changes.Frequency.Format(p.Period), p.Value, p.Interpolated)
	}
	fmt.Println(changes.Undo([][]float64{{1, 2}}))
	// Output:
	// 2024-Q1 2 false
	// 2024-Q2 3 true
	// 2024-Q3 3 true
	// [[109 111]]
}
