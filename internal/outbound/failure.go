package outbound

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
)

// Failure is an error whose text is safe to log and store. It does not wrap its
// cause, whose text may not be.
type Failure struct {
	Text string
	// RetryAfter is how long the service asked to be left alone, or 0.
	RetryAfter     time.Duration
	canceled, gone bool
}

func (f *Failure) Error() string { return f.Text }

// Is lets a caller tell its own cancellation from a fault.
func (f *Failure) Is(target error) bool { return f.canceled && target == context.Canceled }

// RetryAfter returns the wait that came with an error, or 0.
func RetryAfter(err error) time.Duration {
	if failure, ok := errors.AsType[*Failure](err); ok {
		return failure.RetryAfter
	}
	return 0
}

// Gone reports whether the service answered 410: the address will never work again.
func Gone(err error) bool {
	failure, ok := errors.AsType[*Failure](err)
	return ok && failure.gone
}

// Fail describes a failed exchange with the service called who.
func (s Secrets) Fail(who string, err error) error {
	if wrapped, ok := errors.AsType[*url.Error](err); ok {
		err = wrapped.Err // The wrapper quotes the whole address.
	}
	text := s.Scrub(err.Error())
	if errors.Is(err, context.DeadlineExceeded) {
		text = "no complete reply in time; check the service, or raise timeout"
	}
	return &Failure{Text: who + ": " + text, RetryAfter: RetryAfter(err), canceled: errors.Is(err, context.Canceled), gone: Gone(err)}
}

// Refusal describes a reply whose status means failure, with the server's own
// explanation if it gave one.
func Refusal(reply *http.Response, explanation string) error {
	text := strings.TrimSpace(fmt.Sprintf("HTTP %d %s", reply.StatusCode, http.StatusText(reply.StatusCode)))
	if explanation = strings.TrimSpace(explanation); explanation != "" {
		text += ": " + explanation
	}
	return &Failure{Text: text, RetryAfter: parseRetryAfter(reply.Header.Get("Retry-After"), time.Now()), gone: reply.StatusCode == http.StatusGone}
}

// longestWait keeps one absurd Retry-After from stopping a feed or channel for good.
const longestWait = time.Hour

func parseRetryAfter(header string, now time.Time) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 31); err == nil || errors.Is(err, strconv.ErrRange) {
		return min(time.Duration(seconds)*time.Second, longestWait)
	}
	if at, err := http.ParseTime(header); err == nil {
		return min(max(at.Sub(now), 0), longestWait)
	}
	return 0
}
