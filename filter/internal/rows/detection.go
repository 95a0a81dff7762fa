package rows

import (
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/table"
	"ec/output"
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
	d.NoTimes = o.isRCA()
	d.WantsChoices = o.Verbose
	for _, name := range arrange.SplitNames(slices.Concat(o.Arrange.Columns, o.Arrange.Sort), nil) {
		if o.needsColumn(name, usage.Assigns) {
			names = append(names, calc.Name{Text: name})
		} else {
			d.PossibleNames = append(d.PossibleNames, arrange.Unquote(name))
		}
	}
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

// needsColumn reports whether a name of --columns or --sort can only be a whole name in the header of the input.
func (o *Options) needsColumn(name string, results []string) bool {
	stem := strings.TrimSuffix(table.ParseHeading(arrange.Unquote(name)).Name, output.ToleranceSuffix)
	isResult := func(result string) bool { return strings.EqualFold(result, stem) }
	mayBeCut := func(value string) bool { return strings.Contains(value, ", ") } // as Temp, °C would be
	return o.writesRows() && !o.hasSeveralFiles() && !isResult(defaultResultName) && !isResult(table.JoinedName) &&
		!slices.ContainsFunc(results, isResult) &&
		!slices.ContainsFunc(o.Arrange.Columns, mayBeCut) && !slices.ContainsFunc(o.Arrange.Sort, mayBeCut)
}
