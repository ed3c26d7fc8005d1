package ingest_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/cyclewatch/cyclewatch/ingest"
	"github.com/cyclewatch/cyclewatch/internal/testbed"
)

func TestAReusedMessageIDDropsNothing(t *testing.T) {
	for _, released := range []bool{false, true} {
		t.Run(fmt.Sprint("stream of the first release=", released), func(t *testing.T) {
			t.Parallel()
			server := testbed.NewNATS(t)
			js := server.JetStream()
			if released {
				config := jetstream.StreamConfig{Name: "MONITOR_OBSERVATIONS", Subjects: []string{"monitor.obs.>"}, Duplicates: 2 * time.Minute}
				if _, err := js.CreateStream(t.Context(), config); err != nil {
					t.Fatal(err)
				}
			}
			const sends = 20
			for round := 1; round <= 2; round++ {
				if err := (ingest.Stream{}).Ensure(t.Context(), js); err != nil {
					t.Fatal(err)
				}
				for range sends {
					if _, err := js.Publish(t.Context(), "monitor.obs.a", []byte("{}"), jetstream.WithMsgID("2026-09")); err != nil {
						t.Fatal(err)
					}
				}
				if n, err := ingest.Backlog(t.Context(), js); n != uint64(round*sends) {
					t.Fatalf("the stream holds %d of %d messages (%v)", n, round*sends, err)
				}
				server.Stop()
				server.Start()
				js = server.JetStream()
			}
		})
	}
}
