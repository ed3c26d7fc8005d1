package store

import (
	"context"
	"iter"
	"time"

	"github.com/cyclewatch/cyclewatch/rolling"
)

// WindowResult is one test's result on the newest evaluation of one window.
type WindowResult struct {
	WindowStart time.Time `json:"window_start"`
	WindowEnd   time.Time `json:"window_end"`
	N           int       `json:"n"`
	EvaluatedAt time.Time `json:"evaluated_at"`
	rolling.Result
}

// WindowResults lists a Series' results by window. It heeds Test, From and To.
func (s *Store) WindowResults(ctx context.Context, sel Selection) iter.Seq2[WindowResult, error] {
	return browse[WindowResult](ctx, s, `
SELECT window_start, window_end, n, evaluated_at,
       test, statistic, p_value, details, coalesce(verdict, ''), coalesce(caveat, ''), coalesce(skipped, '')
FROM monitor_data.evaluations e JOIN monitor_data.results r ON r.evaluation_id = e.id
WHERE series_id =`+theSeries+`AND current AND window_end`+inSpan+`AND @test IN ('', test)
ORDER BY window_end, position`+paged, sel)
}

// Trail is the p-values of one window. Tests and PValues are parallel.
type Trail struct {
	End     time.Time
	Tests   []string
	PValues []float64
}

// Trails lists, oldest first, up to Limit of a Series' windows on either side of To.
func (s *Store) Trails(ctx context.Context, sel Selection) iter.Seq2[Trail, error] {
	return browse[Trail](ctx, s, `
WITH windows AS NOT MATERIALIZED (SELECT id, window_end FROM monitor_data.evaluations WHERE series_id =`+theSeries+`AND current)
SELECT window_end, tests, p_values
FROM ((SELECT * FROM windows WHERE window_end <= @to ORDER BY window_end DESC LIMIT @limit)
      UNION ALL (SELECT * FROM windows WHERE window_end > @to ORDER BY window_end LIMIT @limit)) e,
LATERAL (SELECT array_agg(test) AS tests, array_agg(p_value) AS p_values
         FROM monitor_data.results WHERE evaluation_id = e.id AND p_value IS NOT NULL) r
ORDER BY window_end`, sel)
}

// NearestWindow returns the end of the series' last evaluated window that ends
// by the given time, or else of its first. It gives ErrNotFound if there is none.
func (s *Store) NearestWindow(ctx context.Context, name string, by time.Time) (time.Time, error) {
	var end time.Time
	err := s.pool.QueryRow(ctx, `
WITH windows AS NOT MATERIALIZED (SELECT window_end FROM monitor_data.evaluations WHERE series_id =`+theSeries+`AND current)
SELECT coalesce((SELECT max(window_end) FROM windows WHERE window_end <= @to), min(window_end)) FROM windows HAVING min(window_end) IS NOT NULL`,
		Selection{Series: name, To: by}.arguments()).Scan(&end)
	return end, orNotFound(err)
}

// ScoredForecast is a row of monitor.forecasts. Actual is nil until the outcome arrives.
type ScoredForecast struct {
	Origin  time.Time `json:"origin"`
	Actual  *float64  `json:"actual"`
	Model   string    `json:"model"`
	Horizon int       `json:"horizon"`
	Period  time.Time `json:"period"`
	rolling.Band
	Level           *rolling.Band `json:"level,omitempty"`
	UpperRegime     *float64      `json:"upper_regime_probability,omitempty"`
	Fall            float64       `json:"fall_probability"`
	TransformedFall *float64      `json:"transformed_fall_probability,omitempty"`
	Fallback        string        `json:"fallback,omitempty"`
}

// ScoredForecasts lists a Series' forecasts by origin. It heeds Model, From and To.
func (s *Store) ScoredForecasts(ctx context.Context, sel Selection) iter.Seq2[ScoredForecast, error] {
	return browse[ScoredForecast](ctx, s, `
SELECT origin, actual, model, horizon, period, mean, median, lower_80, upper_80, lower_95, upper_95,
       CASE WHEN level_mean IS NOT NULL THEN json_build_object('mean', level_mean, 'median', level_median,
           'lower_80', level_lower_80, 'upper_80', level_upper_80, 'lower_95', level_lower_95, 'upper_95', level_upper_95) END,
       upper_regime_probability, fall_probability, transformed_fall_probability, coalesce(fallback, '')
FROM monitor.forecasts
WHERE series = @series AND origin`+inSpan+`AND @model IN ('', model)
ORDER BY origin, model, horizon`+paged, sel)
}

// Accuracy is a row of monitor.forecast_accuracy.
type Accuracy struct {
	Model      string   `json:"model"`
	Horizon    int      `json:"horizon"`
	N          int      `json:"n"`
	MFE        float64  `json:"mfe"`
	RMSFE      float64  `json:"rmsfe"`
	SMAPE      float64  `json:"smape"`
	MRAE       *float64 `json:"mrae"`
	Coverage80 float64  `json:"coverage_80"`
	Coverage95 float64  `json:"coverage_95"`
}

// Accuracies lists the scores of a Series' past forecasts, by horizon and model.
func (s *Store) Accuracies(ctx context.Context, sel Selection) iter.Seq2[Accuracy, error] {
	return browse[Accuracy](ctx, s, `
SELECT model, horizon, n, mfe, rmsfe, smape, mrae, coverage_80, coverage_95
FROM monitor.forecast_accuracy WHERE series = @series ORDER BY horizon, model`+paged, sel)
}

// Score is the part of Accuracy that needs no sorting, and so stays quick on a long history.
type Score struct {
	Model                         string
	Horizon, N                    int
	RMSFE, Coverage80, Coverage95 float64
	// AgainstAR is RMSFE over that of ar, if ar forecast from as many origins.
	AgainstAR *float64
}

// Scores lists, by horizon and model, how a Series' forecasts from the origins From to To fared.
func (s *Store) Scores(ctx context.Context, sel Selection) iter.Seq2[Score, error] {
	return browse[Score](ctx, s, `
SELECT *, rmsfe / nullif(max(rmsfe) FILTER (WHERE model = 'ar') OVER (PARTITION BY horizon, n), 0)
FROM (SELECT model, horizon, count(*) AS n, sqrt(avg((actual - mean) ^ 2)) AS rmsfe,
             avg((actual BETWEEN lower_80 AND upper_80)::integer)::float8, avg((actual BETWEEN lower_95 AND upper_95)::integer)::float8
      FROM monitor.forecasts WHERE series = @series AND origin`+inSpan+`AND actual IS NOT NULL
        AND basis = (SELECT basis FROM monitor.series WHERE series = @series) GROUP BY model, horizon) scores
ORDER BY horizon, model`, sel)
}
