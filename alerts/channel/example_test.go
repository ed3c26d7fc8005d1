package channel_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"

	"github.com/cyclewatch/cyclewatch/alerts"
	"github.com/cyclewatch/cyclewatch/alerts/channel"
)

func Example() {
	server := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		fmt.Println("received", r.Header.Get("webhook-id"))
	}))
	defer server.Close()

	config := channel.Config{Name: "ops", Webhook: &channel.Webhook{URL: server.URL}, Series: []string{"hpi.*"}}
	ops, err := channel.New(config, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, a := range []alerts.Alert{
		{ID: "a1", Series: "vix", Kind: alerts.Stale, Severity: alerts.Warning, State: alerts.Firing},
		{ID: "b2", Series: "hpi.us", Kind: alerts.Stale, Severity: alerts.Warning, State: alerts.Firing},
	} {
		if !config.Routes(a) {
			continue
		}
		if err := ops.Send(context.Background(), a); err != nil {
			fmt.Println("try again after", channel.RetryAfter(err))
		}
	}
	// Output: received b2
}
