package cell

import (
	"regexp"
	"strings"
	"time"

	"github.com/cyclewatch/cyclewatch/series"
)

var (
	zonePattern  = ` ?(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?)?(?: UTC)?$`
	clockAtEnd   = regexp.MustCompile(`^(.+?)(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?([AP]M)?` + zonePattern)
	compactClock = regexp.MustCompile(`^(\d{8})[T ]?(\d\d)(\d\d)(\d\d)()()` + zonePattern)
)

// at sets the time of day from hour, minute, second, fraction, AM or PM, and zone.
func (p Period) at(clock []string) (Period, bool) {
	hour, minute, second := atoi(clock[0]), atoi(clock[1]), atoi(clock[2])
	if half := clock[4]; half != "" {
		if hour > 12 {
			return Period{}, false
		}
		if hour %= 12; half == "PM" {
			hour += 12
		}
	}
	zone := time.UTC
	if offset := strings.ReplaceAll(strings.TrimLeft(clock[5], "ZUTCGM"), ":", ""); offset != "" {
		hours, minutes := atoi(offset[1:3]), atoi(offset[3:])
		if hours > 23 || minutes > 59 {
			return Period{}, false
		}
		zone = time.FixedZone("", atoi(offset[:1]+"60")*(60*hours+minutes))
	}
	year, month, day := p.Time.Date()
	p.Time = time.Date(year, month, day, hour, minute, second, atoi((clock[3] + "000000000")[:9]), zone)
	ok := p.Spelled == series.Daily && hour < 24 && minute < 60 && second < 60 && inRange(p.Time)
	p.Spelled, p.Zoned = series.Intraday, clock[5] != ""
	return p, ok
}
