package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	longestName  = 200
	longestToken = 64
)

// printable makes text from a file into one line that is safe to show.
func printable(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) || r == ' ' })
	runes := []rune(strings.Join(words, " "))
	return strings.TrimSpace(string(runes[:min(len(runes), longestName)]))
}

// formulaStart holds the characters that make a spreadsheet evaluate a cell.
const formulaStart = "=+-@"

// unguard undoes the apostrophe that keeps a name from being taken for a formula.
func unguard(label string) string {
	if rest := strings.TrimLeft(label, "'"); rest != label && rest != "" && strings.Contains(formulaStart, rest[:1]) {
		return label[1:]
	}
	return label
}

// nameTracks names each track by its labels, its column and its frequency, as
// far as each is needed, and marks those that the Column option means.
func (s *sheet) nameTracks() {
	var groups []*group
	type stemOf struct {
		*group
		stem int
	}
	stacked, listed := map[stemOf]int{}, map[*group]bool{}
	for _, t := range s.tracks {
		if stacked[stemOf{t.group, t.stem}]++; !listed[t.group] {
			listed[t.group], groups = true, append(groups, t.group)
		}
	}
	s.noteLookalikes(groups)
	keys := s.namingKeys(groups)
	for _, t := range s.tracks {
		words := each(keys, func(k int) string { return unguard(t.labels[k]) })
		if filled(words) == 0 || len(s.stems) > 1 {
			words = append(words, s.stems[t.stem])
		}
		t.Name = cmp.Or(printable(strings.Join(words, " ")), "value")
		t.named = s.request.Column == "" || s.pickedByColumn || s.means(t.Name)
		if stacked[stemOf{t.group, t.stem}] > 1 {
			t.Name += " " + string(t.Frequency)
			t.named = t.named || s.means(t.Name)
		}
	}
	s.narrowByName()
}

// noteLookalikes warns of a slip of the pen that has split a series in two.
func (s *sheet) noteLookalikes(groups []*group) {
	seen := map[string]string{}
	for _, g := range groups {
		labels := strings.Join(g.labels, ", ")
		words := strings.FieldsFunc(strings.ToLower(labels), func(r rune) bool { return r == '.' || r == ' ' })
		plain := strings.Join(words, "")
		if other, ok := seen[plain]; ok {
			s.note(fmt.Sprintf("%.200q and %.200q are read as different series; if they are one, spell them alike", other, labels))
			return
		}
		seen[plain] = labels
	}
}

func (s *sheet) means(name string) bool {
	wanted := s.request.Column
	return strings.EqualFold(name, wanted) || strings.EqualFold(s.part+" "+name, wanted)
}

// narrowByName prefers a name in the very case given, and falls back on tokens and labels.
func (s *sheet) narrowByName() {
	wanted := s.request.Column
	if wanted == "" || s.pickedByColumn {
		return
	}
	meant := firstFound(s.tracks,
		func(t *track) bool { return t.Name == wanted },
		func(t *track) bool { return t.named },
		func(t *track) bool {
			return token(t.Name) == wanted || slices.ContainsFunc(t.labels, func(label string) bool { return labelIs(label, wanted) })
		})
	for _, t := range s.tracks {
		t.named = false
	}
	for _, t := range meant {
		t.named = true
	}
}

// namingKeys picks the fewest and most readable keys that tell the groups apart.
func (s *sheet) namingKeys(groups []*group) []int {
	order, cost := make([]int, len(s.keys)), make([]int, len(s.keys))
	for k := range s.keys {
		order[k], cost[k] = k, s.namingCost(k, groups)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cost[a] - cost[b] })
	if len(groups) == 1 {
		return s.loneKey(order)
	}
	for _, k := range order {
		if distinctLabels(groups, []int{k}) == len(groups) {
			return []int{k}
		}
	}
	var keys []int
	reached := 1
	for _, k := range order {
		if n := distinctLabels(groups, append(keys, k)); n > reached {
			keys, reached = append(keys, k), n
		}
	}
	slices.Sort(keys)
	return keys
}

// namingCost is low for a column that is headed as the series' name, or has short labels in letters.
func (s *sheet) namingCost(k int, groups []*group) int {
	c, length := s.keys[k], 0
	for _, g := range groups {
		length += cmp.Or(min(len(g.labels[k]), longestName), longestName)
	}
	switch {
	case seriesWord.MatchString(c.word):
		return 0
	case c.numeric():
		return 2 * longestName
	}
	return 1 + length/len(groups)
}

// loneKey picks a key to name the only series by: the one asked for, or one that says what or where it is.
func (s *sheet) loneKey(order []int) []int {
	found := firstFound(order,
		func(k int) bool { return seriesWord.MatchString(s.keys[k].word) },
		func(k int) bool {
			c := s.keys[k]
			return c.varies && !c.numeric() && !frequentWord.MatchString(c.word) && s.askedFor(c)
		},
		func(k int) bool { return areaWord.MatchString(s.keys[k].word) },
		func(k int) bool { return s.axis.across() || s.keys[k].heading == "" })
	return found[:min(1, len(found))]
}

func (s *sheet) askedFor(c *column) bool {
	return slices.ContainsFunc(s.conditions, func(w *condition) bool { return w.column == c.index && w.field == none })
}

func distinctLabels(groups []*group, keys []int) int {
	return distinct(groups, func(g *group) string {
		return strings.Join(each(keys, func(k int) string { return g.labels[k] }), "\x00")
	})
}

// nameApart makes names unique across a file, by their sheets if that helps.
func nameApart(tracks []*track) {
	owner, shared := map[string]*sheet{}, map[string]bool{}
	for _, t := range tracks {
		shared[t.Name] = shared[t.Name] || owner[t.Name] != nil && owner[t.Name] != t.sheet
		owner[t.Name] = t.sheet
	}
	names := namesOf(tracks)
	for i, t := range tracks {
		if shared[t.Name] {
			names[i] = t.sheet.part + " " + t.Name
		}
	}
	for i, name := range numberRepeats(names, " ") {
		tracks[i].Name = name
	}
}

// numberRepeats appends a number to each name that an earlier one has taken.
func numberRepeats(names []string, separator string) []string {
	taken, next := map[string]bool{}, map[string]int{}
	for _, name := range names {
		taken[name] = true
	}
	for i, name := range names {
		if next[name]++; next[name] == 1 {
			continue
		}
		for taken[name+separator+strconv.Itoa(next[name])] {
			next[name]++
		}
		names[i] = name + separator + strconv.Itoa(next[name])
		taken[names[i]] = true
	}
	return names
}

// Tokens turns names into distinct tokens of lower-case letters, digits, "_" and
// "-", fit for a series name or a NATS subject: "São Paulo, SP" becomes
// sao_paulo_sp. A token that would repeat gets _2, _3 and so on.
func Tokens(names []string) []string {
	return numberRepeats(each(names, token), "_")
}

func token(name string) string {
	unaccented := strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(name))
	words := strings.FieldsFunc(unaccented, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') && r != '-' })
	t := strings.Join(words, "_")
	return cmp.Or(strings.Trim(t[:min(len(t), longestToken)], "_-"), "series")
}
