package rolling

import (
	"encoding/json"
	"fmt"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

func describe(q *inquiry) (Result, error) {
	d, err := linear.Describe(q.values)
	if err != nil {
		return Result{}, err
	}
	var interpolated []string
	for _, c := range q.window.cells() {
		if c.Interpolated {
			interpolated = append(interpolated, q.window.Frequency().Format(c.Period))
		}
	}
	caveats := d.Warnings()
	if n := len(interpolated); n > 0 {
		caveats = append(caveats, fmt.Sprintf("Interpolation across short gaps is behind %d of the values, the first at %s.", n, interpolated[0]))
	}
	clause := fmt.Sprintf("{} averages %.4g, with standard deviation %.4g, skewness %.2f and kurtosis %.2f", d.Mean, d.SD, d.Skewness, d.Kurtosis)
	return q.report(clause, "", caveats...).with(json.Marshal(struct {
		linear.Description
		Interpolated []string `json:"interpolated,omitempty"`
	}{d, interpolated}))
}
