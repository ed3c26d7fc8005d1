package service

import (
	"context"
	"time"

	"github.com/cyclewatch/cyclewatch/internal/store"
)

const (
	// A release that is still being evaluated should not be cut in two. So a digest
	// that is due waits for a lull in the alerts, but no longer than lullLimit.
	lull      = 5 * time.Second
	lullLimit = time.Minute
	// largestDigest bounds the memory that one message takes.
	largestDigest = 10_000
)

// deliverDigest is deliver for a channel that groups alerts. The job of the delivery
// that has waited longest sends all that are pending. The others keep their jobs
// until that is recorded, so a kill loses none, and whichever is then first takes over.
func (s *Service) deliverDigest(ctx context.Context, to outlet, d store.Delivery) error {
	queue, err := s.store.DeliveryQueue(ctx, d.Channel)
	if err != nil {
		return err
	}
	if queue.First != d.ID {
		// Looking less often with age keeps a thousand waiting jobs cheap.
		return again(max(to.Wait()-d.Age, queue.Wait, min(d.Age/2, time.Minute), 100*time.Millisecond))
	}
	if wait := untilDigest(to.Wait(), d.Age, queue.Quiet); wait > 0 {
		return again(wait)
	}
	pending, err := s.store.PendingDeliveries(ctx, d.Channel, largestDigest)
	if err != nil {
		return err
	}
	news, err := s.sift(ctx, pending)
	if err != nil {
		return err
	}
	// If sift has settled this job's own delivery, the next job is first now, and may be sending already.
	if queue, err = s.store.DeliveryQueue(ctx, d.Channel); err != nil {
		return err
	}
	if queue.First != d.ID {
		return again(100 * time.Millisecond)
	}
	if err := s.send(ctx, to, news.send); err != nil {
		return err
	}
	return again(100 * time.Millisecond) // The job ends when it finds its own delivery settled.
}

// untilDigest is how much longer to gather, given the ages of the first alert and the last.
func untilDigest(groupWait, first, last time.Duration) time.Duration {
	return max(groupWait-first, min(min(lull, groupWait)-last, groupWait+lullLimit-first))
}
