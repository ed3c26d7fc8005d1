package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
)

// Tick enqueues an evaluation for each series on the schedule that has new data
// and no job yet, and counts them.
func (s *Store) Tick(ctx context.Context, schedule string) (int, error) {
	return s.enqueueEvaluations(ctx, `schedule = @schedule AND due_since IS NOT NULL`, schedule)
}

// TickUrgent is Tick for the series that are not to wait for their schedule.
func (s *Store) TickUrgent(ctx context.Context) (int, error) {
	return s.enqueueEvaluations(ctx, `urgent AND schedule IS NOT NULL`, "")
}

func (s *Store) enqueueEvaluations(ctx context.Context, condition, schedule string) (int, error) {
	const atOnce = 2000
	for total := 0; ; {
		n, err := s.enqueueRows(ctx, func(tx pgx.Tx) (pgx.Rows, error) {
			return tx.Query(ctx, `
				UPDATE monitor_data.series SET due_since = NULL, urgent = false, queued_at = now()
				WHERE id IN (
					SELECT id FROM monitor_data.series WHERE `+condition+` AND queued_at IS NULL
					LIMIT @limit FOR NO KEY UPDATE SKIP LOCKED)
				RETURNING id`, pgx.NamedArgs{"schedule": schedule, "limit": atOnce})
		}, func(row pgx.CollectableRow) (river.InsertManyParams, error) {
			var id int64
			err := row.Scan(&id)
			return job(EvaluateJob{id}, EvaluateQueue), err
		})
		if total += n; err != nil || n < atOnce {
			return total, err
		}
	}
}

// Waiting is a schedule with series that wait for its next tick.
type Waiting struct {
	Schedule string
	// Since is when the first of them fell due, and Now the database's time.
	Since, Now time.Time
}

// Waiting lists the schedules that series wait for.
func (s *Store) Waiting(ctx context.Context) ([]Waiting, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT schedule, min(due_since), now() FROM monitor_data.series
		WHERE schedule > '' AND due_since IS NOT NULL AND queued_at IS NULL GROUP BY schedule`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Waiting])
}

// ToReview lists up to limit series on which something has fallen due with no new data.
func (s *Store) ToReview(ctx context.Context, limit int) ([]int64, error) {
	rows, _ := s.pool.Query(ctx, `SELECT series_id FROM monitor_data.progress WHERE review_at <= now() ORDER BY review_at LIMIT $1`, limit)
	return pgx.CollectRows(rows, pgx.RowTo[int64])
}
