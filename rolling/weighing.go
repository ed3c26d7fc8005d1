package rolling

import (
	"context"
	"iter"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// weighing is a moment as it was seen, and what the detectors found at it.
type weighing struct {
	moment
	found findings
	err   error
}

func weighAsSeen(ctx context.Context, m moment) (w weighing) {
	if w.moment, w.err = m.asSeen(); w.err == nil {
		w.found, w.err = w.weigh(ctx, nil)
	}
	return w
}

// weighAll weighs moments in order. None depends on another, so they can be shared among all cores.
func weighAll(ctx context.Context, moments []moment, shared bool) iter.Seq[weighing] {
	const chunk = 256
	workers := 1
	if shared {
		workers = runtime.GOMAXPROCS(0)
	}
	return func(yield func(weighing) bool) {
		for part := range slices.Chunk(moments, chunk) {
			weighed := make([]weighing, len(part))
			var next atomic.Int64
			work := func() {
				for i := int(next.Add(1)) - 1; i < len(part); i = int(next.Add(1)) - 1 {
					weighed[i] = weighAsSeen(ctx, part[i])
				}
			}
			var others sync.WaitGroup
			for range min(workers, len(part)) - 1 {
				others.Go(work)
			}
			work()
			others.Wait()
			for _, w := range weighed {
				if !yield(w) {
					return
				}
			}
		}
	}
}
