package store

import (
	"context"
	"fmt"
	"log/slog"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"

	"github.com/cyclewatch/cyclewatch/migrations"
)

// jobSchema holds River's tables.
const jobSchema = "monitor_jobs"

// migrate applies our migrations and River's. Processes that start together take
// turns under an advisory lock. It belongs to a transaction, not a session, so
// that it also holds behind a connection pooler.
func (s *Store) migrate(ctx context.Context) error {
	var reader bool
	err := s.pool.QueryRow(ctx, `
		SELECT EXISTS (SELECT FROM pg_namespace WHERE nspname = 'monitor_data' AND NOT has_schema_privilege(oid, 'USAGE'))`).Scan(&reader)
	if err != nil {
		return fmt.Errorf("connecting to Postgres: %w", err)
	}
	if reader {
		return nil // An analyst's role sees only the views, and takes them as they are.
	}
	ctx = unhurried(ctx)
	err = pgx.BeginFunc(ctx, s.pool, func(lock pgx.Tx) error {
		if _, err := lock.Exec(ctx, `SELECT pg_advisory_xact_lock(hashtext('cyclewatch migrations'))`); err != nil {
			return err
		}
		if _, err := s.pool.Exec(ctx, `CREATE SCHEMA IF NOT EXISTS monitor_data; CREATE SCHEMA IF NOT EXISTS `+jobSchema); err != nil {
			return err
		}
		if err := s.migrateData(ctx); err != nil {
			return err
		}
		jobs, err := rivermigrate.New(riverpgxv5.New(s.pool), &rivermigrate.Config{Schema: jobSchema, Logger: slog.New(slog.DiscardHandler)})
		if err != nil {
			return err
		}
		_, err = jobs.Migrate(ctx, rivermigrate.DirectionUp, nil)
		return err
	})
	if err != nil {
		return fmt.Errorf("migrating the database: %w", err)
	}
	return nil
}

func (s *Store) migrateData(ctx context.Context) error {
	db := stdlib.OpenDBFromPool(s.pool)
	defer db.Close()
	provider, err := goose.NewProvider(goose.DialectPostgres, db, migrations.Files, goose.WithTableName("monitor_data.migrations"))
	if err != nil {
		return err
	}
	stored, known, err := provider.GetVersions(ctx)
	if err != nil {
		return err
	}
	if stored > known {
		return fmt.Errorf("its schema is at version %d and this monitor knows only %d; upgrade monitor", stored, known)
	}
	_, err = provider.Up(ctx)
	return err
}
