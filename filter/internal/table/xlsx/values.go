package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

const millisecondsPerDay = 24 * 60 * 60 * 1000

// numberCell returns the cell for a stored number. It has all the number's digits, however few the format shows.
func (w *workbook) numberCell(stored string, format numberFormat) cell {
	x, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.IsInf(x, 0) || math.IsNaN(x) {
		return cell{text: stored}
	}
	switch format.kind {
	case plainNumber:
	case percentage:
		return cell{text: formatNumber(x), isNumber: true, isPercentage: true}
	default:
		if text, ok := w.formatSerial(x, format.kind); ok {
			return cell{text: text}
		}
	}
	if strings.Trim(stored, "0123456789") == "" { // it may have more digits than a float64
		digits := strings.TrimLeft(stored, "0")
		zeros := max(int(format.digits), 1) - len(digits)
		return cell{text: strings.Repeat("0", max(zeros, 0)) + digits, isNumber: true}
	}
	return cell{text: formatNumber(x), isNumber: true}
}

// formatNumber returns the shortest text for x. Excel stores 4.7 as 4.7000000000000002.
func formatNumber(x float64) string {
	if size := math.Abs(x); size != 0 && (size < 1e-6 || size >= 1e21) {
		return strconv.FormatFloat(x, 'e', -1, 64)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// timesHundred moves the decimal point of a number, since 0.07 * 100 is not 7 in binary.
func timesHundred(number string) string {
	x, _ := strconv.ParseFloat(number, 64)
	product, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'f', -1, 64)+"e2", 64)
	return formatNumber(product)
}

// formatSerial returns the date or time for a count of days, to the millisecond. It fails outside the years 1 to 9999.
func (w *workbook) formatSerial(days float64, kind formatKind) (_ string, ok bool) {
	const (
		maxDays = 3e6
		// A cell that shows only the time of day may hold a duration or, if it is this large, a timestamp.
		minTimestampDays = 3650
		falseLeapDay     = 60 // Excel counts a 29 February 1900
	)
	if math.Abs(days) > maxDays {
		return "", false
	}
	whole := math.Floor(days)
	milliseconds := int64(whole)*millisecondsPerDay + int64(math.Round((days-whole)*millisecondsPerDay))
	hasNoDay := whole == 0 && !w.is1904
	if kind == elapsedTime || kind == timeOfDay && days < minTimestampDays || hasNoDay {
		return formatDuration(milliseconds), true
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	day := milliseconds / millisecondsPerDay
	if w.is1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	} else if days > 0 && day < falseLeapDay {
		epoch = epoch.AddDate(0, 0, 1)
	}
	t := time.UnixMilli(epoch.UnixMilli() + milliseconds).UTC()
	text := formatTimestamp(t, kind)
	if day == falseLeapDay && !w.is1904 {
		text = strings.Replace(text, "02-28", "02-29", 1)
	}
	return text, t.Year() >= 1 && t.Year() <= 9999
}

const isoTimestamp = "2006-01-02T15:04:05.999"

// formatTimestamp leaves out the time only if it is midnight and the cell does not show it.
func formatTimestamp(t time.Time, kind formatKind) string {
	text := t.Format(isoTimestamp)
	if kind == date {
		return strings.TrimSuffix(text, "T00:00:00")
	}
	return text
}

// formatDuration returns text such as 1:30:00 or -36:00:00.25.
func formatDuration(milliseconds int64) string {
	const perHour = 60 * 60 * 1000
	if milliseconds < 0 {
		return "-" + formatDuration(-milliseconds)
	}
	rest := time.UnixMilli(milliseconds % perHour).UTC()
	return fmt.Sprintf("%d:%s", milliseconds/perHour, rest.Format("04:05.999"))
}

// formatISO returns the text for a date, time or duration that is stored in ISO 8601, as strict OOXML has it.
func formatISO(stored string, kind formatKind) string {
	if t, err := time.Parse(isoTimestamp, stored); err == nil {
		return formatTimestamp(t.Round(time.Millisecond), kind)
	}
	length, isDuration := strings.CutPrefix(stored, "PT")
	if clock := strings.Split(strings.TrimPrefix(stored, "T"), ":"); len(clock) == 3 {
		length, isDuration = clock[0]+"h"+clock[1]+"m"+clock[2]+"s", true
	}
	if d, err := time.ParseDuration(strings.ToLower(length)); isDuration && err == nil {
		return formatDuration(d.Round(time.Millisecond).Milliseconds())
	}
	return stored
}
