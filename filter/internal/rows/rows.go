// Package rows runs the --each and --where scripts on each row of fields, a table or a sweep, on many cores.
// docs/tables.md describes it for the user. Start at [Run], which takes these stages in turn.
//
// Once for the run:
//
//  1. Compile (scripts.go). The scripts are compiled as drafts, which tell what names they read.
//
// Then for each file (files.go):
//
//  2. Open (source.go). A source reads the input as records. The drafts' names help to detect a table's
//     header (detection.go).
//  3. Plan (plan.go). A plan binds each name to a column (plan_bind.go), and then finalizes the scripts.
//     It chooses the columns to summarise or plot (plan_series.go), to measure (plan_measure.go) and to write
//     (plan_layout.go), and their axis (plan_axis.go). It finds the columns of --columns and --sort (plan_arrange.go,
//     plan_select_series.go). It checks the notation of --where (plan_where.go), and what the scripts do with the
//     columns (plan_flow.go). The plans of all the files share one destination.
//
// Then for each row:
//
//  4. Batch (pipeline.go). The pipeline copies the row's record into a batch (batch.go), and gives the batch
//     to a worker. The first worker runs on the reading goroutine. More start if the rows are many and independent.
//  5. Run (worker.go). The worker sets variables from the row's cells (worker_read.go) or fields (worker_fields.go),
//     and runs the scripts. It appends to the batch the row's output (worker_output.go, worker_header.go), its
//     error (worker_errors.go), or its values for a summary or a plot (worker_gather.go) or for
//     --measure (worker_measure.go). Under --sort it also makes the row's keys (worker_arrange.go).
//  6. Write (writer.go). The writer takes the batches in the order of the input. It sends their output and
//     messages (messages.go) to the console, and their values to a [summary.Collector] or a [measurement.Input].
//
// A file is measured after its last row. After the last file, the Collector writes the summary or the plot,
// and [arrange.Rows] writes the sorted rows.
//
// Uses point one way: run, pipeline, worker, writer, plan, source, scripts. Each uses only those after it.
//
// These words have one meaning here:
//
//   - x is the value that a script leaves on top of the stack.
//   - A result is a new column: a variable that --each assigns, or x if it assigns none.
//   - Fields are the blank-separated quantities of input that is not a table.
//   - A good row is one that did not fail. The first one gives the results their units.
//   - A series is a column or a result that is gathered for a summary, a plot or --measure.
package rows

import (
	"cmp"
	"errors"
	"strings"

	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/group"
	"ec/filter/internal/measurement"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/internal/phrase"
	"ec/output"
)

// A Host is the session in which the rows run.
type Host interface {
	// RedirectMessages sends the machine's messages to report. A nil report ends the redirection.
	RedirectMessages(report func(calc.Message))
	// SetRecordFormat changes the format in which the session writes the results of its own lines.
	SetRecordFormat(output.Format)
}

// A run reads the files in turn.
type run struct {
	console   *console.Console
	machine   *calc.Machine
	host      Host
	options   *Options
	drafts    scripts
	detection table.Options

	destination  *destination
	first        *source // the first that was opened
	last         *worker // the first worker of the last file that had a plan
	hasKeptRow   bool
	notes        []string
	hiddenCounts []string // for each file with messages that were not shown
}

// Run runs the scripts over the rows.
func Run(c *console.Console, m *calc.Machine, host Host, o Options) (err error) {
	o.Arrange.Machine, o.Arrange.GroupHeadings = m, map[string]*table.Heading{}
	r := &run{console: c, machine: m, host: host, options: &o, destination: &destination{}}
	r.drafts, err = compileDrafts(c, m, &o)
	if err != nil {
		return err
	}
	if o.writesRows() {
		r.destination.sorted = arrange.NewRows(&o.Arrange)
	}
	if o.Trials != nil {
		if err := r.prepareTrials(); err != nil {
			return err
		}
	}
	var measured calc.Usage
	if o.Measure != nil {
		r.destination.measurer = measurement.New(c, o.measurementOptions())
		measured, err = r.destination.measurer.Usage(m)
		if err != nil {
			return err
		}
	}
	warnOfOverwrites(c, &o, r.drafts, measured)
	r.detection = detectionOptions(&o, r.drafts, measured)
	err = r.readFiles()
	err = r.finish(err)
	m.ForgetAssigned() // what the rows assign are columns
	if o.Test && o.Where != nil && o.Measure == nil && !o.OnlyFinal && !r.hasKeptRow {
		c.IsFalse = true
	}
	return err
}

// readFiles reads each file. If there are several, one that fails is reported, and the others go on.
func (r *run) readFiles() error {
	files := newFiles(r.options.Paths)
	if len(files) == 1 {
		return r.readFile(files[0])
	}
	defer closeAll(files)
	if r.options.writesRows() {
		r.destination.shape = r.mergeHeadings(files)
	}
	for _, f := range files {
		err := r.readFile(f)
		if err == nil {
			continue
		}
		if endsRun(err) {
			return err
		}
		message := err.Error()
		if !strings.HasPrefix(strings.TrimPrefix(message, "cannot read "), f.name()) {
			message = f.name() + ": " + message
		}
		r.console.Failed = true
		r.console.Report(message)
		if r.options.Strict {
			return console.ErrStopped
		}
	}
	if r.last == nil && r.console.Failed { // there is nothing for --end to run on
		return console.ErrStopped
	}
	return nil
}

// endsRun reports whether an error concerns all the files, and not just the one being read.
func endsRun(err error) bool {
	return arrange.EndsRun(err) || errors.Is(err, console.ErrDone) || errors.Is(err, console.ErrStopped) ||
		errors.Is(err, group.ErrTooMany) || errors.Is(err, summary.ErrTooManyCurves)
}

// readFile runs the scripts over the rows of one file.
func (r *run) readFile(f *file) error {
	src, err := r.open(f)
	if err != nil {
		return err
	}
	defer f.close()
	if r.first == nil || r.first.lacksColumns() {
		r.first = src
		followInputFormat(r.console, r.host, r.options, src.table)
	}
	if r.options.Verbose {
		src.describe(r.console, r.machine)
	}
	measures := r.options.Measure != nil
	switch {
	case src.lacksColumns() && !measures:
		return src.checkEmpty(r.machine)
	case src.table != nil && len(src.table.Headings) == 0 && measures:
		return cmp.Or(src.checkEmpty(r.machine), measurement.ErrNoRows)
	case src.table == nil && r.first.table != nil:
		return errors.New("it holds fields with no header, and " + r.first.name + " holds a table; see --from")
	case src.table != nil && r.first.table == nil:
		return errors.New("it holds a table, and " + r.first.name + " holds fields with no header; see --from")
	}
	if r.last != nil {
		r.last.plan.unbindNames()
	}
	p := newPlan(r.console, r.machine, r.options, src, r.destination)
	if err := p.prepare(r.drafts); err != nil {
		p.unbindNames()
		return err
	}
	return r.runRows(p, f.pipeline)
}

// runRows runs the rows of a plan, and then any measurement of them.
func (r *run) runRows(p *plan, pipe *pipeline) error {
	out := &writer{plan: p, console: r.console, reporter: reporter{console: r.console}}
	r.last = &worker{plan: p, writer: out}
	r.last.setMachine(r.machine)
	r.host.RedirectMessages(r.last.report)
	err := pipe.run(p.source, r.last, out)
	r.host.RedirectMessages(nil)
	if r.options.Verbose {
		p.source.listTables(r.console)
	}
	out.reporter.trialChecks.Report(r.console, out.rowCount)
	r.hasKeptRow = r.hasKeptRow || out.hasKeptRow
	if out.skippedRows > 0 {
		r.notes = append(r.notes, p.source.name+": skipped missing cells in "+phrase.Count(out.skippedRows, "row"))
	}
	// A measurement counts its failed rows itself.
	if count := out.reporter.describeHidden(); count != "" && (p.measured == nil || out.reporter.failedRows == 0) {
		r.hiddenCounts = append(r.hiddenCounts, p.source.name+": "+count)
	}
	if hidden := out.reporter.checks.hidden; hidden > 0 {
		count := phrase.Count(hidden, "more failed check")
		r.hiddenCounts = append(r.hiddenCounts, p.source.name+": "+count+" not shown")
	}
	switch {
	case err != nil && p.collector != nil:
		p.collector.DiscardFile()
	case err == nil && p.measured != nil && out.rowCount == 0:
		return measurement.ErrNoRows
	case err == nil && p.measured != nil:
		return p.measured.Measure()
	}
	return err
}

// finish writes what waits for the last row. err is what ended the run, if anything did.
func (r *run) finish(err error) error {
	d := r.destination
	if r.last != nil && r.last.plan.writesTable { // if there was no good row, the header is still unwritten
		r.last.batch = &batch{}
		r.last.writeHeader()
		r.console.Out = append(r.console.Out, r.last.batch.out...)
		err = cmp.Or(r.last.writer.holdRows(r.last.batch), err)
	}
	if d.sorted != nil {
		d.sorted.Write(r.console)
	}
	if d.collector != nil {
		d.collector.Finish(r.console, r.machine, err == nil)
	}
	if d.measurer != nil {
		d.measurer.Finish()
	}
	for _, note := range r.notes {
		r.console.Note(note)
	}
	for _, count := range r.hiddenCounts {
		r.console.Report(count)
	}
	return err
}

// followInputFormat adapts the output to the input's detected format. t is nil for fields.
// Before detection, the options and the host assume that the input is CSV.
func followInputFormat(c *console.Console, host Host, o *Options, t *table.Table) {
	switch {
	case o.Table.Format != table.Auto, o.Measure != nil:
	case t == nil && o.FollowInput:
		o.Output.Format = output.Plain
	case t == nil && !o.Summary && !o.Arrange.Selects():
		host.SetRecordFormat(o.Output.Format)
	case !o.FollowInput:
	case t.Format == table.JSON:
		o.Output.Format = output.JSON
		host.SetRecordFormat(output.JSON)
	case t.Format == table.Markdown:
		o.Output.Format = output.Markdown
		c.AlignTables()
	}
}
