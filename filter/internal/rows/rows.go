// Package rows runs the --each and --where scripts on each row of fields, a table or a sweep, on many cores.
// docs/tables.md describes it for the user. Start at [Run], which takes these stages in turn.
//
// Once for the run:
//
//  1. Compile (scripts.go). The scripts are compiled as drafts, which tell what names they read.
//  2. Open (source.go). A source reads the input as records. The drafts' names help to detect a table's
//     header (detection.go).
//  3. Plan (plan.go). A plan binds each name to a column (plan_bind.go), and then finalizes the scripts.
//     It chooses the columns to summarise or plot (plan_series.go), and those to write (plan_layout.go).
//
// Then for each row:
//
//  4. Batch (pipeline.go). The pipeline copies the row's record into a batch (batch.go), and gives the batch
//     to a worker. The first worker runs on the reading goroutine. More start if the rows are many and independent.
//  5. Run (worker.go). The worker sets variables from the row's cells (worker_read.go), and runs the scripts.
//     It appends to the batch the row's output (worker_output.go, worker_header.go), its error (worker_errors.go),
//     or its values for a summary or a plot (worker_gather.go).
//  6. Write (writer.go). The writer takes the batches in the order of the input. It sends their output and
//     messages to the console, and their gathered values to a [summary.Collector].
//
// After the last row, the Collector writes the summary or the plot.
//
// Uses point one way: pipeline, worker, writer, plan, source, scripts. Each uses only those after it.
//
// These words have one meaning here:
//
//   - x is the value that a script leaves on top of the stack.
//   - A result is a new column: a variable that --each assigns, or x if it assigns none.
//   - Fields are the blank-separated quantities of input that is not a table.
//   - A good row is one that did not fail. The first one gives the results their units.
//   - A series is a column or a result that is gathered for a summary or a plot.
package rows

import (
	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/output"
)

// A Host is the session in which the rows run.
type Host interface {
	// RedirectMessages sends the machine's messages to report. A nil report ends the redirection.
	RedirectMessages(report func(calc.Message))
	// SetRecordFormat changes the format in which the session writes the results of its own lines.
	SetRecordFormat(output.Format)
}

// Run runs the scripts over the rows.
func Run(c *console.Console, m *calc.Machine, host Host, o Options) error {
	drafts, err := compileDrafts(c, m, &o)
	if err != nil {
		return err
	}

	pipe := &pipeline{console: c}
	src, err := openSource(c, m, &o, drafts, pipe.dispatch)
	if err != nil {
		return err
	}
	defer src.close()
	followInputFormat(c, host, &o, src.table)
	if o.Verbose {
		src.describe(c, m)
	}
	if src.lacksColumns() {
		return src.checkEmpty()
	}

	p, err := newPlan(c, m, &o, src, drafts)
	if err != nil {
		return err
	}
	p.collector, err = summary.New(m, p.seriesLayout(), summary.Options{
		Statistics: o.Summary, GroupColumn: p.group.name, KeepStack: o.OnlyFinal, End: o.End, StackLimit: o.StackLimit,
	})
	if err != nil {
		return err
	}

	out := &writer{plan: p, console: c}
	first := &worker{plan: p, writer: out}
	first.setMachine(m)
	host.RedirectMessages(first.report)
	err = pipe.run(src, first, out)
	host.RedirectMessages(nil)

	if p.collector != nil {
		p.collector.Finish(c, m, err == nil)
	}
	if out.skippedRows > 0 {
		c.Note(src.name + ": skipped missing cells in " + countPhrase(out.skippedRows, "row"))
	}
	return err
}

// followInputFormat adapts the output to the input's detected format. t is nil for fields.
// Before detection, the options and the host assume that the input is CSV.
func followInputFormat(c *console.Console, host Host, o *Options, t *table.Table) {
	switch {
	case o.Table.Format != table.Auto:
	case t == nil && o.FollowInput:
		o.Output.Format = output.Plain
	case t == nil && !o.Summary:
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
