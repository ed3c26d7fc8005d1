package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/series"
)

// Days returns the daily measures kept for a series of ticks, oldest first. It
// first drops those made by another method, or from ticks that have since changed.
func (s *Store) Days(ctx context.Context, p Progress, method string) (days []series.Cell, err error) {
	ctx = unhurried(ctx) // Finding a revision reads every tick's row.
	var b pgx.Batch
	b.Queue(`DELETE FROM monitor_data.days WHERE series_id = $1 AND method <> $2`, p.ID, method)
	// Two days allow for the exchange's zone, and for a tick that decides whether the one before was suspect.
	b.Queue(`
		WITH kept AS MATERIALIZED (SELECT min(as_of) AS as_of FROM monitor_data.days WHERE series_id = $1 HAVING min(as_of) < $2)
		DELETE FROM monitor_data.days WHERE series_id = $1 AND day >= (
			SELECT (SELECT min(period) FROM monitor_data.observations WHERE series_id = $1 AND version > kept.as_of) - interval '2 days' FROM kept)`,
		p.ID, p.Revised)
	b.Queue(`UPDATE monitor_data.days SET as_of = $2 WHERE series_id = $1 AND as_of < $2`, p.ID, p.Version)
	b.Queue(`SELECT day, value, missing, since, version FROM monitor_data.days WHERE series_id = $1 ORDER BY day`, p.ID).Query(func(rows pgx.Rows) error {
		days, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (series.Cell, error) {
			c := series.Cell{Observed: true}
			err := row.Scan(&c.Period, &c.Value, &c.Missing, &c.Since, &c.Version)
			c.Period, c.Since = c.Period.UTC(), c.Since.UTC()
			return c, err
		})
		return err
	})
	err = s.pool.SendBatch(ctx, &b).Close()
	return days, err
}

// KeepDays stores daily measures that were made from a series as it stood at a version.
func (s *Store) KeepDays(ctx context.Context, id, asOf int64, method string, days []series.Cell) error {
	var periods, since []time.Time
	var values []float64
	var missing []string
	var versions []int64
	for _, c := range days {
		periods, since, values = append(periods, c.Period), append(since, c.Since), append(values, c.Value)
		missing, versions = append(missing, storable(c.Missing)), append(versions, c.Version)
	}
	_, err := s.pool.Exec(ctx, `
		INSERT INTO monitor_data.days (series_id, method, as_of, day, value, missing, since, version)
		SELECT $1, $2, $3, * FROM unnest($4::timestamptz[], $5::float8[], $6::text[], $7::timestamptz[], $8::bigint[])
		ON CONFLICT DO NOTHING`, id, method, asOf, periods, values, missing, since, versions)
	return err
}
