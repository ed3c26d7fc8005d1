package store

import (
	"context"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/cyclewatch/cyclewatch/rolling"
	"github.com/cyclewatch/cyclewatch/series"
)

// queueEvaluation makes e the current evaluation of its window. If one with its
// key is already stored, as when a revision is taken back, that one is current again.
func queueEvaluation(b *pgx.Batch, id int64, cursor rolling.Cursor, frequency series.Frequency, e rolling.Evaluation) {
	const stored = `(SELECT id FROM monitor_data.evaluations WHERE series_id = $1 AND window_end = $2 AND key = $3)`
	b.Queue(`
		UPDATE monitor_data.evaluations SET current = false
		WHERE series_id = $1 AND window_end = $2 AND current AND key <> $3`, id, e.End, e.Key)
	b.Queue(`
		INSERT INTO monitor_data.evaluations (series_id, window_end, key, window_start, n, frequency, version, basis, transform, current)
		VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, true)
		ON CONFLICT (series_id, window_end, key) DO UPDATE SET current = true, basis = excluded.basis`,
		id, e.End, e.Key, e.Start, e.N, string(frequency), cursor.Version, cursor.Basis, cursor.Transform.String())

	var tests, details, verdicts, caveats, skipped []string
	var statistics, pValues []*float64
	for _, r := range e.Results {
		tests, details = append(tests, r.Test), append(details, string(r.Details))
		statistics, pValues = append(statistics, r.Statistic), append(pValues, r.PValue)
		verdicts, caveats, skipped = append(verdicts, r.Verdict), append(caveats, r.Caveat), append(skipped, storable(r.Skipped))
	}
	b.Queue(`
		INSERT INTO monitor_data.results (evaluation_id, test, position, statistic, p_value, details, verdict, caveat, skipped)
		SELECT `+stored+`, test, position, statistic, p_value,
		       nullif(details, '')::jsonb, nullif(verdict, ''), nullif(caveat, ''), nullif(skipped, '')
		FROM unnest($4::text[], $5::float8[], $6::float8[], $7::text[], $8::text[], $9::text[], $10::text[])
		    WITH ORDINALITY r (test, statistic, p_value, details, verdict, caveat, skipped, position)
		ON CONFLICT DO NOTHING`, id, e.End, e.Key, tests, statistics, pValues, details, verdicts, caveats, skipped)

	var models, fallbacks []string
	var horizons []int
	var periods []time.Time
	var numbers []pgtype.Float8 // 15 for each forecast
	for _, f := range e.Forecasts {
		models, fallbacks = append(models, f.Model), append(fallbacks, f.Fallback)
		horizons, periods = append(horizons, f.Horizon), append(periods, f.Period)
		numbers = appendBand(appendBand(numbers, &f.Band), f.Level)
		numbers = append(numbers, optional(f.UpperRegime), optional(&f.Fall), optional(&f.TransformedFall))
	}
	b.Queue(`
		INSERT INTO monitor_data.forecasts (evaluation_id, model, horizon, period,
		    mean, median, lower_80, upper_80, lower_95, upper_95, level, upper_regime, fall, transformed_fall, fallback)
		SELECT `+stored+`, model, horizon, period,
		       v[1], v[2], v[3], v[4], v[5], v[6], CASE WHEN v[7] IS NOT NULL THEN v[7:12] END, v[13], v[14], v[15], nullif(fallback, '')
		FROM unnest($4::text[], $5::integer[], $6::timestamptz[], $7::text[]) WITH ORDINALITY f (model, horizon, period, fallback, i),
		     LATERAL (SELECT ($8::float8[])[15 * i - 14 : 15 * i] AS v OFFSET 0) numbers
		ON CONFLICT DO NOTHING`, id, e.End, e.Key, models, horizons, periods, fallbacks, numbers)
}

// queueLapsed retires the evaluations, from a period on, at which no window ends
// any more: the period was withdrawn or excluded, or its value stands alone.
func queueLapsed(b *pgx.Batch, id int64, e *Evaluated, from time.Time) {
	if !e.Whole && len(e.Ends) > 0 && e.Ends[0].After(from) {
		from = e.Ends[0] // Earlier ones may lie outside the tail.
	}
	if e.Cursor.Rebasing || !e.Whole && from.IsZero() {
		return
	}
	first, _ := slices.BinarySearchFunc(e.Ends, from, time.Time.Compare)
	b.Queue(`
		UPDATE monitor_data.evaluations SET current = false
		WHERE series_id = $1 AND current AND window_end >= $2 AND window_end NOT IN (SELECT unnest($3::timestamptz[]))`, id, from, e.Ends[first:])
}

func appendBand(numbers []pgtype.Float8, band *rolling.Band) []pgtype.Float8 {
	if band == nil {
		return append(numbers, make([]pgtype.Float8, 6)...)
	}
	for _, value := range []float64{band.Mean, band.Median, band.Lower80, band.Upper80, band.Lower95, band.Upper95} {
		numbers = append(numbers, optional(&value))
	}
	return numbers
}

func optional(value *float64) pgtype.Float8 {
	if value == nil {
		return pgtype.Float8{}
	}
	return pgtype.Float8{Float64: *value, Valid: true}
}

// EvaluatedKeys returns the keys of the current evaluations, on the series'
// present basis, of the windows that a backfill is to cover.
func (s *Store) EvaluatedKeys(ctx context.Context, p Progress) (map[string]bool, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT key FROM monitor_data.evaluations WHERE series_id = $1 AND current AND window_end >= $2 AND basis = $3`,
		p.ID, p.FillFrom, p.Cursor.Basis)
	keys, err := pgx.CollectRows(rows, pgx.RowTo[string])
	evaluated := make(map[string]bool, len(keys))
	for _, key := range keys {
		evaluated[key] = true
	}
	return evaluated, err
}

// Fill stores evaluations of older windows, made when the series stood at p,
// unless those windows have changed since. With last set they were the last ones
// due, and Fill reports whether that still holds and the backfill is over.
func (s *Store) Fill(ctx context.Context, p Progress, frequency series.Frequency, evaluations []rolling.Evaluation, last bool) (over bool, err error) {
	err = s.transact(ctx, func(tx pgx.Tx) error {
		now, err := lockProgress(ctx, tx, p.ID)
		if err != nil || now.Epoch != p.Epoch {
			return err
		}
		var b pgx.Batch
		for _, e := range evaluations {
			queueEvaluation(&b, p.ID, p.Cursor, frequency, e)
		}
		fillFrom := now.FillFrom
		if last && now.Generation == p.Generation {
			fillFrom, over = time.Time{}, true
		} else if last && fillFrom.Equal(p.FillFrom) && p.Cursor.Period.After(fillFrom) {
			// New data came meanwhile, but only its windows are left.
			fillFrom = p.Cursor.Period
		}
		b.Queue(`
			UPDATE monitor_data.progress SET fill_from = $2, evaluation_id = `+newestEvaluation+` WHERE series_id = $1`,
			p.ID, orNull(fillFrom))
		return tx.SendBatch(ctx, &b).Close()
	})
	return over && err == nil, err
}

// newestEvaluation finds the evaluation of the newest window of series $1.
const newestEvaluation = `(SELECT id FROM monitor_data.evaluations WHERE series_id = $1 AND current ORDER BY window_end DESC LIMIT 1)`
