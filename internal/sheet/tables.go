package sheet

import (
	"strconv"
	"time"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/internal/plain"
	"github.com/cyclewatch/cyclewatch/internal/store"
	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// Row is a row of one of the tables.
type Row interface {
	store.Published | store.Revision | series.Point | rolling.Phase | store.WindowResult | store.ScoredForecast |
		alerts.Alert | rolling.Episode | rolling.Accuracy
}

// Observations are the values as published.
var Observations = Table[store.Published]{"period,value,known_at", func(f series.Frequency, o store.Published) []string {
	return []string{f.Format(o.Period), number(o.Value), o.KnownAt.Format(time.RFC3339)}
}}

// Revisions are the changes to published values.
var Revisions = Table[store.Revision]{"period,previous,value,known_at", func(f series.Frequency, r store.Revision) []string {
	return []string{f.Format(r.Period), optional(r.Previous), optional(r.Value), r.KnownAt.Format(time.RFC3339)}
}}

// Transformed are the values as tested.
var Transformed = Table[series.Point]{"period,value,interpolated", func(f series.Frequency, p series.Point) []string {
	return []string{f.Format(p.Period), number(p.Value), strconv.FormatBool(p.Interpolated)}
}}

// Phases has the columns of monitor.phases.
var Phases = Table[rolling.Phase]{"period,phase,since,depth,confirmed,level", func(f series.Frequency, p rolling.Phase) []string {
	return []string{f.Format(p.Period), p.Name, f.Format(p.Since), number(p.Depth), strconv.FormatBool(p.Confirmed), number(p.Level)}
}}

// Results are the tests' results. The window's ends are empty where there was no window to test.
var Results = Table[store.WindowResult]{
	"window_start,window_end,test,statistic,p_value,verdict,caveat,skipped",
	func(f series.Frequency, r store.WindowResult) []string {
		var start, end string
		if r.N > 0 {
			start, end = f.Format(r.WindowStart), f.Format(r.WindowEnd)
		}
		return []string{start, end, plain.Cell(r.Test), optional(r.Statistic), optional(r.PValue),
			plain.Cell(r.Verdict), plain.Cell(r.Caveat), plain.Cell(r.Skipped)}
	},
}

// Forecasts are on the transformed scale and then, where the transform can be undone, in the series' own units.
var Forecasts = Table[store.ScoredForecast]{
	"origin,horizon,period,model,mean,lower_80,upper_80,lower_95,upper_95,actual," +
		"level_mean,level_median,level_lower_80,level_upper_80,level_lower_95,level_upper_95,fall_probability",
	func(f series.Frequency, r store.ScoredForecast) []string {
		level := make([]string, 6)
		if b := r.Level; b != nil {
			level = []string{number(b.Mean), number(b.Median), number(b.Lower80), number(b.Upper80), number(b.Lower95), number(b.Upper95)}
		}
		cells := []string{f.Format(r.Origin), strconv.Itoa(r.Horizon), f.Format(r.Period), plain.Cell(r.Model),
			number(r.Mean), number(r.Lower80), number(r.Upper80), number(r.Lower95), number(r.Upper95), optional(r.Actual)}
		return append(append(cells, level...), number(r.Fall))
	},
}

// Alerts are the events: each firing, escalation and resolution.
var Alerts = Table[alerts.Alert]{"period,kind,severity,state,p_value,summary", func(_ series.Frequency, a alerts.Alert) []string {
	return []string{plain.Cell(a.Period), string(a.Kind), string(a.Severity), string(a.State), optional(a.PValue), plain.Cell(a.Summary)}
}}

// Episodes are the alerts, each from its start to its end.
var Episodes = Table[rolling.Episode]{"kind,severity,start,end,critical_from,summary", func(_ series.Frequency, e rolling.Episode) []string {
	return []string{string(e.Kind), string(e.Severity), e.Start, e.End, e.CriticalFrom, plain.Cell(e.Summary)}
}}

// Accuracy is a backtest's score of each model and horizon.
var Accuracy = Table[rolling.Accuracy]{
	"model,horizon,n,mfe,rmsfe,smape,coverage_80,coverage_95,mrae,relative_rmsfe,dm,dm_p_value,fallbacks",
	func(_ series.Frequency, a rolling.Accuracy) []string {
		return []string{a.Model, strconv.Itoa(a.Horizon), strconv.Itoa(a.N), number(a.MFE), number(a.RMSFE), number(a.SMAPE),
			number(a.Coverage80), number(a.Coverage95), optional(a.MRAE), optional(a.RelativeRMSFE), optional(a.DM), optional(a.DMPValue),
			strconv.Itoa(a.Fallbacks)}
	},
}
