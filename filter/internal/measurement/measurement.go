// Package measurement runs the script of --measure on whole columns, and writes its results.
//
// Start with [New]. For each file, [Measurer.Open] compiles the script, and [Input.Bind] gives its names their
// columns. The rows go to [Input.Add] in their order, and [Input.Measure] then runs the script for each group.
// So only one file's columns are in memory at a time. End with [Measurer.Finish].
package measurement

import (
	"ec/calc"
	"ec/filter/internal/arrange"
	"ec/filter/internal/console"
	"ec/filter/internal/export"
	"ec/filter/internal/group"
	"ec/filter/internal/script"
	"ec/output"
)

// Option is the name of the option in messages.
const Option = "--measure"

// Options say what to measure, and how to write it.
type Options struct {
	Script    *script.Script
	Output    output.Options
	Arrange   arrange.Options
	HasFormat bool // the user chose the format; otherwise it follows from the results
	LogX      bool
	Strict    bool         // stop at the first group that fails
	Test      bool         // test x, and write nothing
	Exports   *export.List // if it is not nil, it gets the variables, and nothing is written
}

// A Measurer measures the files of one run.
type Measurer struct {
	options  Options
	console  *console.Console
	messages messages
	writer   *writer // nil until a file has been bound
}

// New returns a Measurer that has read nothing yet.
func New(c *console.Console, o Options) *Measurer {
	return &Measurer{options: o, console: c, messages: newMessages(c, o.Script)}
}

// Usage compiles the script before any columns are known, and returns the names that it uses.
func (r *Measurer) Usage(m *calc.Machine) (calc.Usage, error) {
	_, draft, err := r.compile(m, nil, nil)
	if err != nil {
		return calc.Usage{}, err
	}
	return draft.Usage(), nil
}

// Open compiles the script for a file whose columns and results have the given names. It does not change m.
func (r *Measurer) Open(m *calc.Machine, names []string) (_ *Input, err error) {
	in := &Input{measurer: r, allowsBare: !m.DerivesUnits()}
	in.index = group.NewIndex(in.addGroup)
	in.machine, in.script, err = r.compile(m, names, in.report)
	return in, err
}

// compile compiles a draft of the script, on a fork of m that derives units.
func (r *Measurer) compile(
	m *calc.Machine, names []string, report func(calc.Message),
) (*calc.Machine, *calc.Script, error) {
	fork, _ := m.Fork(report) // cannot fail
	fork.SetUnits(true)
	fork.SetColumns(names)
	draft, err := fork.CompileInfixOrRPN(r.options.Script.Text)
	if err != nil {
		return nil, nil, r.options.Script.Locate(err)
	}
	return fork, draft, nil
}

// Finish writes the plot or the rest of the table, and counts the messages that were left out.
func (r *Measurer) Finish() {
	if r.writer != nil {
		r.writer.finish()
	}
	r.messages.finish()
}
