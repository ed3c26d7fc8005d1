// Package cell reads the text of one table cell as a number or a period.
package cell

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Mark is a set of decimal marks.
type Mark uint8

// The decimal marks.
const (
	Point Mark = 1 << iota
	Comma
)

// Number is a cell's value under each decimal mark that can read it.
type Number struct {
	// Marks is empty when the cell is not a number.
	Marks Mark
	// Flagged says that a status flag, such as "p" for provisional, was taken off.
	Flagged bool
	// Unit is the percent sign or currency that was taken off.
	Unit         string
	point, comma float64
}

// Value returns the number as the given mark reads it.
func (n Number) Value(m Mark) (float64, bool) {
	if m == Comma {
		return n.comma, n.Marks&Comma != 0
	}
	return n.point, n.Marks&Point != 0
}

// Ambiguous reports whether the value depends on the mark, as that of 1,234 does.
func (n Number) Ambiguous() bool { return n.Marks == Point|Comma && n.point != n.comma }

// Whole reports whether the cell is the same whole number under both marks.
func (n Number) Whole() bool { return n.Marks == Point|Comma && n.point == n.comma }

const longestNumber = 400

// ParseNumber reads a finite number, with any thousands separators, currency or
// percent sign and status flag. 5% is 5, and (5) is -5.
func ParseNumber(text string) Number {
	if len(text) > longestNumber || !HasDigit(text) {
		return Number{}
	}
	if n := parseSigned(text); n.Marks != 0 {
		return n
	}
	if c := text[0] | 0x20; c >= 'a' && c <= 'z' && !startsWithCurrency(text) || looksISO(text) {
		return Number{} // Dates and labels such as "area 12" are common, and the patterns below are slow.
	}
	s := strings.TrimPrefix(strings.Map(plainRune, text), "'")
	unflagged := statusFlag.ReplaceAllString(s, "$1")
	bare := strings.TrimSpace(unit.ReplaceAllString(unflagged, ""))
	if scaledMoney.MatchString(unflagged) {
		bare = scales.Replace(bare)
	}
	switch last := len(bare) - 1; {
	case last > 0 && bare[0] == '(' && bare[last] == ')':
		bare = "-" + strings.TrimSpace(bare[1:last])
	case last > 0 && bare[last] == '-':
		bare = "-" + bare[:last]
	case last > 0 && (bare[0] == '-' || bare[0] == '+'):
		bare = bare[:1] + strings.TrimSpace(bare[1:])
	}
	n := parseSigned(bare)
	n.Flagged, n.Unit = n.Marks != 0 && unflagged != s, signs.Replace(unit.FindString(unflagged))
	return n
}

var (
	// Letters that scale a number (k, m, bn) are not flags: dropping them would change it.
	statusFlag = regexp.MustCompile(`([\d%)])(?: +[bcdefiprsuz]{1,4}| +n| ?[pre]| ?[PRE]| ?[(\[][A-Za-z]{1,4}[)\]]| ?\[note \d+\]| ?[*†‡]+)$`)
	// Without a currency sign, 3M could be a maturity and 5B a flagged 5.
	scaledMoney = regexp.MustCompile(`^-?\p{Sc}[\d.,]+[KMB]$`)
	scales      = strings.NewReplacer("K", "e3", "M", "e6", "B", "e9")
	signs       = strings.NewReplacer("USD", "$", "US$", "$", "EUR", "€", "GBP", "£", "JPY", "¥", "kr.", "kr")
	currencies  = strings.Fields("USD EUR GBP JPY CHF CAD AUD NZD CNY INR SEK NOK DKK PLN CZK HUF BRL MXN ZAR kr. kr zł Kč US$ CA$ AU$ NZ$ HK$ A$ C$ R$")
	currency    = "(?:" + strings.ReplaceAll(regexp.QuoteMeta(strings.Join(currencies, " ")), " ", "|") + ")"
	unit        = regexp.MustCompile(`^` + currency + `|` + currency + `$|^\p{Sc}|\p{Sc}$|%$|\B\p{Sc}|%\B`)
)

func startsWithCurrency(text string) bool {
	return slices.ContainsFunc(currencies, func(c string) bool { return c[0] == text[0] && strings.HasPrefix(text, c) })
}

// plainRune replaces typographers' spaces, dashes and apostrophes, and full-width forms.
func plainRune(r rune) rune {
	switch {
	case r == '−' || r == '–' || r == '‑' || r == '‐':
		return '-'
	case r == '’':
		return '\''
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

// IsNumber reports whether either decimal mark can read the cell.
func IsNumber(text string) bool { return ParseNumber(text).Marks != 0 }

// HasDigit reports whether the text holds a decimal digit.
func HasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func parseSigned(s string) Number {
	var n Number
	var ok bool
	if n.point, ok = parseWith(s, '.', ','); ok {
		n.Marks |= Point
		if !strings.ContainsAny(s, ".,") {
			return Number{Marks: Point | Comma, point: n.point, comma: n.point}
		}
	}
	if n.comma, ok = parseWith(s, ',', '.'); ok {
		n.Marks |= Comma
	}
	return n
}

// parseWith reads a number whose groups of digits are all in their proper
// places: threes, or India's twos before a last three.
func parseWith(s string, mark, thousands byte) (float64, bool) {
	plain := make([]byte, 0, 32)
	i := 0
	if s != "" && (s[0] == '-' || s[0] == '+') {
		plain, i = append(plain, s[0]), 1
	}
	start, run, separator := i, 0, byte(0)
	for ; i < len(s); i++ {
		c := s[i]
		if isDigit(c) {
			plain, run = append(plain, c), run+1
			continue
		}
		if c != thousands && c != ' ' && c != '\'' {
			break
		}
		if run == 0 || run > 3 || s[start] == '0' || separator != 0 && (c != separator || run == 1) {
			return 0, false
		}
		run, separator = 0, c
	}
	if separator != 0 && run != 3 {
		return 0, false
	}
	for ; i < len(s); i++ {
		switch c := s[i]; {
		case c == mark:
			plain = append(plain, '.')
		case isDigit(c) || c == 'e' || c == 'E' || c == '-' || c == '+':
			plain = append(plain, c)
		default:
			return 0, false
		}
	}
	value, err := strconv.ParseFloat(string(plain), 64)
	return value, err == nil && !math.IsInf(value, 0)
}

var missingMark = regexp.MustCompile(`^(?i:[.…]+|[-–—]+|[:/?x*]|: ?[a-z@]{1,4}|#?n[./]?a\.?|n\.?d\.?|#n/?[vd]|#n/a n/a|<na>|nan|nat|nc|null|\\n|nil|none|missing|no data|(?:bank )?holiday|\.[a-z]|not available|[(\[](?:na|[a-z])[)\]])$`)

// Missing reports whether the cell is blank or one of the usual marks for no value.
func Missing(text string) bool {
	return text == "" || !isDigit(text[len(text)-1]) && len(text) < 16 && missingMark.MatchString(text)
}

var errorValue = regexp.MustCompile(`^(#[\pL¡¿/0 _]+[!?]|Err:\d+)$`)

// IsError reports whether the cell is a spreadsheet's error in any language, such as #NUM! or #WERT!.
func IsError(text string) bool { return errorValue.MatchString(text) }
