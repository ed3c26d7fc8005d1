package service

import (
	"context"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/store"
)

// Await waits until everything published so far is stored and the work that is
// left satisfies done.
func (s *Service) Await(ctx context.Context, done func(store.Load) bool) error {
	for {
		// In this order, work cannot pass unseen from the stream to the database.
		unread, err := ingest.Backlog(ctx, s.js)
		if err != nil {
			return err
		}
		load, err := s.store.Load(ctx)
		if err != nil || unread == 0 && done(load) {
			return err
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(100 * time.Millisecond):
		}
	}
}
