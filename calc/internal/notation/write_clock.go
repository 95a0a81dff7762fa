package notation

import (
	"bytes"
	"fmt"
	"math"
)

// maxClockSeconds is the longest duration that AppendClock writes, about 280 years. Its nanoseconds fit in an int64.
const maxClockSeconds = 9e9

// AppendClock appends a duration as 1:30:00 or 0:00:01.25, to 15 digits or to the nanosecond.
// It reports false for a duration that is too long or too short for that form.
func AppendClock(dst []byte, seconds float64) (_ []byte, ok bool) {
	size := math.Abs(seconds)
	if size >= maxClockSeconds || size != 0 && size < 1e-6 {
		return dst, false
	}
	if seconds < 0 {
		dst = append(dst, '-')
	}
	step := math.Pow(10, max(math.Ceil(math.Log10(size))-6, 0)) // in nanoseconds
	nanos := int64(math.Round(size*1e9/step)) * int64(step)
	whole := nanos / 1e9
	dst = fmt.Appendf(dst, "%d:%02d:%02d", whole/3600, whole/60%60, whole%60)
	if nanos%1e9 != 0 {
		dst = bytes.TrimRight(fmt.Appendf(dst, ".%09d", nanos%1e9), "0")
	}
	return dst, true
}
