// Package service runs the monitor: it wires ingest, evaluation, delivery and the
// web pages to one Postgres and one NATS. It keeps no state that matters, so any
// number of processes can run any of its roles side by side.
package service

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
	"github.com/riverqueue/river"
	"github.com/robfig/cron/v3"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/config"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// Options are what a service runs on.
type Options struct {
	Config *config.Config
	Roles  Roles
	Store  *store.Store
	NATS   *nats.Conn
	// Listener serves HTTP: the probes and metrics always, the rest in the web role.
	Listener net.Listener
	Log      *slog.Logger
}

// Service is one running process of the monitor.
type Service struct {
	roles    Roles
	store    *store.Store
	js       jetstream.JetStream
	listener net.Listener
	log      *slog.Logger
	metrics  *metrics
	plan     atomic.Pointer[plan]

	// life ends when the service is to stop.
	life  context.Context
	stop  context.CancelFunc
	loops sync.WaitGroup

	// reloading guards what a reload changes besides the plan.
	reloading sync.Mutex
	jobs      *river.Client[pgx.Tx]
	working   workingJobs
	clock     *cron.Cron
}

// Start sets up the streams, brings the database into line with the config and
// starts the roles. ctx bounds only the start: the service runs until Stop.
func Start(ctx context.Context, o Options) (*Service, error) {
	js, err := jetstream.New(o.NATS)
	if err != nil {
		return nil, err
	}
	s := &Service{roles: o.Roles, store: o.Store, js: js, listener: o.Listener, log: o.Log}
	s.life, s.stop = context.WithCancel(context.WithoutCancel(ctx))
	s.metrics = newMetrics(s)
	if err := s.start(ctx, o.Config); err != nil {
		s.Stop()
		return nil, err
	}
	return s, nil
}

func (s *Service) start(ctx context.Context, c *config.Config) error {
	if err := s.awaitStreams(ctx, c.NATS); err != nil {
		return err
	}
	if err := s.apply(ctx, c); err != nil {
		return err
	}
	if err := s.startDelivery(ctx); err != nil {
		return fmt.Errorf("recording the channels: %w", err)
	}
	if err := s.startJobs(); err != nil {
		return fmt.Errorf("starting the job workers: %w", err)
	}
	if s.roles.Ingest {
		consumer := ingest.Consumer{JetStream: s.js, Stream: observationStream(c.NATS), Store: intake{s}, Log: s.log}
		s.loops.Go(func() { consumer.Run(s.life) })
		s.every(time.Second, "enqueueing polls", s.store.EnqueuePolls)
	}
	if s.roles.Evaluate {
		s.every(time.Second, "making up missed ticks", s.makeUpTicks)
		s.every(deriveInterval, "deriving series", s.followInputs)
		s.every(time.Second, "marking groups due", s.store.MarkGroups)
		s.every(time.Second, "reviewing series", s.reviewDue)
		s.every(time.Minute, "applying retention", s.thin)
	}
	if s.writes() {
		s.every(5*time.Second, "a trial write to Postgres", s.store.CheckWrites)
	}
	s.loops.Go(s.serve)
	return nil
}

// Stop lets the work in hand finish, for a few seconds at most, and returns when
// nothing is running. What did not finish is taken up by the next process.
func (s *Service) Stop() {
	s.stop()
	s.reloading.Lock()
	defer s.reloading.Unlock()
	if s.clock != nil {
		<-s.clock.Stop().Done()
	}
	s.stopJobs()
	s.loops.Wait()
}

// every calls step now and at each interval until the service stops.
func (s *Service) every(interval time.Duration, doing string, step func(context.Context) error) {
	s.loops.Go(func() {
		ticker := time.NewTicker(interval)
		defer ticker.Stop()
		for last := ""; ; {
			// An outage is logged when it begins, not at every step.
			if err := step(s.life); err == nil {
				last = ""
			} else if s.life.Err() == nil && err.Error() != last {
				last = err.Error()
				s.log.Warn(doing+" failed and will be retried", "error", err)
			}
			select {
			case <-s.life.Done():
				return
			case <-ticker.C:
			}
		}
	})
}

// thin applies retention, a few rows at a time.
func (s *Service) thin(ctx context.Context) error {
	apply := func(age config.Allowance, drop func(context.Context, time.Duration, int) (int, error)) error {
		const atOnce = 500
		for age > 0 {
			if n, err := drop(ctx, time.Duration(age), atOnce); err != nil || n < atOnce {
				return err
			}
		}
		return nil
	}
	retention := s.plan.Load().Retention
	return errors.Join(apply(retention.Details, s.store.Thin), apply(retention.Rejects, s.store.DropRejects))
}
