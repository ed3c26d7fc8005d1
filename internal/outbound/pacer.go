package outbound

import (
	"context"
	"fmt"
	"sync"
	"time"
)

// Pacer spaces the requests to one service, and holds all of them back when the
// service answers one with Retry-After. The zero value is ready to use.
type Pacer struct {
	mu        sync.Mutex
	next      time.Time
	heldUntil time.Time
}

// Wait blocks until the caller's turn, and puts the next turn gap later. If the
// turn is further off than patience it fails at once, so that a slow service
// does not tie up the workers that others need.
func (p *Pacer) Wait(ctx context.Context, gap, patience time.Duration) error {
	delay, err := p.reserve(gap, patience)
	if err != nil {
		return err
	}
	select {
	case <-time.After(delay):
		p.mu.Lock()
		defer p.mu.Unlock()
		return p.held()
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (p *Pacer) reserve(gap, patience time.Duration) (time.Duration, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if err := p.held(); err != nil {
		return 0, err
	}
	now := time.Now()
	delay := max(p.next.Sub(now), 0)
	if delay > patience {
		return 0, fmt.Errorf("put off, to keep to one request every %s", gap)
	}
	p.next = now.Add(delay + gap)
	return delay, nil
}

func (p *Pacer) held() error {
	left := time.Until(p.heldUntil)
	if left <= 0 {
		return nil
	}
	return &Failure{Text: "put off, because the service asked for a pause", RetryAfter: left}
}

// Heed holds later requests back for as long as err asks, if it does.
func (p *Pacer) Heed(err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if until := time.Now().Add(RetryAfter(err)); until.After(p.heldUntil) {
		p.heldUntil = until
	}
}
