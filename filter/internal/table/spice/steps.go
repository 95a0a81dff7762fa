package spice

import (
	"bytes"

	"ec/filter/internal/text"
)

// ParseStep returns the settings in the line with which LTspice starts each run of a stepped simulation:
//
//	Step Information: R=1K C=10n  (Run: 1/2)
//
// It fails for any other line.
func ParseStep(line []byte) (settings []byte, ok bool) {
	settings, ok = bytes.CutPrefix(bytes.TrimLeft(line, `" `), []byte("Step Information:"))
	if !ok {
		return nil, false
	}
	run := bytes.LastIndexByte(settings, '(')
	if run >= 0 && bytes.Contains(settings[run:], []byte("/")) {
		settings = settings[:run]
	}
	return text.Trim(bytes.TrimRight(settings, `",;`)), true
}
