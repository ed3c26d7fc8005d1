// Package migrations embeds the numbered SQL that builds Cyclewatch's schema.
// A released migration is never edited: a change is a new file.
package migrations

import "embed"

// Files holds the migrations, in goose's format. The monitor applies those that a
// database lacks in one transaction.
//
//go:embed *.sql
var Files embed.FS
