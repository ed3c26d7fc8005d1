package service

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"maps"
	"runtime"
	"slices"
	"sync"
	"time"

	"github.com/riverqueue/river"

	"github.com/cyclewatch/cyclewatch/internal/store"
)

const (
	// A process says every heartbeat which jobs it is working. One of which nothing
	// is heard for lostAfter is taken to have died with its process.
	heartbeat = 2 * time.Second
	lostAfter = 10 * time.Second
	// faultPause is how long a job waits when Postgres or NATS has let it down.
	faultPause = time.Second
	// drainTime is how long running jobs get to finish at shutdown.
	drainTime = 5 * time.Second

	pollWorkers    = 4
	channelWorkers = 4
)

// again is what a job returns when it has more to do after a wait.
type again time.Duration

func (a again) Error() string { return "run again in " + time.Duration(a).String() }

// workingJobs holds the ids of the jobs that this process is working.
type workingJobs struct {
	mutex sync.Mutex
	ids   map[int64]bool
}

func (w *workingJobs) begin(id int64) (end func()) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	if w.ids == nil {
		w.ids = make(map[int64]bool)
	}
	w.ids[id] = true
	return func() {
		w.mutex.Lock()
		defer w.mutex.Unlock()
		delete(w.ids, id)
	}
}

func (w *workingJobs) list() []int64 {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	return slices.Collect(maps.Keys(w.ids))
}

// addWorker registers work for a kind of job. A job never fails: whatever stops
// it, it is snoozed and tried again, so none is ever discarded.
func addWorker[T river.JobArgs](s *Service, workers *river.Workers, work func(context.Context, *river.Job[T]) error) {
	river.AddWorker(workers, river.WorkFunc(func(ctx context.Context, job *river.Job[T]) error {
		defer s.working.begin(job.ID)()
		start := time.Now()
		err := work(ctx, job)
		s.metrics.durations.WithLabelValues(job.Kind).Observe(time.Since(start).Seconds())
		if wait, ok := errors.AsType[again](err); ok {
			return river.JobSnooze(time.Duration(wait))
		}
		if err == nil || errors.Is(err, store.ErrNotFound) {
			return nil
		}
		if ctx.Err() == nil {
			s.log.Warn("a job will be retried", "kind", job.Kind, "args", string(job.EncodedArgs), "error", err)
		}
		return river.JobSnooze(faultPause)
	}))
}

func (s *Service) startJobs() error {
	p := s.plan.Load()
	queues := make(map[string]river.QueueConfig)
	if s.roles.Ingest {
		queues[store.PollQueue] = river.QueueConfig{MaxWorkers: pollWorkers}
	}
	if s.roles.Evaluate {
		// The one to spare computes while another waits for Postgres.
		workers := cmp.Or(p.Workers, runtime.GOMAXPROCS(0)+1)
		queues[store.EvaluateQueue] = river.QueueConfig{MaxWorkers: workers, FetchPollInterval: 250 * time.Millisecond}
	}
	if s.roles.Deliver {
		for name := range p.channels {
			queues[store.DeliverQueue(name)] = channelQueue
		}
	}
	if len(queues) == 0 {
		return nil
	}
	// Every process knows every kind, because River's leader discards the stuck jobs of kinds it does not.
	workers := river.NewWorkers()
	addWorker(s, workers, s.evaluate)
	addWorker(s, workers, s.backfill)
	addWorker(s, workers, s.poll)
	addWorker(s, workers, s.deliver)
	jobs, err := s.store.Worker(&river.Config{
		Queues: queues, Workers: workers, JobTimeout: -1, SoftStopTimeout: drainTime,
		FetchCooldown: river.FetchCooldownMin, CompletedJobRetentionPeriod: time.Minute,
		Logger: slog.New(warningsOnly{s.log.Handler()}),
	})
	if err != nil {
		return err
	}
	if err := jobs.Start(s.life); err != nil {
		return err
	}
	s.jobs = jobs
	s.every(heartbeat, "keeping jobs alive", s.keepJobs)
	return nil
}

var channelQueue = river.QueueConfig{MaxWorkers: channelWorkers, FetchPollInterval: 500 * time.Millisecond}

// addChannelQueues starts working the queues of channels that a reload has added.
func (s *Service) addChannelQueues(p *plan) error {
	if s.jobs == nil || !s.roles.Deliver {
		return nil
	}
	for name := range p.channels {
		err := s.jobs.Queues().Add(store.DeliverQueue(name), channelQueue)
		if _, known := errors.AsType[*river.QueueAlreadyAddedError](err); err != nil && !known {
			return err
		}
	}
	return nil
}

func (s *Service) keepJobs(ctx context.Context) error {
	revived, err := s.store.KeepJobs(ctx, s.working.list(), lostAfter)
	if revived > 0 {
		s.log.Info("resuming the jobs of a process that went silent", "count", revived)
	}
	return err
}

// stopJobs waits for the workers, which the end of the service's life is stopping.
func (s *Service) stopJobs() {
	if s.jobs == nil {
		return
	}
	select {
	case <-s.jobs.Stopped():
	case <-time.After(2 * drainTime):
		s.log.Warn("stopping without recording the last jobs; they will be run again")
	}
}

// warningsOnly keeps River's routine reports out of the log.
type warningsOnly struct{ slog.Handler }

func (w warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && w.Handler.Enabled(ctx, level)
}
