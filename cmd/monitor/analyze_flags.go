package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// flagGroup declares flags that write to some of a series' settings. A flag is
// named after its setting, with dashes for underscores and dots.
type flagGroup func(*pflag.FlagSet, *rolling.Settings)

func windowFlags(f *pflag.FlagSet, s *rolling.Settings) {
	f.TextVar(&s.Transform, "transform", s.Transform, "`steps` to apply first, with commas between: log, inverse, diff, seasonal_diff, growth, yoy,\n"+
		"realized_variance, two_scale_variance, monthly_volatility, weekly_volatility")
	f.TextVar(&s.Measures, "measures", s.Measures, "`what` the series is: price, volatility, variance or other (default by the transform).\n"+
		"With no --transform, it implies yoy or log")
	f.Var(spanList{&s.Exclude}, "exclude", "`periods` for the tests and forecast fits to leave out, such as 2020-03..2021-06")
	f.Float64Var(&s.Rules.Caution, "caution", s.Rules.Caution, "how far a turn must go before it alerts; more is slower, with fewer false alarms")
	f.IntVar(&s.Window, "window", s.Window, "number of transformed values in a window")
	f.IntVar(&s.MaxGap, "max-gap", s.MaxGap, "longest run of missing periods to bridge (default by frequency)")
	f.TextVar(&s.Session, "session", s.Session, "trading `hours` of intraday prices in --zone, such as 09:30-16:00")
	f.DurationVar(&s.Grid, "grid", s.Grid, "step at which intraday prices are sampled")
	f.Uint64Var(&s.Seed, "seed", s.Seed, "mixed with each window's values to seed the simulations")
	f.IntVar(&s.Delay, "delay", s.Delay, "delay of the transition variable (default chosen from the data)")
	f.StringVar(&s.Transition, "transition", s.Transition, "`column` of the same file that drives the regimes (default the series' own past)")
	f.Float64Var(&s.Rules.Alpha, "alpha", s.Rules.Alpha, "significance level")
}

func testFlags(f *pflag.FlagSet, s *rolling.Settings) {
	f.StringSliceVar(&s.Tests, "tests", s.Tests, "`names` of the tests to run, or default, or all")
	f.IntVar(&s.Replicates, "replicates", s.Replicates, "bootstrap replicates of each published test")
	f.StringVar(&s.Scale, "scale", s.Scale, "standard, or none to leave the data in its units as the papers do")
	f.Float64Var(s.Centre, "centre", *s.Centre, "known centre of symmetry for the sieve tests (default the window's mean)")
	f.Float64Var(&s.Interval, "interval", s.Interval, "coverage of the sieve tests' confidence intervals; 0 for none")
	f.IntVar(&s.FirstLag, "first-lag", s.FirstLag, "first lag of the reversibility tests")
	f.IntVar(&s.Lags, "lags", s.Lags, "last lag of the reversibility tests")
	f.IntSliceVar(&s.Powers, "powers", s.Powers, "`i,j` of the reversibility statistic gamma(i,j)")
	f.IntVar(&s.BDS.Dimension, "bds-dimension", s.BDS.Dimension, "length of the histories that bds compares")
	f.Float64Var(&s.BDS.Distance, "bds-distance", s.BDS.Distance, "standard deviations within which bds counts values as close")
	f.BoolVar(&s.BDS.Raw, "bds-raw", s.BDS.Raw, "run bds on the window itself, not on autoregression residuals")
	f.IntVar(&s.Order, "order", s.Order, "lags in the regime models (default chosen from the data)")
	f.TextVar(&s.Form, "form", s.Form, "`shape` of the transition: logistic, two_location or exponential")
	f.IntVar(&s.SerialLags, "serial-lags", s.SerialLags, "autocorrelations that gstar_serial tests")
	f.StringSliceVar(&s.Models, "models", s.Models, "`names` of the forecast models")
	f.IntVar(&s.Horizon, "horizon", s.Horizon, "periods to forecast; 0 for none (default by frequency)")
	f.IntVar(&s.Paths, "paths", s.Paths, "simulated paths behind each forecast")
}

func ruleFlags(f *pflag.FlagSet, s *rolling.Settings) {
	r := &s.Rules
	f.Float64Var(&r.FalseAlarmRate, "false-alarm-rate", r.FalseAlarmRate, "chance of any false critical over one window's length of observations")
	f.IntVar(&r.For, "for", r.For, "observations in a row that a verdict must hold before it fires")
	f.Float64Var(&r.Hysteresis, "hysteresis", r.Hysteresis, "multiple of the warning threshold that a p-value must pass to count towards resolving")
	f.IntVar(&r.ResolveAfter, "resolve-after", r.ResolveAfter, "such observations in a row that resolve an alert")
	f.Float64Var(&r.Breach, "breach", r.Breach, "standard errors from its forecast at which an observation raises forecast_breach")
	f.StringSlice("kinds", nil, "`kinds` of alert to raise (default all)")
}

// studyFlags are the flags of analyze, backtest and replay.
type studyFlags struct {
	files               fileFlags
	formula             formulaFlags
	groups              []flagGroup
	transitionTransform series.Transform
	json                bool
}

func (f *studyFlags) register(cmd *cobra.Command, groups ...flagGroup) {
	f.files.register(cmd)
	f.formula.register(cmd)
	f.groups = groups
	shown := rolling.Defaults("")
	shown.Window, shown.MaxGap, shown.Horizon = 0, 0, 0 // These go by frequency, so help gives no figure.
	cmd.Flags().AddFlagSet(f.bind(&shown))
	cmd.Flags().TextVar(&f.transitionTransform, "transition-transform", series.Transform(""), "`steps` to apply to the --transition column")
	cmd.Flags().BoolVar(&f.json, "json", false, "print JSON, one object a line")
}

func (f *studyFlags) bind(s *rolling.Settings) *pflag.FlagSet {
	set := pflag.NewFlagSet("settings", pflag.ContinueOnError)
	s.Centre = cmp.Or(s.Centre, new(float64))
	for _, group := range f.groups {
		group(set, s)
	}
	return set
}

// over returns the settings with the flags that were given laid over them. The
// settings come second because their defaults depend on the data's frequency.
func (f *studyFlags) over(cmd *cobra.Command, s rolling.Settings) (rolling.Settings, error) {
	var mistakes []error
	centred := s.Centre != nil || cmd.Flags().Changed("centre")
	set := f.bind(&s)
	cmd.Flags().Visit(func(given *pflag.Flag) {
		target := set.Lookup(given.Name)
		if list, ok := given.Value.(pflag.SliceValue); ok && target != nil {
			mistakes = append(mistakes, target.Value.(pflag.SliceValue).Replace(list.GetSlice()))
		} else if target != nil {
			mistakes = append(mistakes, target.Value.Set(given.Value.String()))
		}
	})
	if kinds, _ := set.GetStringSlice("kinds"); len(kinds) > 0 {
		s.Rules.Kinds = nil
		for _, kind := range kinds {
			s.Rules.Kinds = append(s.Rules.Kinds, alerts.Kind(kind))
		}
	}
	if cmd.Flags().Changed("measures") && !cmd.Flags().Changed("transform") {
		s.Transform = cmp.Or(s.Transform, s.Measures.Transform())
	}
	if !centred {
		s.Centre = nil
	}
	s.Zone = cmp.Or(f.files.Zone, s.Zone)

	problems := s.Problems()
	for _, key := range slices.Sorted(maps.Keys(problems)) {
		flag := strings.NewReplacer("alerts.", "", "_", "-", ".", "-").Replace(key)
		mistakes = append(mistakes, fmt.Errorf("--%s: %w", flag, problems[key]))
	}
	if err := errors.Join(mistakes...); err != nil {
		return s, usageError{err}
	}
	return s, nil
}

// study is one series with the settings it is to be examined under.
type study struct {
	rolling.Settings
	rolling.Input
}

// read returns a study of each series chosen from a file.
func (f *studyFlags) read(cmd *cobra.Command, path string) ([]study, error) {
	all, err := f.formula.read(cmd, f.files, path)
	if err != nil {
		return nil, err
	}
	studies := make([]study, len(all))
	for i, data := range all {
		s, err := f.over(cmd, rolling.Defaults(data.Frequency))
		if err != nil {
			return nil, err
		}
		studies[i] = study{s, rolling.Input{Series: data, Now: time.Now()}}
		if strings.EqualFold(data.Name, "value") && filepath.Ext(path) != "" && !strings.Contains(path, ":") {
			// Such a heading makes a poor subject for a sentence.
			studies[i].Title = strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		}
		if i > 0 {
			studies[i].Input.Transition = studies[0].Input.Transition
		} else if studies[i].Input.Transition, err = f.readTransition(cmd, path, s); err != nil {
			return nil, err
		}
	}
	return studies, nil
}

func (f *studyFlags) readTransition(cmd *cobra.Command, path string, s rolling.Settings) ([]series.Point, error) {
	if s.Transition == "" {
		return nil, nil
	}
	if path == "-" {
		return nil, usageError{errors.New("--transition reads the file a second time, which standard input does not allow; save it to a file")}
	}
	files := f.files
	files.Column, files.All = s.Transition, false
	drivers, err := files.read(cmd, path)
	if err != nil {
		return nil, fmt.Errorf("--transition: %w", err)
	}
	s.Transform = f.transitionTransform
	transformed, err := s.Apply(drivers[0], time.Now())
	if err != nil {
		return nil, usageError{fmt.Errorf("--transition-transform: %w", err)}
	}
	return transformed.Points(), nil
}

// eachStudy runs every study, so that one series' failure stops no other, and
// returns the failures by name.
func eachStudy(cmd *cobra.Command, studies []study, run func(study) error) error {
	var failures []error
	for _, s := range studies {
		if err := run(s); cmd.Context().Err() != nil {
			return cmd.Context().Err()
		} else if err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", s.Series.Name, err))
		}
	}
	return errors.Join(failures...)
}

// count is show for work that is counted in windows.
func (p *progress) count(done, total int) { p.show(int64(done), int64(total)) }
