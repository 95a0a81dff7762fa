package rows

import (
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/measurement"
	"ec/filter/internal/table"
	"ec/filter/internal/table/sample"
	"ec/output"
)

// A plan maps the scripts' names to the input's columns, and their results to the output's columns.
// The first good row completes its header and its axis. After that it is read-only, so the workers can share it.
type plan struct {
	*destination

	options *Options
	source  *source
	table   *table.Table  // the source's table; nil for fields
	machine *calc.Machine // the session's machine
	console *console.Console

	// What runs on a row.
	scripts        scripts
	columnBindings []binding // the names that read columns or fields
	resultBindings []binding // the names by which --where reads results
	assigned       []string  // the variables that are results; if there are none, x is the result
	mayBeEmpty     []bool    // for each of those, whether a row may leave it with no value; nil if none may
	whereReads     map[string]bool
	restorers      []func() // give the names that the rows set their earlier meanings
	// hasNoResults says that the rows are written as they are, or that their own columns are gathered.
	// It is true only if there is no --each.
	hasNoResults bool
	// canRunWhereAlone says that --where reads no name that --each sets.
	canRunWhereAlone bool
	// isParallelSafe says that no row can affect another.
	isParallelSafe bool
	// allowsText says that the scripts read fields only by their numbers, so that the others may be text.
	allowsText bool
	// bindsText and measuresText say that a binding, or a series, has another kind than asNumber.
	bindsText, measuresText bool

	// What is written.
	fileCell      table.Cell  // the first cell of each row, if there are several files
	outputColumns []int       // where each column goes in the shape; nil if there is one file
	sortKeys      []outputRef // the columns of --sort, in this file
	writesRows    bool        // the output is the rows, and not a summary or a plot
	writesTable   bool        // each row is written with its cells, and its results beside them
	canCopyRows   bool        // the output has the input's format, and no result replaces a cell

	// What is gathered for a summary, a plot, --measure, --end or --last.
	series      []columnRef
	groups      []columnRef
	groupUnits  []string // for each group, the units that its cells need because the output's heading has others
	axis        columnRef
	time        columnRef // the axis by which a summary checks its steps
	isAxisFinal bool      // a row has confirmed or replaced axis
	gathersRows bool      // each row needs a gatheredRow as well as its points

	measured        *measurement.Input   // nil without --measure
	measuredColumns []measurement.Column // one for each series
	isAxisOptional  bool                 // the script of --measure can run without the axis
	rivalAxis       columnRef            // a column that could be the default axis as well, and disagrees with it
	isAxisGuess     bool                 // nothing marks the default axis as one
	onlyKeepsRows   bool                 // there is no --each, --where or --group

	dateColumn int // the first of the two that the joined column reads

	types         []sample.TypeCounts // see columnTypes
	isSampleWhole bool                // types counts all the rows
}

func newPlan(c *console.Console, m *calc.Machine, o *Options, src *source, d *destination) *plan {
	p := &plan{destination: d, options: o, source: src, table: src.table, machine: m, console: c}
	p.writesRows = o.writesRows()
	p.writesTable = p.writesRows && (p.table != nil && o.Output.Format != output.Plain || o.Arrange.Selects())
	readsTable := p.table != nil && o.Sweeps == nil
	arrangesFields := p.table == nil && (o.Arrange.Selects() || o.Arrange.Orders())
	filtersRows := (o.Where != nil || arrangesFields) && p.writesRows
	p.hasNoResults = o.Script == nil && (readsTable || filtersRows)
	return p
}

// prepare makes a variable of each column that the drafts read, finalizes the scripts, and lays out the output.
func (p *plan) prepare(drafts scripts) (err error) {
	if p.table != nil {
		p.machine.SetColumns(p.table.Names())
	}
	namesColumns := p.options.Arrange.Selects() || p.options.Arrange.Orders() && p.writesRows
	if p.table != nil || p.measurer != nil || namesColumns {
		p.assigned = drafts.each.Usage().Assigns
	}
	if p.trials != nil {
		p.assigned = withoutPrivateNames(p.assigned)
	}
	if !p.options.hasSeveralFiles() || !p.writesRows && !p.isLaidOut {
		p.shape = p.table
	}
	if !p.isLaidOut {
		p.nameResults()
	}
	if p.measurer != nil {
		if err := p.openMeasurement(); err != nil {
			return err
		}
	}
	drafts.where, err = p.redraftWhere(drafts)
	if err != nil {
		return err
	}
	isUnset := p.findUnsetResults(drafts)
	if err := p.bindNames(drafts); err != nil {
		return err
	}
	for i := range isUnset {
		p.mayBeEmpty = append(p.mayBeEmpty, isUnset[i] && !p.isBoundToColumn(p.assigned[i]))
	}
	p.scripts, err = drafts.finalize()
	if err != nil {
		return err
	}
	p.isParallelSafe = !p.keepsStateBetweenRows()
	steps := []func() error{p.checkWhereNotation, p.chooseSeries, p.makeLayout, p.chooseArrangement, p.beginGathering}
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	p.reviewScripts()
	if p.table == nil && p.hasNoResults && p.scripts.where == nil { // the fields are only arranged
		p.allowsText = p.writesTable || p.layout.Format == output.Plain
	}
	return nil
}

// fileName returns the name for the column of files, or "" if there is only one.
func (p *plan) fileName() string {
	if !p.options.hasSeveralFiles() {
		return ""
	}
	return p.source.name
}

func (p *plan) warn(text string) {
	place := p.fileName()
	if place != "" {
		place += ": "
	}
	p.console.Warn(place, "", text)
}

// writesOneValue reports whether each row is written as one value, without its cells. That value is usually x.
func (p *plan) writesOneValue() bool { return p.writesRows && !p.writesTable }

// keepsStateBetweenRows reports whether the scripts can see what they did on an earlier row.
func (p *plan) keepsStateBetweenRows() bool {
	usage := p.scripts.usage()
	if p.trials != nil { // each trial starts afresh
		if p.scripts.where == nil {
			return false
		}
		usage = p.scripts.where.Usage()
	}
	return usage.Remembers || slices.ContainsFunc(usage.Reads, func(name calc.Name) bool {
		return slices.Contains(usage.Assigns, name.Text) && !p.isBoundToColumn(name.Text)
	})
}

// findUnsetResults reports for each result whether it has no value yet. It returns nil unless the script remembers,
// as one that assigns in a branch does.
func (p *plan) findUnsetResults(drafts scripts) (isUnset []bool) {
	if !drafts.each.Usage().Remembers || p.options.isRCA() {
		return nil
	}
	for _, name := range p.assigned {
		isUnset = append(isUnset, !p.machine.Variable(name).IsSet())
	}
	return isUnset
}
