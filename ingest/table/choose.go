package table

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table/internal/grid"
)

// irrelevant marks the errors of a part that is not the table asked for, such as
// a sheet of notes. They matter only if no part is.
type irrelevant struct{ error }

func (i irrelevant) Unwrap() error { return i.error }

func (f *File) readParts(ctx context.Context, parts []grid.Part, r *request) error {
	parts, err := pickParts(parts, r.Sheet)
	if err != nil {
		return fmt.Errorf("%s: %w", f.name, err)
	}
	var failures []error
	var fault error
	var unread []*sheet
	used := &allowance{}
	for _, part := range parts {
		s := &sheet{ctx: ctx, request: r, title: f.name, part: printable(part.Name), used: used, records: &sorter{}}
		if part.Name != "" {
			s.title += " (" + s.part + ")"
		}
		switch err := s.read(part); {
		case err == nil:
			f.sheets = append(f.sheets, s)
		case ctx.Err() == nil && (errors.As(err, new(irrelevant)) || s.scant):
			s.records.close()
			failures, unread = append(failures, err), append(unread, s)
		default:
			s.records.close()
			fault = cmp.Or(fault, err)
		}
		if fault != nil && f.sheets != nil {
			return fmt.Errorf("%w (to read another part of the file, pass --sheet %q)", fault, f.sheets[0].part)
		} else if ctx.Err() != nil {
			return cmp.Or(fault, ctx.Err())
		}
	}
	if f.sheets == nil {
		return cmp.Or(fault, errors.Join(failures[:min(len(failures), 5)]...))
	}
	for i, s := range unread {
		why, _, _ := strings.Cut(failures[i].Error(), "; ")
		f.Notes = append(f.Notes, s.passOver(why)...)
	}
	f.dropContents()
	return nil
}

// dropContents passes over sheets with one period to a series, beside sheets with
// more. They are tables of contents, which list when each series starts or ends.
func (f *File) dropContents() {
	runOn := those(f.sheets, func(s *sheet) bool {
		return len(s.tracks) < 2 || slices.ContainsFunc(s.tracks, func(t *track) bool { return t.spacing.periods > 1 })
	})
	if runOn == nil {
		return
	}
	for _, s := range those(f.sheets, func(s *sheet) bool { return !slices.Contains(runOn, s) }) {
		f.Notes = append(f.Notes, s.passOver(s.title+": no series in it has two periods, so only --sheet reads it")...)
	}
	f.sheets = runOn
}

func pickParts(parts []grid.Part, wanted string) ([]grid.Part, error) {
	if len(parts) == 0 {
		return nil, fmt.Errorf("%w: it holds no file or sheet", ErrNoObservations)
	}
	if wanted == "" {
		return parts, nil
	}
	names := each(parts, func(part grid.Part) string { return printable(part.Name) })
	picked := those(parts, func(part grid.Part) bool {
		return strings.EqualFold(printable(part.Name), printable(wanted)) || strings.EqualFold(path.Base(part.Name), wanted)
	})
	switch n, _ := strconv.Atoi(wanted); {
	case picked != nil:
		return picked, nil
	case n >= 1 && n <= len(parts):
		return parts[n-1 : n], nil
	case parts[0].Name == "":
		return nil, errors.New("it is neither a workbook nor an archive; leave out --sheet")
	}
	return nil, fmt.Errorf("no sheet or member is named %q; pass --sheet with one of %s", wanted, quoteSome(names))
}

// choose gathers the series asked for from all sheets.
func (f *File) choose(r *request) error {
	var all, chosen []*track
	for _, s := range f.sheets {
		all = append(all, s.tracks...)
	}
	nameApart(all)
	if chosen = those(all, func(t *track) bool { return t.named }); chosen == nil {
		return fmt.Errorf("%s: no column or series is named %q; pass --column with one of %s", f.name, r.Column, quoteSome(namesOf(all)))
	}
	named := chosen
	if chosen = those(named, func(t *track) bool { return t.chosen }); chosen == nil {
		return fmt.Errorf("%s: its periods are %s, and cannot be read as %s; change or leave out --frequency", f.name, named[0].Frequency, r.Frequency)
	}
	if left := those(named, func(t *track) bool { return !t.chosen }); left != nil {
		f.Notes = append(f.Notes, fmt.Sprintf("%s: left out the series that are not %s: %s", f.name, r.Frequency, quoteSome(namesOf(left))))
		f.listOtherFrequencies(left, r)
	}
	chosen, err := f.dropEmpty(chosen, r)
	if err != nil {
		return err
	}
	if len(chosen) > 1 && !r.All {
		return fmt.Errorf("%s holds %d series: %s; pick one with %s, or pass --all", f.name, len(chosen), quoteSome(namesOf(chosen)), selectors(chosen))
	}
	return f.summarize(chosen)
}

func (f *File) dropEmpty(tracks []*track, r *request) ([]*track, error) {
	where := ""
	if r.From != "" || r.To != "" {
		where = " from " + cmp.Or(r.From, "the start") + " to " + cmp.Or(r.To, "the end")
	}
	for _, t := range tracks {
		t.chosen = t.Count > 0 || r.setAside && t.doubt != nil
	}
	empty := those(tracks, func(t *track) bool { return !t.chosen })
	switch {
	case len(empty) == len(tracks) && where != "":
		return nil, fmt.Errorf("%s: %w%s; change or leave out --from and --to", f.name, ErrNoObservations, where)
	case len(empty) == len(tracks):
		return nil, fmt.Errorf("%s: %w: every value is missing", f.name, ErrNoObservations)
	case empty != nil:
		f.Notes = append(f.Notes, fmt.Sprintf("%s: left out the series with no values%s: %s", f.name, where, quoteSome(namesOf(empty))))
	}
	return those(tracks, func(t *track) bool { return t.chosen }), nil
}

func (f *File) summarize(chosen []*track) error {
	tokens := Tokens(namesOf(chosen))
	for i, t := range chosen {
		if err := cmp.Or(t.doubt, t.sheet.checkUnits(t)); err != nil && t.sheet.request.setAside {
			t.chosen, f.faulty = false, append(f.faulty, Faulty{Name: t.Name, Token: tokens[i], Err: err})
			continue
		} else if err != nil {
			return err
		}
		t.index, t.Token = len(f.Series), tokens[i]
		f.Series = append(f.Series, t.Summary)
	}
	for _, s := range f.sheets {
		if mine := those(chosen, func(t *track) bool { return t.sheet == s }); mine != nil {
			s.noteTracks(mine)
			f.Layouts = append(f.Layouts, s.title+": "+s.description)
			f.Notes = append(f.Notes, s.notes...)
		}
	}
	return nil
}

// selectors suggests the flags that each pick one of several series, and no other.
func selectors(tracks []*track) string {
	first := tracks[0]
	if filled(first.labels) < len(first.labels) && first.Name == first.sheet.stems[first.stem] {
		first = tracks[len(tracks)-1] // A series with blank labels has the name of a whole column.
	}
	flags := []string{fmt.Sprintf("--column %q", first.Name)}
	offer := func(flag string, alike func(*track) bool) {
		if len(those(tracks, alike)) == 1 && len(flags) < 3 {
			flags = append(flags, flag)
		}
	}
	for i, c := range first.sheet.keys {
		offer(fmt.Sprintf("--where %q", c.name+"="+first.labels[i]), func(t *track) bool { return t.sheet != first.sheet || labelIs(t.labels[i], first.labels[i]) })
	}
	offer("--frequency "+string(first.Frequency), func(t *track) bool { return t.Frequency == first.Frequency })
	offer(fmt.Sprintf("--sheet %q", first.sheet.part), func(t *track) bool { return t.sheet == first.sheet })
	return strings.Join(flags, " or ")
}

func namesOf(tracks []*track) []string { return each(tracks, func(t *track) string { return t.Name }) }

const mostListed = 12

// quoteSome lists texts from a file, safely for a terminal and at a readable length.
func quoteSome(texts []string) string {
	return listSome(each(texts[:min(len(texts), mostListed)], func(text string) string { return fmt.Sprintf("%.200q", text) }), len(texts))
}

func listSome(some []string, total int) string {
	list := strings.Join(some, ", ")
	if total > len(some) {
		list += fmt.Sprintf(" and %d more", total-len(some))
	}
	return list
}
