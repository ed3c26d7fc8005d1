package feed_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/feed"
	"github.com/cyclewatch/cyclewatch/series"
)

func Example() {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, "period,value\n2024-Q1,100\n2024-Q2,102.5\n")
	}))
	defer server.Close()
	stored := []series.Observation{{Period: time.Date(2024, 1, 1, 0, 0, 0, 0, time.UTC), Value: 100}}

	result, err := feed.Fetch(context.Background(), feed.Source{URL: server.URL}, series.Quarterly, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, o := range feed.Changes(stored, result.Observations) {
		fmt.Println(series.Quarterly.Format(o.Period), o.Value)
	}
	// Output: 2024-Q2 102.5
}
