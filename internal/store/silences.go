package store

import (
	"context"
	"path"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/alerts"
)

// Silence mutes the alerts of the series that match a pattern.
type Silence struct {
	ID     int64
	Series string
	// Kind is empty for every kind.
	Kind   alerts.Kind
	Until  time.Time
	Reason string
}

// ActiveSilences are the silences in force.
type ActiveSilences []Silence

// Cover reports whether one of them mutes this kind of alert on this series.
func (active ActiveSilences) Cover(series string, kind alerts.Kind) bool {
	return slices.ContainsFunc(active, func(s Silence) bool {
		matches, _ := path.Match(s.Series, series)
		return matches && (s.Kind == "" || s.Kind == kind)
	})
}

// ActiveSilences lists the silences that have not ended.
func (s *Store) ActiveSilences(ctx context.Context) (ActiveSilences, error) {
	rows, _ := s.pool.Query(ctx, `
		SELECT id, series, coalesce(kind, ''), until, reason FROM monitor_data.silences WHERE until > now() ORDER BY id`)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[Silence])
}

// AddSilence stores a silence and returns its id.
func (s *Store) AddSilence(ctx context.Context, silence Silence) (id int64, err error) {
	err = s.pool.QueryRow(ctx, `
		INSERT INTO monitor_data.silences (series, kind, until, reason) VALUES ($1, nullif($2, ''), $3, $4) RETURNING id`,
		storable(silence.Series), silence.Kind, silence.Until, storable(silence.Reason)).Scan(&id)
	return id, err
}

// EndSilence ends an active silence now.
func (s *Store) EndSilence(ctx context.Context, id int64) error {
	tag, err := s.pool.Exec(ctx, `UPDATE monitor_data.silences SET until = now() WHERE id = $1 AND until > now()`, id)
	if err == nil && tag.RowsAffected() == 0 {
		return ErrNotFound
	}
	return err
}
