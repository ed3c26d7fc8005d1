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
	"regexp"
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
	// Pending has the tokens of the series that are not stored, once the file's others are.
	Pending []string `json:"pending,omitempty"`
}

func (s stamp) describes(info fs.FileInfo) bool {
	return s.Size == info.Size() && s.Modified == info.ModTime().UnixNano()
}

var (
	errUnfinished = errors.New("still being written")
	errLater      = errors.New("left for the next poll")
)

// directory reads the files that are new or changed, oldest first, so that the
// newest has the last word on a period. It changes nothing in the directory.
func (p *poll) directory(ctx context.Context) error {
	names, faults, err := p.scan()
	if err != nil {
		return err
	}
	g := gathering{index: map[string]int{}, sound: map[string][]string{}, faulty: map[string][]string{}}
	for _, name := range names {
		err := errLater
		if g.count < maxObservations {
			err = p.gather(ctx, name, &g)
		}
		if errors.Is(err, errLater) {
			p.note("files from " + name + " on are left for the next poll")
			break
		}
		if err != nil && !errors.Is(err, errUnfinished) {
			faults = append(faults, err)
		}
	}
	for _, s := range g.series {
		s.Observations = merge(s.Observations)
		if err := p.hand(s); err != nil {
			return err
		}
	}
	if err := p.flush(); err != nil {
		return err
	}
	for name, tokens := range g.sound {
		s := p.state.Files[name]
		s.Pending = append(g.faulty[name], slices.DeleteFunc(tokens, func(token string) bool { return !p.refused[token] })...)
		s.Read = len(s.Pending) == 0
		p.state.Files[name] = s
	}
	if len(faults) > 1 {
		return fmt.Errorf("%d files cannot be read: %w", len(faults), errors.Join(faults...))
	}
	return errors.Join(faults...)
}

// gathering joins the series of several files, so that each is handed on once.
type gathering struct {
	series []Series
	index  map[string]int
	count  int
	// sound and faulty have the tokens of the series in each file that has been read.
	sound, faulty map[string][]string
}

func (g *gathering) add(s Series) error {
	if i, seen := g.index[s.Token]; seen && s.Err == nil {
		g.series[i].Observations = append(g.series[i].Observations, s.Observations...)
		return nil
	}
	if s.Err == nil {
		g.index[s.Token] = len(g.series)
	}
	g.series = append(g.series, s)
	return nil
}

func (p *poll) gather(ctx context.Context, name string, g *gathering) error {
	d, err := p.openDropped(ctx, name)
	if errors.Is(err, table.ErrNoObservations) && cmp.Or(p.source.From, p.source.To) != "" {
		p.note(err.Error()) // A file may well lie wholly outside the periods asked for.
		g.sound[name] = nil
		return nil
	}
	if err != nil {
		return err
	}
	defer d.Close()
	take, total := g.add, 0
	for _, in := range d.Series {
		total += in.Count
	}
	// A file that is too large to hold goes straight on, and so has to come first.
	if total > maxObservations && p.source.All {
		if take = p.hand; g.count > 0 {
			return errLater
		}
	}
	p.nameAfterFile(d)
	var sound, faulty []string
	pending := slices.Sorted(slices.Values(p.state.Files[name].Pending))
	err = p.each(d, func(s Series) error {
		if _, wanted := slices.BinarySearch(pending, s.Token); !wanted && len(pending) > 0 {
			return nil
		}
		if g.count += len(s.Observations); s.Err == nil {
			sound = append(sound, s.Token)
		} else {
			faulty = append(faulty, s.Token)
		}
		return take(s)
	})
	if err == nil {
		g.sound[name], g.faulty[name] = sound, faulty
	}
	return err
}

var measureWord = regexp.MustCompile(`^((obs|adj|adjusted|index)_)?(v|y|values?|close|last|prices?|index|level|rate|observations?)$`)

// nameAfterFile gives a file's only series the file's name, if its own is what it
// would be in any such file.
func (p *poll) nameAfterFile(d *document) {
	stem := strings.TrimSuffix(d.name, ".gz")
	stem = strings.TrimSuffix(stem, filepath.Ext(stem))
	rename := func(name, token *string) {
		if measureWord.MatchString(*token) || strings.EqualFold(*name, p.source.Column) {
			*name, *token = stem, table.Tokens([]string{stem})[0]
		}
	}
	switch {
	case len(d.Series) == 1 && len(d.faulty) == 0:
		rename(&d.Series[0].Name, &d.Series[0].Token)
	case len(d.Series) == 0 && len(d.faulty) == 1:
		rename(&d.faulty[0].Name, &d.faulty[0].Token)
	}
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

func (p *poll) openDropped(ctx context.Context, name string) (*document, error) {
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
	d, err := p.open(ctx, name, file)
	if info, statErr := file.Stat(); statErr == nil && !s.describes(info) {
		if d != nil {
			d.Close()
		}
		return nil, errUnfinished
	}
	return d, err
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
