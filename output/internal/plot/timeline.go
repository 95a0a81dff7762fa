package plot

import (
	"errors"
	"math"
	"strings"
	"time"

	"ec/calc"
)

// A Timeline turns the timestamps of an x axis into seconds from the first of them. The first x decides whether
// the axis has times or numbers.
type Timeline struct {
	hasNumbers, hasTimes bool

	origin  time.Time // in UTC, with the wall clock of the first timestamp
	offset  int       // of its zone, in seconds east of UTC
	hasZone bool
}

var (
	errLogTime = errors.New("an axis of times cannot be logarithmic: leave out --log-x")
	errMixedX  = errors.New("the x axis cannot have both times and numbers")
)

// Place returns x as a number. It returns any value other than a single timestamp as it is.
func (l *Timeline) Place(x calc.Value, logX bool) (calc.Value, error) {
	isTime := x.IsTimestamp()
	switch {
	case x.IsList() || x.IsText() || !x.IsFinite(): // NewPoint says what is wrong
		return x, nil
	case isTime && logX:
		return x, errLogTime
	case isTime && l.hasNumbers, !isTime && l.hasTimes:
		return x, errMixedX
	case !isTime:
		l.hasNumbers = true
		return x, nil
	}
	t, hasZone := x.Timestamp()
	_, offset := t.Zone()
	if hasZone && l.hasZone {
		offset = l.offset
	}
	wall := t.UTC().Add(time.Duration(offset) * time.Second)
	if !l.hasTimes {
		*l = Timeline{hasTimes: true, origin: wall, offset: offset, hasZone: hasZone}
	}
	return calc.NewValue(l.secondsAt(wall), ""), nil
}

// Units returns what the title of the axis has in brackets: the zone of its times, or the symbols for units.
func (l *Timeline) Units(units string) string {
	if !l.hasZone {
		return calc.UnitSymbols(units)
	}
	return "UTC" + strings.TrimSuffix(l.origin.In(time.FixedZone("", l.offset)).Format("Z07:00"), "Z")
}

// secondsAt and timeAt avoid time.Duration, which holds only 292 years.
func (l *Timeline) secondsAt(t time.Time) float64 {
	return float64(t.Unix()-l.origin.Unix()) + float64(t.Nanosecond()-l.origin.Nanosecond())/1e9
}

func (l *Timeline) timeAt(seconds float64) time.Time {
	whole, fraction := math.Modf(seconds)
	return time.Unix(l.origin.Unix()+int64(whole), int64(l.origin.Nanosecond())+int64(math.Round(fraction*1e9))).UTC()
}

// A timeStep is the distance between two ticks, with the layouts of their labels and dates.
type timeStep struct {
	duration    time.Duration // 0 if the step is in months
	months      int
	label, date string
}

const (
	day             = 24 * time.Hour
	secondsPerMonth = 365.2425 / 12 * 24 * 60 * 60
)

// roundTimeStep returns the least round step of at least the given seconds.
func roundTimeStep(seconds float64) timeStep {
	if seconds <= 0.5 {
		step := roundStep(max(seconds, 1e-9))
		decimals := int(math.Ceil(-math.Log10(step) - epsilon))
		label := time.TimeOnly + "." + strings.Repeat("0", decimals)
		return timeStep{duration: time.Duration(math.Round(step * 1e9)), label: label, date: time.DateOnly}
	}
	for _, unit := range []struct {
		timeStep
		counts []int
	}{
		{timeStep{time.Second, 0, time.TimeOnly, time.DateOnly}, []int{1, 2, 5, 10, 15, 30}},
		{timeStep{time.Minute, 0, "15:04", time.DateOnly}, []int{1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720}},
		{timeStep{day, 0, "Jan 2", "2006"}, []int{1, 2, 4, 7, 14}},
		{timeStep{0, 1, "Jan", "2006"}, []int{1, 2, 3, 6}},
	} {
		for _, n := range unit.counts {
			step := timeStep{unit.duration * time.Duration(n), unit.months * n, unit.label, unit.date}
			if step.duration.Seconds()+float64(step.months)*secondsPerMonth >= seconds*(1-epsilon) {
				return step
			}
		}
	}
	years := roundStep(max(seconds/secondsPerMonth/12, 1))
	return timeStep{months: 12 * int(years), label: "2006"}
}

// floor returns the last tick that is not after t. Go counts from a Monday, so that is where weeks start.
func (s timeStep) floor(t time.Time) time.Time {
	if s.months == 0 {
		return t.Truncate(s.duration)
	}
	months := (12*t.Year() + int(t.Month()) - 1) / s.months * s.months
	return time.Date(months/12, time.Month(months%12+1), 1, 0, 0, 0, 0, time.UTC)
}

// timeTicks is Ticks for an axis of times. It gives at least one tick, so that the date is shown.
func (a *Axis) timeTicks(parts float64) (ticks []Tick) {
	const usualWidth = 10.0 // the room that a caller has for each label, in characters
	step := roundTimeStep(a.span() / parts)
	if width := float64(len(step.label) + 2); width > usualWidth {
		step = roundTimeStep(a.span() / max(parts*usualWidth/width, 1))
	}
	first, last := a.timeline.timeAt(a.Low), a.timeline.timeAt(a.High)
	lastDate := ""
	for t := step.floor(first); !t.After(last); t = t.Add(step.duration).AddDate(0, step.months, 0) {
		if t.Before(first) {
			continue
		}
		tick := Tick{Fraction: a.Fraction(a.timeline.secondsAt(t)), Label: t.Format(step.label)}
		if date := t.Format(step.date); date != lastDate {
			tick.Date, lastDate = date, date
		}
		ticks = append(ticks, tick)
	}
	if ticks == nil {
		return a.timeTicks(parts + 1)
	}
	return ticks
}
