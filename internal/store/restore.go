package store

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/internal/store/backupfile"
)

// Restore fills an empty database from a backup, all or nothing. It builds the
// schema that the backup had, loads the rows, and then migrates them as an upgrade would.
func (s *Store) Restore(ctx context.Context, r io.Reader) (Contents, error) {
	file, err := backupfile.NewReader(r)
	if err != nil {
		return Contents{}, err
	}
	if err := checkKnown(file.Migrations); err != nil {
		return Contents{}, fmt.Errorf("the backup is from a later release: %w", err)
	}
	ctx = unhurried(ctx)
	if err := s.migrateJobs(ctx); err != nil {
		return Contents{}, err
	}
	c := Contents{Header: file.Header}
	err = s.alterSchema(ctx, func(tx pgx.Tx) (err error) {
		if _, err := tx.Exec(ctx, portableText); err != nil {
			return err
		}
		if err := buildSchema(ctx, tx, file.Migrations); err != nil {
			return err
		}
		if c.Rows, err = loadTables(ctx, tx, file); err != nil {
			return err
		}
		return migrateData(ctx, tx, knownMigrations())
	})
	return c, err
}

// buildSchema gives an unused database exactly the migrations listed.
func buildSchema(ctx context.Context, tx pgx.Tx, versions []int) error {
	applied, err := appliedMigrations(ctx, tx)
	if err != nil {
		return err
	}
	if len(applied) > 0 {
		if err := checkUnused(ctx, tx); err != nil {
			return err
		}
	}
	// Any command may have made the schema. One that fits stays, with the grants on it.
	if len(applied) > 0 && !slices.Equal(applied, versions) {
		if _, err := tx.Exec(ctx, `DROP SCHEMA IF EXISTS monitor, monitor_data CASCADE`); err != nil {
			return err
		}
	}
	wanted := slices.DeleteFunc(slices.Clone(knownMigrations()), func(m migration) bool { return !slices.Contains(versions, m.version) })
	return migrateData(ctx, tx, wanted)
}

// checkUnused refuses a database that holds something to lose, and keeps others from adding to it.
func checkUnused(ctx context.Context, tx pgx.Tx) error {
	if _, err := tx.Exec(ctx, `LOCK monitor_data.series, monitor_data.silences, monitor_data.rejects IN SHARE MODE`); err != nil {
		return err
	}
	var series, silences, rejects int
	var running bool
	err := tx.QueryRow(ctx, `
		SELECT (SELECT count(*) FROM monitor_data.series), (SELECT count(*) FROM monitor_data.silences),
		       (SELECT count(*) FROM monitor_data.rejects), EXISTS (SELECT FROM monitor_jobs.river_leader WHERE expires_at > now())`,
	).Scan(&series, &silences, &rejects, &running)
	switch {
	case err != nil:
		return err
	case series+silences+rejects > 0:
		return fmt.Errorf("the database is not empty (series: %d, silences: %d, rejected messages: %d); restore into a new --data-dir or an empty database",
			series, silences, rejects)
	case running:
		return errors.New("a service is running on the database; stop it first")
	}
	return nil
}

// loadTables replaces the rows of every table with the file's, and counts them.
func loadTables(ctx context.Context, tx pgx.Tx, file *backupfile.Reader) (map[string]int64, error) {
	tables, err := dataTables(ctx, tx)
	if err != nil {
		return nil, err
	}
	tables = append(tables, jobTable)
	suspend, resume, err := constraintSwitches(ctx, tx)
	if err != nil {
		return nil, err
	}
	// A migration may have put in rows of its own, which the backup has too.
	if _, err := tx.Exec(ctx, suspend+"TRUNCATE "+tableList(tables)); err != nil {
		return nil, err
	}
	counts := map[string]int64{}
	err = file.Read(func(t backupfile.Table, rows io.Reader) error {
		if !slices.ContainsFunc(tables, func(ours backupfile.Table) bool { return qualified(ours) == qualified(t) }) {
			return fmt.Errorf("the backup has a table %s that the monitor did not make; move it to another schema, and back up again", qualified(t))
		}
		tag, err := tx.Conn().PgConn().CopyFrom(ctx, rows, "COPY "+qualified(t)+" ("+columnList(t)+") FROM STDIN")
		if err != nil {
			return fmt.Errorf("loading %s: %w", t.Name, err)
		}
		counts[t.Name] = tag.RowsAffected()
		return nil
	})
	if err != nil {
		return nil, err
	}
	for name, value := range file.Sequences {
		if _, err := tx.Exec(ctx, `SELECT setval($1::text::regclass, $2)`, pgx.Identifier{dataSchema, name}.Sanitize(), value); err != nil {
			return nil, err
		}
	}
	_, err = tx.Exec(ctx, resume+"ANALYZE "+tableList(tables))
	return counts, err
}

// constraintSwitches returns the SQL that takes off foreign keys and triggers, so that
// tables load in any order and just as they were, and the SQL that puts them back
// and checks the keys.
func constraintSwitches(ctx context.Context, tx pgx.Tx) (suspend, resume string, err error) {
	err = tx.QueryRow(ctx, `
		SELECT coalesce(string_agg(format('ALTER TABLE %s %s;', relation, suspend), ''), ''),
		       coalesce(string_agg(format('ALTER TABLE %s %s;', relation, resume), ''), '')
		FROM (SELECT conrelid::regclass, format('DROP CONSTRAINT %I', conname), format('ADD CONSTRAINT %I %s', conname, pg_get_constraintdef(oid))
		      FROM pg_constraint WHERE connamespace = to_regnamespace($1) AND contype = 'f' AND conparentid = 0
		      UNION ALL
		      SELECT tgrelid::regclass, format('DISABLE TRIGGER %I', tgname), format('ENABLE TRIGGER %I', tgname)
		      FROM pg_trigger JOIN pg_class c ON c.oid = tgrelid WHERE c.relnamespace = to_regnamespace($1) AND NOT tgisinternal
		) switches (relation, suspend, resume)`, dataSchema).Scan(&suspend, &resume)
	return suspend, resume, err
}
