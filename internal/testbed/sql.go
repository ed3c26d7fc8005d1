package testbed

import (
	"bytes"
	"context"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
)

// patience is long, since it only says when a test has failed.
const patience = 3 * time.Minute

// Eventually waits until done, and fails the test if that never comes.
func Eventually(tb testing.TB, what string, done func() bool) {
	tb.Helper()
	if !poll(done) {
		tb.Fatalf("gave up waiting for %s", what)
	}
}

func poll(done func() bool) bool {
	for deadline := time.Now().Add(patience); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			return false
		}
	}
	return true
}

// SQL asks a database questions as a user would. An answer has a line for each
// row, with "|" between the values, and times in UTC.
type SQL struct {
	tb   testing.TB
	pool *pgxpool.Pool
}

// Connect opens the database at url until the test ends.
func Connect(tb testing.TB, url string) SQL {
	tb.Helper()
	pool, err := pgxpool.New(context.Background(), url)
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(pool.Close)
	return SQL{tb, pool}
}

// Try answers a query, or the last of several.
func (s SQL) Try(query string) (string, error) {
	conn, err := s.pool.Acquire(context.Background())
	if err != nil {
		return "", err
	}
	defer conn.Release()
	results, err := conn.Conn().PgConn().Exec(context.Background(), "SET timezone = 'UTC';"+query).ReadAll()
	if err != nil {
		return "", err
	}
	var lines []string
	for _, row := range results[len(results)-1].Rows {
		lines = append(lines, string(bytes.Join(row, []byte("|"))))
	}
	return strings.Join(lines, "\n"), nil
}

// Exec is Try that fails the test on an error.
func (s SQL) Exec(query string) string {
	s.tb.Helper()
	answer, err := s.Try(query)
	if err != nil {
		s.tb.Fatalf("%s: %v", query, err)
	}
	return answer
}

// Expect checks the answer to a query.
func (s SQL) Expect(query, want string) {
	s.tb.Helper()
	if got := s.Exec(query); got != want {
		s.tb.Errorf("%s\ngot:\n%s\nwant:\n%s", query, got, want)
	}
}

// Await waits for a query to give an answer. The database may be down meanwhile.
func (s SQL) Await(query, want string) {
	s.tb.Helper()
	var got string
	var err error
	if !poll(func() bool { got, err = s.Try(query); return err == nil && got == want }) {
		s.tb.Fatalf("gave up waiting on %s\ngot (%v):\n%s\nwant:\n%s", query, err, got, want)
	}
}
