package calc

import (
	"slices"

	"ec/calc/internal/words"
)

// ReadsAxis reports whether the script uses a word whose answer depends on a waveform's axis, such as integ or slope.
func (s *Script) ReadsAxis() bool {
	return slices.ContainsFunc(s.m.core.WordsOf(s.code), words.ReadsAxis)
}

// Save returns a function that gives the variable's name the meaning and the value that it has now, which may be none.
func (v Variable) Save() (restore func()) {
	saved := *v.symbol
	return func() { *v.symbol = saved }
}
