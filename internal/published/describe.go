package published

import (
	"encoding/json"
	"fmt"

	"github.com/cyclewatch/cyclewatch/stats/linear"
)

func describe(w *Window) (Result, error) {
	d, err := linear.Describe(w.Values)
	if err != nil {
		return Result{}, err
	}
	interpolated := w.Interpolated
	caveats := d.Warnings()
	if n := len(interpolated); n > 0 {
		caveats = append(caveats, fmt.Sprintf("Interpolation across short gaps is behind %d of the values, the first at %s.", n, interpolated[0]))
	}
	clause := fmt.Sprintf("{} averages %.4g, with standard deviation %.4g, skewness %.2f and kurtosis %.2f", d.Mean, d.SD, d.Skewness, d.Kurtosis)
	return w.report(clause, "", caveats...).with(json.Marshal(struct {
		linear.Description
		Interpolated []string `json:"interpolated,omitempty"`
	}{d, interpolated}))
}
