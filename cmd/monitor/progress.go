package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// progress follows a long piece of work: as a bar on a terminal, and otherwise as
// a line for each quarter of the way.
type progress struct {
	out   io.Writer
	label string
	// least is the smallest total that is worth showing.
	least int64

	bar     *progressbar.ProgressBar
	quarter int64
}

func (p *progress) show(done, total int64) {
	if total < max(p.least, 1) {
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
