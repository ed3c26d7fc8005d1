package config

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"time"
)

const day = 24 * time.Hour

var (
	longDuration = regexp.MustCompile(`^(\d+(?:\.\d+)?)([dwy])(.*)$`)
	longUnits    = map[string]time.Duration{"d": day, "w": 7 * day, "y": 365 * day}
)

// parseDuration extends time.ParseDuration with a leading count of days, weeks or years.
func parseDuration(text string) (time.Duration, error) {
	long, rest := 0.0, text
	if parts := longDuration.FindStringSubmatch(text); parts != nil {
		count, _ := strconv.ParseFloat(parts[1], 64)
		long, rest = count*float64(longUnits[parts[2]]), "0s"+parts[3]
	}
	short, err := time.ParseDuration(rest)
	if err != nil || short < 0 || long+float64(short) >= math.MaxInt64 {
		return 0, fmt.Errorf("%.40q is not a length of time; write it like 90s, 36h or 45d", text)
	}
	return time.Duration(long) + short, nil
}

// Allowance is a length of time that can be turned off, which makes it zero.
type Allowance time.Duration

// UnmarshalText accepts "off" or a positive duration.
func (a *Allowance) UnmarshalText(text []byte) error {
	if string(text) == "off" {
		*a = 0
		return nil
	}
	length, err := parseDuration(string(text))
	if err != nil || length == 0 {
		return fmt.Errorf("%.40q is neither off nor a length of time such as 36h or 45d", text)
	}
	*a = Allowance(length)
	return nil
}
