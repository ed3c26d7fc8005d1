package table_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/cyclewatch/cyclewatch/ingest/table"
	"github.com/cyclewatch/cyclewatch/series"
)

const quoted = `"(?:[^"\\]|\\.)*"`

var (
	// A flag in an error comes with its values, or is to be left out. Quoted text is skipped.
	advicePattern = regexp.MustCompile(quoted + `|(leave out )?--([a-z-]+)(?: and --to| with one of)?((?:(?: | or |, | --key )(?:` + quoted +
		`|[A-Z]+\b|dmy|mdy|ymd|point|comma|first|last|none|intraday|daily|weekly|monthly|quarterly|semiannual|annual))*)`)
	valuePattern = regexp.MustCompile(quoted + `|--key|\w+`)
)

// advised returns the options as each piece of advice in an error would have them.
func advised(message string, o table.Options) (choices []table.Options, err error) {
	if refusedFlag.MatchString(message) && strings.Contains(message, "--where") {
		o.Where = nil // The advice replaces the condition, where other advice adds one.
	}
	for _, m := range advicePattern.FindAllStringSubmatch(message, -1) {
		flag, values := m[2], slices.DeleteFunc(valuePattern.FindAllString(m[3], -1), func(v string) bool { return v == "or" || v == "--key" })
		for i, v := range values {
			if text, err := strconv.Unquote(v); err == nil {
				values[i] = text
			}
		}
		switch {
		case flag == "":
		case m[1] != "" || flag == "all":
			choices = append(choices, withFlag(o, flag))
		case len(values) == 0:
			return nil, fmt.Errorf("--%s is suggested with no value", flag)
		case flag == "key" && !strings.Contains(m[0], "one of"):
			choices = append(choices, withFlag(o, flag, values...))
		default:
			for _, v := range values {
				choices = append(choices, withFlag(o, flag, v))
			}
		}
	}
	return choices, nil
}

// withFlag sets a flag or, given no value, leaves it out.
func withFlag(o table.Options, flag string, values ...string) table.Options {
	value := strings.Join(values, "")
	switch flag {
	case "all":
		o.All = true
	case "from":
		o.From, o.To = "", ""
	case "key":
		o.Key = values
	case "frequency":
		o.Frequency = series.Frequency(value)
	case "where":
		column, label, _ := strings.Cut(value, "=")
		where := map[string]string{column: label}
		maps.Copy(where, o.Where)
		if o.Where = where; values == nil {
			o.Where = nil
		}
	default:
		*map[string]*string{
			"column": &o.Column, "sheet": &o.Sheet, "date-order": &o.DateOrder, "decimal": &o.Decimal,
			"period-column": &o.PeriodColumn, "vintage-column": &o.VintageColumn, "duplicates": &o.Duplicates,
		}[flag] = value
	}
	return o
}

var refusedFlag = regexp.MustCompile(`no column (or series |of periods )?is|no sheet or member|no row has|cannot be read as|^--`)

// checkAdvice follows every flag that an error suggests. Each must be accepted, and
// get past that error. A file may have further faults, whose advice is followed in turn.
func checkAdvice(file string, o table.Options, failure error, depth int) error {
	choices, err := advised(failure.Error(), o)
	if err != nil {
		return fmt.Errorf("%w: %w", failure, err)
	}
	for _, choice := range choices {
		switch _, next := table.Read("f", strings.NewReader(file), choice); {
		case next == nil:
		// Another key, or other periods, may rename the series picked before.
		case next.Error() == failure.Error(), depth == 8,
			refusedFlag.MatchString(next.Error()) && (choice.Column != o.Column || !strings.Contains(next.Error(), "or series is named")):
			return fmt.Errorf("%w\nbut with %+v: %w", failure, choice, next)
		default:
			if err := checkAdvice(file, choice, next, depth+1); err != nil {
				return err
			}
		}
	}
	return nil
}
