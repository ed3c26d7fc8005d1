package service

import (
	"context"
	"errors"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// Await waits until everything published so far is stored and the work that is
// left satisfies done. A server that is slow to answer is asked again.
func (s *Service) Await(ctx context.Context, done func(store.Load) bool) error {
	for {
		load, drained, err := s.drained(ctx)
		if err != nil && !errors.Is(err, context.DeadlineExceeded) || drained && done(load) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(100 * time.Millisecond):
		}
	}
}

// drained asks the stream before the database, so that work cannot pass from one to the other unseen.
func (s *Service) drained(ctx context.Context) (store.Load, bool, error) {
	if unread, err := ingest.Backlog(ctx, s.js); err != nil || unread > 0 {
		return store.Load{}, false, err
	}
	load, err := s.store.Load(ctx)
	return load, err == nil, err
}
