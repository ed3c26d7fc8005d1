package rolling

import (
	"cmp"
	"math"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/series"
	"github.com/cyclewatch/cyclewatch/stats/forecast"
	"github.com/cyclewatch/cyclewatch/stats/resample"
	"github.com/cyclewatch/cyclewatch/stats/star"
)

// Settings say how one series is cut into windows and what is computed on each.
// Start from Defaults.
type Settings struct {
	// Frequency is that of the observations, before the transform.
	Frequency series.Frequency `yaml:"frequency"`
	Transform series.Transform `yaml:"transform"`
	// Measures says what the series is. If empty, the transform does.
	Measures series.Measure `yaml:"measures,omitempty"`
	// Exclude lists periods that the tests and the forecasts' fits leave out.
	Exclude []series.Span `yaml:"exclude,omitempty"`
	// Window is the most transformed values tested at a time.
	Window int `yaml:"window"`
	// MaxGap is the longest run of missing periods that does not hold a window.
	MaxGap int `yaml:"max_gap"`
	// Backfill is how many older windows are evaluated when history is loaded.
	Backfill int `yaml:"backfill"`
	// RebaseWait is how long alerts wait after a revision that may be the start of a rebase.
	RebaseWait time.Duration `yaml:"rebase_wait"`

	// Zone, Session and Grid are the exchange's time zone, its trading hours, and
	// the step at which intraday prices are sampled.
	Zone    string         `yaml:"zone"`
	Session series.Session `yaml:"session"`
	Grid    time.Duration  `yaml:"grid"`

	// Tests names the tests to run. "default" and "all" stand for those sets.
	Tests []string `yaml:"tests"`
	// Replicates is the size of each published test's bootstrap.
	Replicates int `yaml:"replicates"`
	// Seed is mixed with the window's values to seed every simulation.
	Seed uint64 `yaml:"seed"`
	// Scale is "standard", or "none" to leave the data in its units as the papers do.
	Scale string `yaml:"scale"`
	// Centre is the known centre of symmetry. If nil, the window's mean is used.
	Centre *float64 `yaml:"centre,omitzero"`
	// Interval is the coverage of the sieve tests' confidence intervals. Zero gives none.
	Interval float64 `yaml:"interval"`
	// FirstLag and Lags are the first and last lag at which reversibility is tested.
	FirstLag int `yaml:"first_lag"`
	Lags     int `yaml:"lags"`
	// Powers are i and j of the reversibility statistic gamma(i,j).
	Powers []int `yaml:"powers"`
	BDS    BDS   `yaml:"bds"`

	// Order and Delay are those of the regime models. Zero chooses them from the data.
	Order int `yaml:"order"`
	Delay int `yaml:"delay"`
	// Form is the shape of the transition between regimes.
	Form star.Form `yaml:"form"`
	// SerialLags is how many autocorrelations of the GSTAR residuals are tested.
	SerialLags int `yaml:"serial_lags"`
	// Transition names another series that drives the regimes. If empty, the
	// series' own past does.
	Transition string `yaml:"transition"`

	// Models names the forecast models.
	Models []string `yaml:"models"`
	// Horizon is how many periods ahead to forecast. Zero forecasts nothing.
	Horizon int `yaml:"horizon"`
	// Paths is how many paths each forecast simulates.
	Paths int `yaml:"paths"`

	Rules alerts.Rules `yaml:"alerts"`
}

// BDS are the settings of the test of that name.
type BDS struct {
	// Dimension is the length of the histories compared.
	Dimension int `yaml:"dimension"`
	// Distance is how near two values must be to count as close, in standard deviations.
	Distance float64 `yaml:"distance"`
	// Raw tests the window itself, not the residuals of an autoregression.
	Raw bool `yaml:"raw"`
}

// The values of Settings.Scale.
const (
	standardized = "standard"
	unscaled     = "none"
)

// Defaults returns the settings of a series of the given frequency.
func Defaults(f series.Frequency) Settings {
	s := Settings{
		Frequency: f, Window: 120, MaxGap: 2, Backfill: 40, RebaseWait: time.Hour,
		Zone: "UTC", Grid: 5 * time.Minute,
		Tests: []string{usualTests}, Replicates: resample.DefaultReplicates, Scale: standardized, Interval: 0.9,
		FirstLag: 1, Lags: 5, Powers: []int{2, 1}, BDS: BDS{Dimension: 2, Distance: 1}, SerialLags: 4,
		Models: modelNames(), Horizon: 12, Paths: 1000,
		Rules: alerts.DefaultRules(),
	}
	switch f {
	case series.Annual:
		s.Window, s.MaxGap, s.Horizon = 60, 1, 4
	case series.Semiannual:
		s.Window, s.MaxGap, s.Horizon = 80, 1, 4
	case series.Quarterly:
		s.Window, s.MaxGap, s.Horizon = 100, 1, 8
	case series.Weekly:
		s.Window, s.Horizon = 250, 13
	case series.Daily, series.Intraday:
		s.Window, s.MaxGap, s.Horizon = 250, series.HolidayRun, 10
	}
	return s
}

func modelNames() []string {
	var names []string
	for _, model := range forecast.Models() {
		names = append(names, string(model))
	}
	return names
}

// Measure is what the series is taken for. Turns are not looked for within a day.
func (s Settings) Measure() series.Measure {
	if f, _ := s.Transform.Yields(s.Frequency); f == series.Intraday {
		return series.Other
	}
	return cmp.Or(s.Measures, s.Transform.Measure())
}

const (
	// margin is the history that shows whether a value at a window's start is suspect,
	// or a seam there a jump. Up to marginYears more show its season.
	margin, marginYears = 130, 4
	// wholeHistory is as many days as a series' turns are followed through.
	wholeHistory = 100_000
)

// Reach says how much history before a period is needed to cut the given number
// of windows, ending at it and before it, and to judge alerts again. Load
// whichever of the two reaches further back. Turns need the whole history.
func (s Settings) Reach(windows int) (span time.Duration, periods int) {
	const day = 24 * time.Hour
	f, err := s.Transform.Yields(s.Frequency)
	if err != nil {
		return 0, 0
	}
	if s.Measure() != series.Other {
		return wholeHistory * day, wholeHistory
	}
	lags, years := s.Transform.Lags()
	periods = s.Window + max(windows, s.lookBack()) + lags + s.MaxGap + margin
	for _, excluded := range s.Exclude {
		// The values that rest on it are left out too.
		periods += 2 * (int(excluded.Duration()/day+1)*max(f.PerYear(), 1)/252 + 2)
	}
	if s.Frequency != series.Daily && s.Frequency != series.Intraday {
		years += marginYears
	}
	var days int
	switch {
	case s.Frequency == series.Intraday && f == series.Daily:
		days = periods*8/5 + years*380 // Room for weekends and holidays.
	case s.Frequency == series.Intraday && years > 0:
		days = years*380 + periods*8/5 // The window itself may be as sparse as one value a day.
	case s.Frequency == series.Daily && f == series.Daily:
		periods += years * 380
	case f != s.Frequency:
		days = (periods + years*f.PerYear() + 2) * (366/f.PerYear() + 1)
	default:
		periods += years * f.PerYear()
	}
	return time.Duration(min(days, int(math.MaxInt64/day))) * day, periods
}
