package outbound

import (
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestParseRetryAfter(t *testing.T) {
	now := time.Date(2024, 3, 1, 12, 0, 0, 0, time.UTC)
	for header, want := range map[string]time.Duration{
		"": 0, "soon": 0, "-5": 0, "30": 30 * time.Second, "86400": time.Hour, "99999999999999999999": time.Hour,
		"Fri, 01 Mar 2024 12:02:00 GMT": 2 * time.Minute, "Fri, 01 Mar 2024 11:00:00 GMT": 0,
	} {
		if got := parseRetryAfter(header, now); got != want {
			t.Errorf("%q: got %s, want %s", header, got, want)
		}
	}
}

func TestScrub(t *testing.T) {
	for text, want := range map[string]string{
		"key a/b c, or a%2Fb+c, or a%2Fb%20c": "key ***, or ***, or ***",
		"token-long and token":                "*** and ***",
		"one\r\n\ttwo\x00\x1b\xff":            "one two ?",
		// Cutting first would leave the secret's start behind.
		strings.Repeat("x", 497) + "token-long": strings.Repeat("x", 497) + "***",
	} {
		if got := (Secrets{"", "token", "token-long", "a/b c"}).Scrub(text); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestPacerSpacesTurnsAndRefusesALongQueue(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var p Pacer
		var wg sync.WaitGroup
		start, turns := time.Now(), []time.Duration{-1, -1, -1, -1}
		for i := range turns {
			wg.Go(func() {
				if p.Wait(t.Context(), time.Second, 2*time.Second) == nil {
					turns[i] = time.Since(start)
				}
			})
		}
		wg.Wait()
		if slices.Sort(turns); !slices.Equal(turns, []time.Duration{-1, 0, time.Second, 2 * time.Second}) {
			t.Errorf("turns came at %v", turns)
		}
	})
}

func TestPacerHoldsForRetryAfter(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var p Pacer
		p.Heed(&Failure{RetryAfter: time.Minute})
		p.Heed(errors.New("says nothing of waiting"))
		time.Sleep(20 * time.Second)
		if got := RetryAfter(p.Wait(t.Context(), 0, 0)); got != 40*time.Second {
			t.Errorf("held for %s more", got)
		}
		time.Sleep(40 * time.Second)
		if err := p.Wait(t.Context(), 0, 0); err != nil {
			t.Error(err)
		}
	})
}
