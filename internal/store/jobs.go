package store

import (
	"context"
	"crypto/sha256"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
)

// A job only names what to look at. What is to be done is read from the tables
// when it runs, so running one twice does no harm. Kinds, arguments and queue
// names are stored, and so must stay readable by later releases.

// The queues of evaluations and of polls.
const (
	EvaluateQueue = "evaluate"
	PollQueue     = "poll"
)

// DeliverQueue names a channel's queue. Each has its own, so that a dead one delays no other.
func DeliverQueue(channel string) string {
	sum := sha256.Sum256([]byte(channel))
	return fmt.Sprintf("deliver_%x", sum[:8])
}

// maxAttempts is never reached: a job that cannot be done yet is snoozed, which
// uses no attempt, so only the death of its process does.
const maxAttempts = 30_000

// EvaluateJob brings a series' newest window and its alerts up to date.
type EvaluateJob struct {
	Series int64 `json:"series"`
}

// BackfillJob evaluates a series' older windows.
type BackfillJob struct {
	Series int64 `json:"series"`
}

// PollJob polls a source. One that an earlier release left names none, and does nothing.
type PollJob struct {
	Source int64 `json:"source"`
}

// DeliverJob sends one alert event to one channel.
type DeliverJob struct {
	Delivery int64 `json:"delivery"`
}

// Kind implements river.JobArgs.
func (EvaluateJob) Kind() string { return "evaluate" }

// Kind implements river.JobArgs.
func (BackfillJob) Kind() string { return "backfill" }

// Kind implements river.JobArgs.
func (PollJob) Kind() string { return "poll" }

// Kind implements river.JobArgs.
func (DeliverJob) Kind() string { return "deliver" }

func job(args river.JobArgs, queue string) river.InsertManyParams {
	return river.InsertManyParams{Args: args, InsertOpts: &river.InsertOpts{Queue: queue, MaxAttempts: maxAttempts}}
}

// backfillJob shares the evaluations' workers, and gets one only when no fresh window waits.
func backfillJob(series int64) river.InsertManyParams {
	j := job(BackfillJob{series}, EvaluateQueue)
	j.InsertOpts.Priority = 4
	return j
}

func (s *Store) enqueue(ctx context.Context, tx pgx.Tx, jobs []river.InsertManyParams) error {
	if len(jobs) == 0 {
		return nil
	}
	_, err := s.jobs.InsertManyTx(ctx, tx, jobs)
	return err
}

// enqueueRows runs a statement that claims rows, and enqueues a job for each in the same transaction.
func (s *Store) enqueueRows(ctx context.Context, claim func(pgx.Tx) (pgx.Rows, error), toJob pgx.RowToFunc[river.InsertManyParams]) (int, error) {
	var jobs []river.InsertManyParams
	err := s.transact(ctx, func(tx pgx.Tx) error {
		rows, err := claim(tx)
		if err != nil {
			return err
		}
		if jobs, err = pgx.CollectRows(rows, toJob); err != nil {
			return err
		}
		return s.enqueue(ctx, tx, jobs)
	})
	return len(jobs), err
}

// Worker returns a River client that works this database's jobs.
func (s *Store) Worker(config *river.Config) (*river.Client[pgx.Tx], error) {
	// Behind a pooler, LISTEN would stay on a server connection and notify its other users.
	config.Schema, config.PollOnly = jobSchema, s.pooled
	return river.NewClient(riverpgxv5.New(s.pool), config)
}

// KeepJobs notes that this process is still working the given jobs, and hands
// back to their queues the running jobs of which nobody has said so for as long
// as silence. River's own rescue cannot tell a long job from a dead one, and so
// would have to wait out the longest evaluation.
func (s *Store) KeepJobs(ctx context.Context, working []int64, silence time.Duration) (revived int64, err error) {
	tag, err := s.pool.Exec(ctx, `
		WITH kept AS (
			UPDATE monitor_jobs.river_job SET attempted_at = now()
			WHERE id IN (SELECT id FROM monitor_jobs.river_job WHERE id = ANY($1) AND state = 'running' FOR UPDATE SKIP LOCKED))
		UPDATE monitor_jobs.river_job SET state = 'available'
		WHERE id IN (
			SELECT id FROM monitor_jobs.river_job
			WHERE state = 'running' AND attempted_at < now() - $2::interval AND id <> ALL(coalesce($1::bigint[], '{}'))
			FOR UPDATE SKIP LOCKED)`, working, silence)
	return tag.RowsAffected(), err
}

// Load is the work that waits, and the alerts that stand.
type Load struct {
	Series, Due, Backfilling, Held, Undelivered, Firing int
	// Rejected counts the messages rejected in the last day.
	Rejected int
	// Waiting is the age of the oldest data that has a job and no evaluation yet.
	Waiting time.Duration
	// Jobs counts the unfinished jobs of each kind.
	Jobs map[string]int
}

// Load counts what waits.
func (s *Store) Load(ctx context.Context) (Load, error) {
	var l Load
	err := s.pool.QueryRow(ctx, `
		SELECT count(*), count(*) FILTER (WHERE watched AND coalesce(due_since, queued_at) IS NOT NULL OR urgent OR queued_at IS NOT NULL OR s.id IN (
		           SELECT series_id FROM monitor_data.derivations WHERE due_from IS NOT NULL
		           UNION ALL SELECT series_id FROM monitor_data.input_changes JOIN monitor_data.dependencies USING (input)
		           UNION ALL SELECT group_id FROM monitor_data.group_changes)),
		       count(fill_from) FILTER (WHERE watched), count(*) FILTER (WHERE held <> ''),
		       coalesce(now() - min(queued_at), '0'),
		       (SELECT count(*) FROM monitor_data.deliveries WHERE state = 'pending'),
		       (SELECT count(*) FROM monitor_data.alerts WHERE state = 'firing'),
		       (SELECT count(*) FROM monitor_data.rejects WHERE received_at > now() - interval '1 day'),
		       (SELECT coalesce(jsonb_object_agg(kind, n), '{}') FROM (
		            SELECT kind, count(*) AS n FROM monitor_jobs.river_job
		            WHERE state IN ('available', 'running', 'scheduled', 'retryable') GROUP BY kind) kinds)
		FROM (SELECT *, schedule IS DISTINCT FROM '' AS watched FROM monitor_data.series) s
		LEFT JOIN monitor_data.progress p ON p.series_id = s.id`,
	).Scan(&l.Series, &l.Due, &l.Backfilling, &l.Held, &l.Waiting, &l.Undelivered, &l.Firing, &l.Rejected, &l.Jobs)
	return l, err
}
