package rows

import (
	"slices"

	"ec/calc"
	"ec/filter/internal/table"
)

// detectionOptions returns o.Table with the names that help to detect the header.
// It separates the names that must be columns from those that may be.
func detectionOptions(o *Options, drafts scripts, measured calc.Usage) table.Options {
	usage := drafts.usage()
	names := slices.Concat(usage.Reads, measured.Reads)
	for _, option := range append([]string{o.X}, o.Groups...) {
		if option != "" && (option != fileColumn || !o.hasSeveralFiles()) {
			names = append(names, calc.Name{Text: option})
		}
	}

	d := o.Table
	d.WantsChoices = o.Verbose
	eachReads := namesRead(drafts.each)
	var units []string
	for _, name := range names {
		column := parseColumnName(name.Text)
		isDefaultResult := column.text == defaultResultName && (o.Script != nil || o.Measure != nil)
		isResult := isDefaultResult || slices.Contains(usage.Assigns, column.text)
		switch {
		case column.number != 0, isResult && !eachReads[name.Text]: // the header need not have it
		case !column.hasAt && (name.Builtin || name.Defined):
			d.PossibleNames = append(d.PossibleNames, column.text)
		case name.Fallback:
			d.WordNames = append(d.WordNames, column.text)
		case name.Unit:
			units = append(units, column.text)
		default:
			d.Names = append(d.Names, column.text)
		}
	}
	d.MayUseStack = d.Names == nil && (o.Script != nil || o.Measure != nil || o.Where != nil && o.writesRows())
	if d.Names == nil { // as in "2 V *", where V is most likely a column
		d.Names = units
		d.NamesMayBeUnits = true
	} else {
		d.PossibleNames = append(d.PossibleNames, units...)
	}
	return d
}
