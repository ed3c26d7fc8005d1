package main

import (
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/cyclewatch/cyclewatch/ingest/feed"
	"github.com/cyclewatch/cyclewatch/ingest/table"
)

// remoteSource reads a web address or fred:ID given in place of a file. It is nil for anything else.
func remoteSource(path string) *feed.Source {
	switch scheme, rest, _ := strings.Cut(path, ":"); strings.ToLower(scheme) {
	case "http", "https":
		if strings.HasPrefix(rest, "//") {
			return &feed.Source{URL: path}
		}
	case "fred":
		if rest != "" {
			return &feed.Source{FRED: &feed.FRED{ID: rest, APIKey: os.Getenv("FRED_API_KEY"), BaseURL: os.Getenv("MONITOR_FRED_URL")}}
		}
	}
	return nil
}

// download is fileFlags.open for a remote source.
func download(cmd *cobra.Command, source feed.Source, options table.Options) (*table.File, error) {
	source.Options = options
	file, err := feed.Open(cmd.Context(), source)
	if err != nil {
		return nil, err
	}
	for _, note := range file.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	return file, nil
}
