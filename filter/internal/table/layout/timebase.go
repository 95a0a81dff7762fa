package layout

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
)

// A timebase gives the times of an oscilloscope's samples. The header has only the first time and the step,
// in one of two forms:
//
//	X,CH1,Start,Increment            CH1V,t0 = -1e-03s,tInc = 5e-04,
//	Sequence,Volt,-1e-03,5e-04
type timebase struct {
	// start and step are in whole ticks, so that each time is a short decimal and zero is exactly 0.
	start, step    float64
	ticksPerSecond float64

	dataColumns      int  // the number of headings before the start and the step
	hasUnitsRow      bool // the header has the first form
	hasSampleNumbers bool // the first cell of a row of data is the sample's number
}

// parseTimebase returns the timebase in a header that starts at rows[0], or nil. There are at least two rows.
func parseTimebase(rows []Row) *timebase {
	names, below := &rows[0], &rows[1]
	columns := names.FilledWidth() - 2
	fillsAllColumns := func(r Row) bool { return r.FilledWidth() == columns+2 && r.isNumber[columns] }
	if columns < 1 || slices.ContainsFunc(rows[2:], fillsAllColumns) {
		return nil
	}
	start, step := strings.ToLower(names.cell(columns)), strings.ToLower(names.cell(columns+1))
	startName, startValue, _ := strings.Cut(start, "=")
	stepName, stepValue, _ := strings.Cut(step, "=")
	isDataBelow := slices.Contains(below.isNumber[:min(columns, len(below.Cells))], true)
	b := &timebase{dataColumns: columns}
	switch {
	case start == "start" && step == "increment" && !isDataBelow:
		startValue, stepValue = below.cell(columns), below.cell(columns+1)
		b.hasUnitsRow = true
		b.hasSampleNumbers = strings.EqualFold(below.cell(0), "sequence") || strings.EqualFold(names.cell(0), "x")
	case text.TrimString(startName) != "t0" || text.TrimString(stepName) != "tinc":
		return nil
	}
	startTime, isStartValid := parseSeconds(startValue)
	stepTime, isStepValid := parseSeconds(stepValue)
	if !isStartValid || !isStepValid {
		return nil
	}
	b.setTimes(startTime, stepTime)
	return b
}

func parseSeconds(cell string) (seconds float64, ok bool) {
	number := strings.TrimSuffix(text.TrimString(cell), "s")
	seconds, err := strconv.ParseFloat(strings.ReplaceAll(number, ",", "."), 64)
	return seconds, err == nil && quantity.IsFinite(seconds)
}

func (b *timebase) setTimes(start, step float64) {
	const maxExactPower = 22 // of ten, in a float64
	places := max(decimalPlaces(start), decimalPlaces(step))
	if places > maxExactPower {
		b.ticksPerSecond = 1
		b.start, b.step = start, step
		return
	}
	b.ticksPerSecond = math.Pow10(places)
	b.start, b.step = math.Round(start*b.ticksPerSecond), math.Round(step*b.ticksPerSecond)
}

func decimalPlaces(x float64) int {
	_, fraction, _ := strings.Cut(strconv.FormatFloat(x, 'f', -1, 64), ".")
	return len(fraction)
}

// timeOf returns the time of a sample in seconds.
func (b *timebase) timeOf(sampleNumber float64) float64 {
	return (b.start + sampleNumber*b.step) / b.ticksPerSecond
}
