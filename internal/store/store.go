// Package store holds all of Cyclewatch's SQL. Postgres has the whole state of
// the service, so every change that must not be half done is one transaction here.
package store

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgtype"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river"
)

// ErrNotFound means that nothing is stored under the name or id asked for.
var ErrNotFound = errors.New("not found")

// orNotFound gives ErrNotFound for a query that found no row.
func orNotFound(err error) error {
	if errors.Is(err, pgx.ErrNoRows) {
		return ErrNotFound
	}
	return err
}

// Store is a migrated database.
type Store struct {
	pool *pgxpool.Pool
	// pooled is true behind a pooler such as PgBouncer, where nothing may outlast a transaction.
	pooled bool
	// jobs only inserts. The service runs a client of its own to work them.
	jobs *river.Client[pgx.Tx]
}

const (
	defaultConnections = 10
	// Ingest holds its position on one connection while it reads on others.
	minConnections = 4
)

// Open connects to Postgres and brings the schema up to date. With connections
// at 0, the size of the pool is the URL's pool_max_conns or else a default.
func Open(ctx context.Context, url string, connections int) (*Store, error) {
	s, err := Connect(ctx, url, connections)
	if err != nil {
		return nil, err
	}
	if err := s.migrate(ctx); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// Connect is Open that leaves the schema as it is, for Backup and Restore.
func Connect(ctx context.Context, url string, connections int) (*Store, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		// pgx quotes the URL, and cannot always find the password in a broken one.
		return nil, errors.New("the Postgres URL cannot be read; write it like postgres://user:password@host:5432/database, " +
			"with special characters percent-encoded, and check that the files it names exist")
	}
	if connections == 0 {
		connections = defaultConnections
		if strings.Contains(url, "pool_max_conns") {
			connections = int(config.MaxConns)
		}
	}
	config.MaxConns = int32(max(connections, minConnections))
	config.AfterConnect = scanTimesInUTC
	config.ConnConfig.Tracer = deadlines{}
	config.PingTimeout = 5 * time.Second
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 10 * time.Second
	}
	if _, set := config.ConnConfig.RuntimeParams["application_name"]; !set {
		config.ConnConfig.RuntimeParams["application_name"] = "cyclewatch"
	}
	s := new(Store)
	if s.pooled, err = behindPooler(ctx, config.ConnConfig); err != nil {
		return nil, fmt.Errorf("connecting to Postgres: %w", err)
	}
	if s.pooled && !strings.Contains(url, "default_query_exec_mode") {
		// A named statement would stay on a server connection that the next transaction may not get.
		config.ConnConfig.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	if s.pool, err = pgxpool.NewWithConfig(ctx, config); err != nil {
		return nil, fmt.Errorf("connecting to Postgres: %w", err)
	}
	// Within its cooldown, River does not wake the workers for a new job.
	if s.jobs, err = s.Worker(&river.Config{FetchCooldown: river.FetchCooldownMin}); err != nil {
		s.Close()
		return nil, err
	}
	return s, nil
}

// behindPooler tells a pooler by the process id in its greeting. It has to invent
// one, since any of the server's processes may answer.
func behindPooler(ctx context.Context, config *pgx.ConnConfig) (bool, error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return false, err
	}
	defer conn.Close(ctx)
	var answering uint32
	err = conn.QueryRow(ctx, `SELECT pg_backend_pid()`, pgx.QueryExecModeSimpleProtocol).Scan(&answering)
	return answering != conn.PgConn().PID(), err
}

func scanTimesInUTC(_ context.Context, conn *pgx.Conn) error {
	conn.TypeMap().RegisterType(&pgtype.Type{
		Name: "timestamptz", OID: pgtype.TimestamptzOID, Codec: &pgtype.TimestamptzCodec{ScanLocation: time.UTC},
	})
	return nil
}

// Close ends the connections.
func (s *Store) Close() { s.pool.Close() }

// Ping reports whether Postgres answers.
func (s *Store) Ping(ctx context.Context) error { return s.pool.Ping(ctx) }

// CheckWrites reports whether Postgres would take a write, without making one.
func (s *Store) CheckWrites(ctx context.Context) error {
	_, err := s.pool.Exec(ctx, `UPDATE monitor_data.positions SET sequence = sequence WHERE false`)
	if ReadOnly(err) {
		// These connections would stay read-only after the setting is put right, or the primary moves.
		s.pool.Reset()
	}
	return err
}

// ReadOnly reports whether Postgres refused a statement because the transaction may not write.
func ReadOnly(err error) bool {
	const readOnlyTransaction = "25006"
	refusal, ok := errors.AsType[*pgconn.PgError](err)
	return ok && refusal.Code == readOnlyTransaction
}

// transact runs work in a transaction. The server ends it if this process stalls,
// which frees its locks for the others.
func (s *Store) transact(ctx context.Context, work func(pgx.Tx) error) error {
	begin := fmt.Sprintf("BEGIN; SET LOCAL idle_in_transaction_session_timeout = %d; SET LOCAL jit = off", patience.Milliseconds())
	return pgx.BeginTxFunc(ctx, s.pool, pgx.TxOptions{BeginQuery: begin}, work)
}

// Refused reports whether Postgres turned a statement down for the data in it,
// so that trying the same again cannot help.
func Refused(err error) bool {
	const dataException, brokenConstraint = "22", "23"
	refusal, ok := errors.AsType[*pgconn.PgError](err)
	return ok && (strings.HasPrefix(refusal.Code, dataException) || strings.HasPrefix(refusal.Code, brokenConstraint))
}

// storable makes outside text fit a text column, which takes neither NUL nor broken UTF-8.
func storable(text string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(text, "\uFFFD"), "\x00", "\uFFFD")
}

// orNull gives SQL's null for the zero time.
func orNull(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

// orZero gives the zero time for SQL's null.
func orZero(t *time.Time) time.Time {
	if t == nil {
		return time.Time{}
	}
	return *t
}
