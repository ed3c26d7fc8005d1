package series

import "time"

const secondsPerDay = 24 * 60 * 60

// PerYear is the number of periods in a year: 252 trading days for Daily, and 0
// for Intraday, whose instants have no fixed number.
func (f Frequency) PerYear() int {
	switch f {
	case Intraday:
		return 0
	case Daily:
		return 252
	case Weekly:
		return 52
	}
	return 12 / max(f.months(), 1)
}

// Unit names one period, for sentences such as "the last 100 quarters".
func (f Frequency) Unit() string {
	switch f {
	case Annual:
		return "year"
	case Semiannual:
		return "half-year"
	case Quarterly:
		return "quarter"
	case Monthly:
		return "month"
	case Weekly:
		return "week"
	case Daily:
		return "trading day"
	}
	return "observation"
}

// onTradingDays reports whether a series follows its own rows and not the calendar.
func (f Frequency) onTradingDays() bool { return f == Daily || f == Intraday }

// missing counts the periods strictly between two. On trading days it counts weekdays.
func (f Frequency) missing(from, to time.Time) int {
	switch {
	case f.onTradingDays():
		return max(weekdaysBefore(dayNumber(to))-weekdaysBefore(dayNumber(from)+1), 0)
	case f == Weekly:
		return (dayNumber(to)-dayNumber(from))/7 - 1
	}
	fromYear, fromMonth, _ := from.Date()
	toYear, toMonth, _ := to.Date()
	return (12*(toYear-fromYear)+int(toMonth-fromMonth))/f.months() - 1
}

// dayNumber counts days from 1 January of the year 1, a Monday.
func dayNumber(t time.Time) int {
	return int((t.Unix() - time.Time{}.Unix()) / secondsPerDay)
}

func weekdaysBefore(day int) int { return day/7*5 + min(day%7, 5) }

func isWeekend(t time.Time) bool { return dayNumber(t)%7 >= 5 }

// yearBefore is the period that a year-on-year step compares with. For weeks it
// is 52 weeks back, which keeps week 53 comparable.
func (f Frequency) yearBefore(period time.Time) time.Time {
	if f == Weekly {
		return f.Add(period, -52)
	}
	before := period.AddDate(-1, 0, 0)
	if before.Day() != period.Day() { // 29 February.
		return before.AddDate(0, 0, -1)
	}
	return before
}
