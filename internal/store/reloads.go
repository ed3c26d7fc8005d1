package store

import (
	"context"
	"time"

	"github.com/jackc/pgx/v5"
)

// RefusedReload is a reload after which the config in force is not the one in the file.
type RefusedReload struct {
	At     time.Time
	Reason string
}

// RefuseReload records why a reload was refused.
func (s *Store) RefuseReload(ctx context.Context, cause error) error {
	_, err := s.pool.Exec(ctx, `
		INSERT INTO monitor_data.refused_reload (reason) VALUES ($1)
		ON CONFLICT (one) DO UPDATE SET refused_at = now(), reason = excluded.reason`, storable(cause.Error()))
	return err
}

// AcceptConfig forgets a refused reload.
func (s *Store) AcceptConfig(ctx context.Context) error {
	_, err := s.pool.Exec(ctx, `DELETE FROM monitor_data.refused_reload`)
	return err
}

// RefusedReload returns the last reload if it was refused, or else ErrNotFound.
func (s *Store) RefusedReload(ctx context.Context) (RefusedReload, error) {
	rows, _ := s.pool.Query(ctx, `SELECT refused_at, reason FROM monitor_data.refused_reload`)
	refused, err := pgx.CollectOneRow(rows, pgx.RowToStructByPos[RefusedReload])
	return refused, orNotFound(err)
}
