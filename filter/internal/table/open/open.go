// Package open detects the format of an input, and opens it with that format's package. Start at [Table].
package open

import (
	"errors"
	"io"

	"ec/filter/internal/table"
	"ec/filter/internal/table/aligned"
	"ec/filter/internal/table/delimited"
	"ec/filter/internal/table/json"
	"ec/filter/internal/table/markdown"
	"ec/filter/internal/table/ngspice"
	"ec/filter/internal/table/raw"
	"ec/filter/internal/table/sample"
	"ec/filter/internal/table/touchstone"
	"ec/filter/internal/table/xlsx"
	"ec/filter/internal/text"
)

// Table finds the format and the columns of the input, and reads up to its first row.
// It returns nil with no error if the format is Fields, whether given or detected.
func Table(input *text.Reader, o *table.Options) (*table.Table, error) {
	t, err := openAny(input, o)
	if t != nil {
		t.WaitForInput = o.WaitForInput
	}
	return t, err
}

func openAny(input *text.Reader, o *table.Options) (*table.Table, error) {
	switch {
	case o.Format == table.Raw || raw.Detect(input, o):
		return raw.Open(input, o)
	case o.Format == table.Workbook || xlsx.Detect(input, o):
		return xlsx.Open(input, o)
	}
	return openText(input, o)
}

func openText(input *text.Reader, o *table.Options) (t *table.Table, err error) {
	if err := checkIsText(input, o); err != nil {
		return nil, err
	}
	input.SkipLines(o.Skip)
	o = withWordNames(input, o)
	format := o.Format
	if format == table.Auto {
		format = detectFormat(input, o)
	}
	switch format {
	case table.Fields:
		return nil, nil
	case table.JSON:
		t = json.Open(input, o)
	case table.Aligned:
		t, err = openAligned(input, o)
	case table.Touchstone:
		t, err = touchstone.Open(input, o)
	case table.Markdown:
		t, err = markdown.Open(input, o)
	default:
		t, err = openDelimited(input, o)
	}
	if o.Base != 0 && err == nil {
		t.AllowsFastPath = false
	}
	// A failed read is reported after the rows before it. If there is no table, it is the likely cause.
	readErr := input.Err()
	if readErr != nil && !errors.Is(readErr, io.EOF) && (err != nil || len(t.Headings) == 0) {
		return nil, readErr
	}
	return t, err
}

func openDelimited(input *text.Reader, o *table.Options) (*table.Table, error) {
	found, err := delimited.Examine(input, o)
	if err != nil {
		return nil, err
	}
	if !o.HasSkip && delimited.IsMeasurementLog(sample.WholeLines(input)) {
		return delimited.OpenMeasurementLog(input, o)
	}
	hint, err := checkGivenFormat(found, sample.WholeLines(input), o)
	if err != nil {
		return nil, err
	}
	t := delimited.Open(input, found, o)
	t.Hint = hint
	return t, nil
}

// openAligned opens aligned text or a log of ngspice, which --from does not tell apart.
func openAligned(input *text.Reader, o *table.Options) (*table.Table, error) {
	var found aligned.Layout
	isLog := false
	sample.ExamineLines(input, o, func(head []byte) sample.Wait {
		isLog = ngspice.Detect(head)
		if isLog {
			return sample.WaitBriefly
		}
		found = aligned.FindLayout(head, o)
		return found.Wait(o)
	})
	if isLog {
		return ngspice.Open(input, o)
	}
	return aligned.Open(input, found, o), nil
}
