// Package forecast simulates a series' next values under linear, exponential
// smoothing and smooth transition models, and scores forecasts against what then happened.
//
// Every forecast is a set of paths driven by resampled residuals. Iterating a
// nonlinear model's mean would not give the mean of its future values.
package forecast

import (
	"fmt"
	"slices"
	"sync"

	"github.com/cyclewatch/cyclewatch/stats"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// Model names a way to forecast.
type Model string

const (
	// Naive is a random walk from the last value.
	Naive Model = "naive"
	// AR is the linear autoregression that the others are measured against.
	AR Model = "ar"
	// LSTAR is the model of star.FitLSTAR. Where it cannot be trusted, AR stands in.
	LSTAR Model = "lstar"
	// GSTAR is the model of star.Fit, guarded in the same way.
	GSTAR Model = "gstar"
	// Combined pools linear models with as much of the nonlinear ones as the
	// window's evidence supports. It is the one to show by default.
	Combined Model = "combined"
	// ETS is exponential smoothing with a damped trend, and a season where there is one.
	ETS Model = "ets"
	// HAR regresses a value on the means of the last day, week and month, or of like
	// spans at a lower frequency. It is the usual model of volatility.
	HAR Model = "har"
)

// Models lists every model, with Combined last.
func Models() []Model { return []Model{Naive, AR, LSTAR, GSTAR, ETS, HAR, Combined} }

// UnmarshalText reads a model's name.
func (m *Model) UnmarshalText(text []byte) error {
	if err := Model(text).check(); err != nil {
		return err
	}
	*m = Model(text)
	return nil
}

func (m Model) check() error {
	if !slices.Contains(Models(), m) {
		return fmt.Errorf("%w: %q is not a forecast model; use naive, ar, lstar, gstar, ets, har or combined", stats.ErrOption, string(m))
	}
	return nil
}

// MaxHorizon is the furthest that can be forecast, in periods.
const MaxHorizon = 400

// MinPaths and MaxPaths limit Options.Paths.
const (
	MinPaths = 100
	MaxPaths = 20_000
)

// MinLength is the fewest values that can be forecast from. It is what sixteen
// quarters leave of year-on-year growth.
const MinLength = 12

const defaultPaths = 1000

// Options say what to forecast. Only Horizon is required.
type Options struct {
	// Horizon is the number of periods ahead.
	Horizon int
	// Paths is the number simulated, from 100 to 20,000. Zero means 1,000.
	Paths int
	// Season is the number of periods in a year, if the series is a year-on-year
	// change or is seasonal. The linear models then consider lags past a year, and
	// ETS smooths the level behind the change.
	Season int
	// YearOnYear says that a series with a Season is the change itself, so that zero
	// means no change. ETS then damps it towards zero, unless its mean has been steady.
	YearOnYear bool
	// Period is the number of periods in a year of any other series, or 0 if it is
	// daily or unknown. ETS and Combined then look for a season, and it sets HAR's spans.
	Period int
	Seed   uint64
	// Models are those wanted, in order. None means all. A model's forecast does not
	// depend on which others are asked for.
	Models []Model
	// Star specifies the nonlinear models.
	Star star.Options
	// GSTAR and LSTAR are fits already made to this window with Star, to save
	// making them again.
	GSTAR, LSTAR *star.Model
}

func (o Options) check() error {
	switch {
	case o.Horizon < 1 || o.Horizon > MaxHorizon:
		return fmt.Errorf("%w: the horizon is %d; use 1 to %d", stats.ErrOption, o.Horizon, MaxHorizon)
	case o.Paths < MinPaths || o.Paths > MaxPaths:
		return fmt.Errorf("%w: the number of paths is %d; use %d to %d", stats.ErrOption, o.Paths, MinPaths, MaxPaths)
	case o.Season < 0 || o.Period < 0:
		return fmt.Errorf("%w: the season is %d; use the periods in a year, or 0", stats.ErrOption, min(o.Season, o.Period))
	}
	for _, model := range o.Models {
		if err := model.check(); err != nil {
			return err
		}
	}
	return nil
}

// Forecast is one model's view of the periods after a window.
type Forecast struct {
	Model Model `json:"model"`
	// Steps[h-1] is the forecast h periods ahead.
	Steps []Step `json:"steps"`
	// Paths[i][h-1] is the value of path i then. Forecasts of one Run share paths,
	// so copy one before changing it.
	Paths [][]float64 `json:"-"`
	// Fallback says why a simpler model stood in for this one, if it did.
	Fallback string `json:"fallback,omitempty"`
	// Weights are, for Combined, the shares of its paths that come from LSTAR and
	// GSTAR. The rest are linear.
	Weights map[Model]float64 `json:"weights,omitempty"`
}

// Step is the forecast of one period.
type Step struct {
	Band
	// UpperRegime is the chance that G is above one half, or nil if the forecast
	// rests on no model with regimes.
	UpperRegime *float64 `json:"upper_regime_probability,omitempty"`
}

// Run forecasts the periods after y. The same arguments give the same forecasts.
// It fails only if no linear model can be fitted. Any other model that cannot be
// fitted or trusted has a simpler one stand in, and its Fallback says why.
func Run(y []float64, options Options) ([]Forecast, error) {
	if options.Paths == 0 {
		options.Paths = defaultPaths
	}
	if len(options.Models) == 0 {
		options.Models = Models()
	}
	if err := options.check(); err != nil {
		return nil, err
	}
	o, err := newOrigin(y, options)
	if err != nil {
		return nil, err
	}
	forecasts := make([]Forecast, len(options.Models))
	for i, model := range options.Models {
		switch model {
		case Naive:
			forecasts[i] = o.naive()
		case AR:
			forecasts[i] = o.benchmark
		case LSTAR, GSTAR:
			forecasts[i] = o.nonlinear(model).forecast
		case Combined:
			forecasts[i] = o.combined()
		case ETS:
			forecasts[i] = o.ets()
		case HAR:
			forecasts[i] = o.har()
		}
	}
	return forecasts, nil
}

// origin is a window being forecast, with the work that its models share.
type origin struct {
	Options
	y      []float64
	window stats.Standardized
	draws  draws
	// ar is the fit behind the benchmark.
	ar        *autoregression
	benchmark Forecast
	regimes   map[Model]*regimeForecast
	// The fits behind ETS and HAR are made when first asked for.
	smoothing     func() (*smoothing, error)
	heterogeneous func() (*autoregression, error)
}

func newOrigin(y []float64, options Options) (*origin, error) {
	window, err := stats.Standardize(y, MinLength)
	if err != nil {
		return nil, err
	}
	o := &origin{Options: options, y: y, window: window, regimes: map[Model]*regimeForecast{}}
	o.smoothing, o.heterogeneous = sync.OnceValues(o.selectSmoothing), sync.OnceValues(o.fitHAR)
	o.draws = newDraws(options, "forecast")
	if o.ar, err = selectAutoregression(window.Z, 1, options.Season); err != nil {
		return nil, err
	}
	o.benchmark = newForecast(AR, inUnits(o.ar.paths(o.draws), window))
	if o.runsAway(o.benchmark.Paths) {
		o.benchmark = o.naive()
		o.benchmark.Model, o.benchmark.Fallback = AR, "naive stands in for ar, whose mean ran far outside the window's range"
	}
	return o, nil
}

func (o *origin) naive() Forecast {
	changes := make([]float64, len(o.y)-1)
	for t := range changes {
		changes[t] = o.y[t+1] - o.y[t]
	}
	last := func(_ int, past []float64) float64 { return past[len(past)-1] }
	return newForecast(Naive, o.draws.simulate(o.y[len(o.y)-1:], newShocks(changes, 0), last))
}

// inUnits rescales, in place, paths of a standardised window.
func inUnits(paths [][]float64, window stats.Standardized) [][]float64 {
	for _, path := range paths {
		for h, z := range path {
			path[h] = window.Mean + window.SD*z
		}
	}
	return paths
}
