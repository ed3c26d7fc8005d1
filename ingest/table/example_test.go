package table_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table"
)

func ExampleRead() {
	file := strings.NewReader("Quartal;Nord;Süd\nQ1 2024;1.200,5;980\nQ2 2024;1.210,0;.\n")
	result, err := table.Read("prices.csv", file, table.Options{Column: "Nord"})
	if err != nil {
		log.Fatal(err)
	}
	s := result.Series[0]
	for _, o := range s.Observations {
		fmt.Println(s.Name, s.Frequency.Format(o.Period), o.Value)
	}
	// Output:
	// Nord 2024-Q1 1200.5
	// Nord 2024-Q2 1210
}

func ExampleOpen() {
	text := strings.NewReader("region,2022,2023,2024\nNew York,1,2,3\nOhio,4,5,\n")
	file, err := table.Open(context.Background(), "regions.csv", text, table.Options{All: true})
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	for batch, err := range file.Batches(2) {
		if err != nil {
			log.Fatal(err)
		}
		s := file.Series[batch.Series]
		fmt.Printf("%s: %d of %d\n", s.Token, len(batch.Observations), s.Count)
	}
	// Output:
	// new_york: 2 of 3
	// new_york: 1 of 3
	// ohio: 2 of 2
}
