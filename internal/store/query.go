package store

import (
	"cmp"
	"context"
	"regexp"
	"strings"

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

// ending matches the statements that end a transaction.
var ending = regexp.MustCompile(`^(commit|end|rollback|abort)( work| transaction)?( and( no)? chain)?$`)

// Query runs a user's SQL, one statement or several, in a transaction that may
// change nothing unless write is set. It finds the public views without their
// schema, and gives times in UTC.
//
// A pooler hands the server's session to others as soon as no transaction is open.
// So a COMMIT in the text is chained to a new transaction, and the last one puts
// back whatever the text has set.
func (s *Store) Query(ctx context.Context, sql string, write bool, each func(Answer) error) error {
	pooled, err := s.pool.Acquire(ctx)
	if err != nil {
		return err
	}
	conn := pooled.Hijack().PgConn()
	defer conn.Close(ctx)
	setUp := `; SET LOCAL search_path = monitor, public; SET LOCAL timezone = 'UTC'; SET LOCAL datestyle = 'ISO'`
	if !write {
		setUp += `; SET TRANSACTION READ ONLY`
	}
	tidy := `; CLOSE ALL; RESET SESSION AUTHORIZATION; RESET ROLE; RESET ALL; UNLISTEN *; DISCARD TEMP; SELECT pg_advisory_unlock_all()`
	err = conn.Exec(ctx, "BEGIN"+setUp).Close()
	for _, st := range splitStatements(sql) {
		if err != nil {
			break
		}
		if end := ending.FindStringSubmatch(st.words); end != nil {
			err = conn.Exec(ctx, end[1]+" AND CHAIN"+setUp).Close()
			continue
		}
		if strings.HasPrefix(st.words, "prepare ") {
			tidy += "; DEALLOCATE ALL" // Not otherwise, for a pooler may keep statements of its own there.
		}
		// This protocol takes one statement, so a COMMIT cannot pass unseen in text that was split wrongly.
		result := conn.ExecParams(ctx, st.text, nil, nil, nil, nil)
		err = each(Answer{result})
		_, failed := result.Close()
		err = cmp.Or(failed, err)
	}
	end := "ROLLBACK"
	if err == nil && write {
		end = "COMMIT"
	}
	return cmp.Or(err, conn.Exec(ctx, end+" AND CHAIN"+tidy+"; COMMIT").Close())
}
