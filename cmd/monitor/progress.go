package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"
)

// progress follows a long piece of work: as a bar on a terminal, and otherwise as
// a line for each quarter of the way.
type progress struct {
	out   io.Writer
	label string
	// least is the smallest total that is worth showing.
	least int64
	// from is the earliest time to show anything.
	from time.Time

	bar     *progressbar.ProgressBar
	quarter int64
}

// studyProgress follows the work on one series. Among many, only a slow one is shown.
func studyProgress(cmd *cobra.Command, verb string, s study) *progress {
	p := &progress{out: cmd.ErrOrStderr(), label: verb + " " + s.Series.Name}
	if cmd.Flags().Changed("all") {
		p.from = time.Now().Add(3 * time.Second)
	}
	return p
}

func (p *progress) show(done, total int64) {
	if total < max(p.least, 1) || time.Now().Before(p.from) {
		return
	}
	if file, ok := p.out.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		if quarter := 4 * done / total; quarter > p.quarter {
			p.quarter = quarter
			fmt.Fprintf(p.out, "%s: %d%%\n", p.label, 25*quarter)
		}
		return
	}
	if p.bar == nil {
		p.bar = progressbar.NewOptions(101, progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(p.label),
			progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish())
	}
	// The last step is left for end, as some work follows what is counted.
	_ = p.bar.Set64(100 * done / total) // A bar that cannot be drawn is no reason to stop.
}

func (p *progress) end() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
