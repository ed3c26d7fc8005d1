package star

import (
	"bytes"
	"encoding/csv"
	"math"
	"strconv"
	"testing"

	"github.com/cyclewatch/cyclewatch/internal/sample"
)

// The expected values were computed in R, the grid by one regression a point.
func TestReferenceValues(t *testing.T) {
	got := map[[2]string]float64{}
	for name, y := range map[string][]float64{
		"us-unemployment.csv, diff, 1948-01..2019-12": changes(t, "us-unemployment.csv", "value", 1, false)[:863],
		"texas-house-prices.csv, Austin, yoy":         changes(t, "texas-house-prices.csv", "Austin", 12, true),
		"nelson-plosser.csv, indprod, diff":           changes(t, "nelson-plosser.csv", "indprod", 1, false),
	} {
		options := Options{Order: 2, Delay: 1}
		test, err := Linearity(y, options)
		if err != nil {
			t.Fatal(err)
		}
		grid := mustFit(t, y, options).Grid
		got[[2]string{name, "linearity F, p=2 d=1"}] = test.Statistic
		got[[2]string{name, "gstar grid ssr, p=2 d=1"}] = grid.SSR
		got[[2]string{name, "gstar grid gamma1"}] = grid.Gamma1
		got[[2]string{name, "gstar grid gamma2"}] = grid.Gamma2
		got[[2]string{name, "gstar grid c"}] = grid.C
	}
	data, err := sample.File("reference-values.csv")
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		key := [2]string{row[0], row[1]}
		if value, ok := got[key]; ok {
			want, err := strconv.ParseFloat(row[2], 64)
			if err != nil {
				t.Fatal(err)
			}
			checkNear(t, row[0]+": "+row[1], value, want, 1e-6*math.Abs(want))
			delete(got, key)
		}
	}
	if len(got) > 0 {
		t.Errorf("no reference value for %v", got)
	}
}
