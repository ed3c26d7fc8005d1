package robust

import (
	"math"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/linear"
)

// Surprise sets a window's newest value against a forecast from the rest.
type Surprise struct {
	Actual, Forecast, StandardError float64
}

// Miss is how many standard errors the actual lies above the forecast.
func (s Surprise) Miss() float64 { return (s.Actual - s.Forecast) / s.StandardError }

const (
	// surpriseOrder reaches past the year-ago term of monthly year-on-year growth.
	surpriseOrder = 13
	// recentWeight is that of the newest squared error in the recent variance.
	recentWeight = 0.1
)

// Foresee forecasts the last value of x from an autoregression on the others.
// The standard error is the larger of the whole window's and the recent one, so
// neither a turbulent spell nor a calm one makes every value a surprise.
func Foresee(x []float64) (Surprise, error) {
	if _, err := stats.Standardize(x, MinWindow); err != nil {
		return Surprise{}, err
	}
	n := len(x)
	model, err := linear.Burg(x[:n-1], min(surpriseOrder, n/4))
	if err != nil {
		return Surprise{}, err
	}
	residuals := model.Residuals(x)
	past, newest := residuals[:len(residuals)-1], residuals[len(residuals)-1]
	recent := model.Variance
	for _, e := range past {
		recent += recentWeight * (e*e - recent)
	}
	// Errors out of sample exceed those within it by Akaike's factor.
	fitted := float64(len(model.Phi) + 1)
	inflation := (float64(n) + fitted) / (float64(n) - fitted)
	return Surprise{
		Actual: x[n-1], Forecast: x[n-1] - newest,
		StandardError: math.Sqrt(inflation * max(model.Variance, recent)),
	}, nil
}
