package feed

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

// stamp tells one content of a file from the next. Times are Unix nanoseconds.
type stamp struct {
	Size     int64 `json:"size"`
	Modified int64 `json:"modified"`
	// Quiet is since when the file is known to be unchanged. It is Modified,
	// unless the writer's clock is ahead of ours.
	Quiet int64 `json:"quiet"`
	Read  bool  `json:"read,omitempty"`
}

func (s stamp) describes(info fs.FileInfo) bool {
	return s.Size == info.Size() && s.Modified == info.ModTime().UnixNano()
}

var errUnfinished = errors.New("still being written")

// directory reads the files that are new or changed, oldest first, so that the
// newest has the last word on a period. It changes nothing in the directory.
func (p *poll) directory(ctx context.Context) error {
	names, faults, err := p.scan()
	if err != nil {
		return err
	}
	for _, name := range names {
		if len(p.result.Observations) >= maxObservations {
			p.note("files from " + name + " on are left for the next poll")
			break
		}
		observations, err := p.readDropped(ctx, name)
		switch {
		case errors.Is(err, errUnfinished):
		case err != nil:
			faults = append(faults, err)
		default:
			s := p.state.Files[name]
			s.Read = true
			p.state.Files[name] = s
			p.result.Observations = append(p.result.Observations, observations...)
		}
	}
	p.result.Observations = merge(p.result.Observations)
	if len(faults) > 1 {
		return fmt.Errorf("%d files cannot be read: %w", len(faults), errors.Join(faults...))
	}
	return errors.Join(faults...)
}

// scan brings the stamps up to date, and returns the files yet to be read.
func (p *poll) scan() (unread []string, faults []error, err error) {
	entries, err := os.ReadDir(p.source.Directory)
	if err != nil {
		return nil, nil, err
	}
	files, now := map[string]stamp{}, time.Now().UnixNano()
	for _, entry := range entries {
		name := entry.Name()
		if wanted, _ := path.Match(cmp.Or(p.source.Pattern, "*"), name); !wanted || temporary(name) {
			continue
		}
		info, err := os.Stat(filepath.Join(p.source.Directory, name))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			faults = append(faults, err)
		}
		if err != nil || !info.Mode().IsRegular() {
			continue
		}
		s, seen := p.state.Files[name]
		if !seen || !s.describes(info) {
			s = stamp{Size: info.Size(), Modified: info.ModTime().UnixNano()}
			s.Quiet = min(s.Modified, now)
		}
		if files[name] = s; !s.Read {
			unread = append(unread, name)
		}
	}
	p.state.Files = files
	slices.SortStableFunc(unread, func(a, b string) int { return cmp.Compare(files[a].Modified, files[b].Modified) })
	return unread, faults, nil
}

// temporary knows the names under which programs write a file before renaming it.
func temporary(name string) bool {
	endings := []string{".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload", ".download", ".swp"}
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~") ||
		slices.Contains(endings, strings.ToLower(filepath.Ext(name)))
}

func (p *poll) readDropped(ctx context.Context, name string) ([]series.Observation, error) {
	s, settle := p.state.Files[name], cmp.Or(p.source.Settle, 5*time.Second)
	quiet := time.Since(time.Unix(0, s.Quiet))
	if quiet < settle {
		return nil, errUnfinished
	}
	file, err := os.Open(filepath.Join(p.source.Directory, name))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errUnfinished
	} else if err != nil {
		return nil, err
	}
	defer file.Close()
	// A writer that pauses usually does so in mid-line, and perhaps in mid-number.
	// But some finished files end so too, so this only lengthens the wait.
	if quiet < 6*settle && endsInMidLine(file, s.Size) {
		return nil, errUnfinished
	}
	observations, err := p.read(ctx, name, file)
	if info, statErr := file.Stat(); statErr == nil && !s.describes(info) {
		return nil, errUnfinished
	}
	if errors.Is(err, table.ErrNoObservations) && cmp.Or(p.source.From, p.source.To) != "" {
		p.note(err.Error()) // A file may well lie wholly outside the periods asked for.
		return nil, nil
	}
	return observations, err
}

func endsInMidLine(file io.ReaderAt, size int64) bool {
	var last [1]byte
	_, err := file.ReadAt(last[:], size-1)
	return err != nil || !endsWhole(last[0])
}

// merge puts the observations of several files, oldest file first, into the order
// of a series. Of those with one period and vintage it keeps the last.
func merge(all []series.Observation) []series.Observation {
	knownAt := func(o series.Observation) time.Time {
		return cmp.Or(o.KnownAt, time.Unix(1<<40, 0)) // Undated means "as of now", after any vintage.
	}
	order := func(a, b series.Observation) int {
		return cmp.Or(a.Period.Compare(b.Period), knownAt(a).Compare(knownAt(b)))
	}
	slices.SortStableFunc(all, order)
	kept := all[:0]
	for i, o := range all {
		if i+1 == len(all) || order(o, all[i+1]) != 0 {
			kept = append(kept, o)
		}
	}
	return kept
}
