package store

import (
	"time"

	"github.com/jackc/pgx/v5"
)

// queuePoints stores the transformed series. A period that has been withdrawn loses its point.
func queuePoints(b *pgx.Batch, id int64, e *Evaluated) {
	if e.Unsettled || len(e.Points) == 0 && !e.Whole {
		return
	}
	periods, values, interpolated := make([]time.Time, len(e.Points)), make([]float64, len(e.Points)), make([]bool, len(e.Points))
	for i, point := range e.Points {
		periods[i], values[i], interpolated[i] = point.Period, point.Value, point.Interpolated
	}
	b.Queue(`
		INSERT INTO monitor_data.points AS t (series_id, basis, period, value, interpolated)
		SELECT $1, $2, * FROM unnest($3::timestamptz[], $4::float8[], $5::bool[]) u (period)
		WHERE $6 OR period >= (SELECT coalesce(max(period), '-infinity') FROM monitor_data.points WHERE series_id = $1::bigint AND basis = $2::integer)
		ON CONFLICT (series_id, basis, period) DO UPDATE SET value = excluded.value, interpolated = excluded.interpolated
		WHERE (t.value, t.interpolated) <> (excluded.value, excluded.interpolated)`,
		id, e.Cursor.Basis, periods, values, interpolated, e.Rewritten)
	if !e.Rewritten {
		return
	}
	var since time.Time
	if !e.Whole {
		since = periods[0]
	}
	b.Queue(`
		DELETE FROM monitor_data.points
		WHERE series_id = $1 AND basis = $2 AND period >= $3 AND period NOT IN (SELECT unnest($4::timestamptz[]))`,
		id, e.Cursor.Basis, since, periods)
}
