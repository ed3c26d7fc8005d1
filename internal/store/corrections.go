package store

import (
	"context"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/series"
)

// Corrected is what a correction by hand came to.
type Corrected struct {
	Tally
	// Was is the vintage that was in force, which is withdrawn if there was none.
	Was series.Observation
	// Holds is false if the new value is the publisher's own.
	Holds bool
}

// Correct sets or withdraws one period of a stored series, until its publisher
// changes that period's value, and has the series evaluated without waiting for its schedule.
func (s *Store) Correct(ctx context.Context, name string, f series.Frequency, o series.Observation) (Corrected, error) {
	var c Corrected
	sent, received := series.Series{Name: name, Frequency: f, Observations: []series.Observation{o}}, time.Now().Truncate(time.Microsecond)
	if err := ingest.Check(sent, received); err != nil {
		return c, fmt.Errorf("%s, %w", name, err)
	}
	err := s.transact(ctx, func(tx pgx.Tx) error {
		l, err := openLedger(ctx, tx, map[string]series.Frequency{name: f}, 0)
		if err != nil {
			return err
		}
		a := l.accounts[name]
		if a == nil && !l.catalog[name].Derived {
			return ErrNotFound
		}
		if err := l.refuse(name, f, 0); err != nil {
			return err
		}
		if err := l.recall(ctx, []series.Series{sent}); err != nil {
			return err
		}
		v := l.periods[periodKey{a.id, o.Period.UnixMicro()}]
		c.Was, l.from = v.inForce(), fromOperator
		l.post(a, sent.Observations, received)
		c.Tally, c.Holds = a.tally, v.published != nil
		if err := l.flush(ctx); err != nil {
			return err
		}
		if err := l.close(ctx); err != nil || !a.changed {
			return err
		}
		// A job that is under way may have read the old value, so there is always another.
		queued, err := tx.Exec(ctx, `
			UPDATE monitor_data.series SET due_since = CASE WHEN queued_at IS NOT NULL THEN due_since END, queued_at = coalesce(queued_at, now())
			WHERE id = $1 AND schedule > ''`, a.id)
		if err != nil || queued.RowsAffected() == 0 {
			return err
		}
		return s.enqueue(ctx, tx, []river.InsertManyParams{job(EvaluateJob{a.id}, EvaluateQueue)})
	})
	return c, err
}
