package store

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/cyclewatch/cyclewatch/internal/store/backupfile"
)

// portableText has COPY spell values exactly, and in a way that every version of
// Postgres reads alike. It also lifts the time limits that a role may have.
const portableText = `
	SET LOCAL datestyle = 'ISO'; SET LOCAL intervalstyle = 'postgres'; SET LOCAL timezone = 'UTC';
	SET LOCAL extra_float_digits = 3; SET LOCAL client_encoding = 'UTF8';
	SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`

// jobTable is what a backup keeps of River's tables, which change with its
// releases: enough of each unfinished job to queue it again.
var jobTable = backupfile.Table{
	Schema: jobSchema, Name: "river_job", Columns: []string{"kind", "args", "queue", "priority", "max_attempts", "scheduled_at"},
}

// Contents counts what a backup holds.
type Contents struct {
	backupfile.Header
	// Rows are by table.
	Rows map[string]int64
}

// Backup writes the whole database as it stood at one moment, while others go on writing.
func (s *Store) Backup(ctx context.Context, w io.Writer) (Contents, error) {
	ctx = unhurried(ctx)
	c := Contents{Rows: map[string]int64{}}
	snapshot := pgx.TxOptions{BeginQuery: `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;` + portableText}
	err := pgx.BeginTxFunc(ctx, s.pool, snapshot, func(tx pgx.Tx) (err error) {
		if c.Header, err = describeDatabase(ctx, tx); err != nil {
			return err
		}
		return backupfile.Write(w, c.Header, func(t backupfile.Table, rows io.Writer) error {
			query := "SELECT " + columnList(t) + " FROM " + qualified(t)
			if t.Schema == jobSchema {
				query += " WHERE finalized_at IS NULL ORDER BY id"
			}
			tag, err := tx.Conn().PgConn().CopyTo(ctx, rows, "COPY ("+query+") TO STDOUT")
			if err != nil {
				return fmt.Errorf("copying %s: %w", t.Name, err)
			}
			c.Rows[t.Name] = tag.RowsAffected()
			return nil
		})
	})
	return c, err
}

// describeDatabase also locks the tables against a migration.
func describeDatabase(ctx context.Context, tx pgx.Tx) (h backupfile.Header, err error) {
	if h.Migrations, err = appliedMigrations(ctx, tx); err != nil {
		return h, err
	}
	if len(h.Migrations) == 0 {
		return h, errors.New("this database has never been used by the monitor; check --postgres-url")
	}
	if h.Tables, err = dataTables(ctx, tx); err != nil {
		return h, err
	}
	h.Tables = append(h.Tables, jobTable)
	if _, err := tx.Exec(ctx, "LOCK "+tableList(h.Tables)+" IN ACCESS SHARE MODE"); err != nil {
		return h, err
	}
	// Sequences run on outside the snapshot, so these are at or past every stored id.
	err = tx.QueryRow(ctx, `
		SELECT now(), coalesce(jsonb_object_agg(sequencename, last_value), '{}') FROM pg_sequences
		WHERE schemaname = $1 AND sequencename <> 'migrations_id_seq' AND last_value IS NOT NULL`, dataSchema).Scan(&h.TakenAt, &h.Sequences)
	return h, err
}

// dataTables lists the tables that hold our data, whichever the schema's version.
func dataTables(ctx context.Context, tx pgx.Tx) ([]backupfile.Table, error) {
	rows, _ := tx.Query(ctx, `
		SELECT $1::text, c.relname::text, array_agg(a.attname::text ORDER BY a.attnum)
		FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
		WHERE c.relnamespace = to_regnamespace($1) AND c.relkind IN ('r', 'p') AND NOT c.relispartition AND c.relname <> 'migrations'
		  AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
		GROUP BY c.relname ORDER BY c.relname`, dataSchema)
	return pgx.CollectRows(rows, pgx.RowToStructByPos[backupfile.Table])
}

func qualified(t backupfile.Table) string { return pgx.Identifier{t.Schema, t.Name}.Sanitize() }

func columnList(t backupfile.Table) string {
	return commaList(t.Columns, func(column string) string { return pgx.Identifier{column}.Sanitize() })
}

func tableList(tables []backupfile.Table) string { return commaList(tables, qualified) }

func commaList[T string | backupfile.Table](items []T, spell func(T) string) string {
	spelled := make([]string, len(items))
	for i, item := range items {
		spelled[i] = spell(item)
	}
	return strings.Join(spelled, ", ")
}
