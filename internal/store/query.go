package store

import (
	"context"

	"github.com/jackc/pgx/v5/pgconn"
)

// Answer is the result of one statement of a user's SQL, as Postgres spells it.
type Answer struct{ reader *pgconn.ResultReader }

// Columns names the columns. A statement that returns no rows has none.
func (a Answer) Columns() []pgconn.FieldDescription { return a.reader.FieldDescriptions() }

// Rows yields each row, with nil for null. A row is valid until the next.
func (a Answer) Rows(yield func([][]byte) bool) {
	for a.reader.NextRow() && yield(a.reader.Values()) {
	}
}

// Query runs a user's SQL, one statement or several, in a transaction that may
// change nothing unless write is set. It finds the public views without their
// schema, and gives times in UTC.
func (s *Store) Query(ctx context.Context, sql string, write bool, each func(Answer) error) error {
	ctx = unhurried(ctx)
	// The connection is not fit for reuse, whatever the SQL has set on it.
	defer s.pool.Reset()
	tx, err := s.pool.Begin(ctx)
	if err != nil {
		return err
	}
	defer tx.Rollback(ctx) //nolint:errcheck // It does nothing after a commit, and a failure has its own error.
	prepare := `SET LOCAL search_path = monitor, public; SET LOCAL timezone = 'UTC'; SET LOCAL datestyle = 'ISO'`
	if !write {
		// The default holds for what follows a COMMIT in the user's own text.
		prepare += `; SET TRANSACTION READ ONLY; SET default_transaction_read_only = on`
	}
	if _, err := tx.Exec(ctx, prepare); err != nil {
		return err
	}
	results := tx.Conn().PgConn().Exec(ctx, sql)
	for err == nil && results.NextResult() {
		err = each(Answer{results.ResultReader()})
		_, _ = results.ResultReader().Close() // The same error comes from closing results.
	}
	if failed := results.Close(); failed != nil {
		return failed
	}
	if err != nil || !write {
		return err
	}
	return tx.Commit(ctx)
}
