package filter

import (
	"io"
	"os"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/session"
	"ec/filter/internal/table"
	"ec/filter/internal/table/open"
	"ec/filter/internal/text"
	"ec/output"
)

// Options say what a run reads, does and writes. Each field stands for the option of ec with the same name.
type Options struct {
	Arguments []string // scripts and the names of script files
	Startup   string
	NoRC      bool
	Infix     bool
	Units     bool
	Strict    bool
	Quiet     bool
	NoColour  bool

	Test, FatalWarnings bool
	Export              output.ExportFormat // 0 if not given

	Interactive, Stdin, Last bool
	Each, Where, End         *string // nil if not given
	Measure                  *string // nil if not given
	// EachAfterEquals says that Each was written as -e=…, where the = may also start an assignment.
	EachAfterEquals bool

	Data     string   // a file of rows, in place of stdin; - means stdin
	MoreData []string // the files that follow Data, if there are several
	// DataPlaces has, for each of those files, how many Arguments were typed before it. It orders them among the
	// Arguments that are files of rows. If it is nil, they come first.
	DataPlaces                 []int
	From                       *Source // nil means Auto if there is Data, and otherwise Fields
	Sweeps                     []string
	Trials                     int // 0 if not given
	Corners, Gaussian          bool
	Seed                       *uint64 // nil means 1
	Summary, SkipMissing, LogX bool
	Group, X                   string   // the names of columns
	MoreGroups                 []string // the columns that follow Group, if there are several
	Delimiter                  byte     // 0 means to detect it
	DecimalComma, DecimalPoint bool
	Skip                       *int // nil means to detect the lines above a table
	NoHeader                   bool
	Base                       int      // 0 means decimal
	Table                      string   // the name or the number of a sheet, a plot or a table in the file
	DateOrder                  string   // "dmy", "mdy" or "ymd"; empty means to detect it
	Columns                    []string // the columns to write, alone or with commas between; nil means all
	Sort                       string   // the columns that order the rows, with commas between
	Reverse                    bool
	Jobs                       int // 0 means one for each core

	Calc   calc.Options // Run sets Quoter and Report
	Output output.Options
	// FollowInput writes a table in the format that it was read in, whatever Output says.
	// With Measure, the format then follows from the results.
	FollowInput bool

	// These replace stdin, stdout and stderr, where they are not nil.
	// If any is set, Run leaves signals and the terminal to its caller.
	Input             io.Reader
	Results, Messages io.Writer

	// These say which of the three streams are terminals.
	StdinTerminal, StdoutTerminal, StderrTerminal bool
}

// files returns the names of all the files of rows.
func (o *Options) files() []string { return joinNames(o.Data, o.MoreData) }

// groups returns the names of all the columns that group the rows.
func (o *Options) groups() []string { return joinNames(o.Group, o.MoreGroups) }

func joinNames(first string, more []string) []string {
	if first == "" {
		return slices.Clone(more)
	}
	return append([]string{first}, more...)
}

func (o *Options) hasFiles() bool { return len(o.files()) > 0 }

func (o *Options) hasGroups() bool { return len(o.groups()) > 0 }

func (o *Options) source() Source {
	switch {
	case o.From != nil:
		return *o.From
	case o.hasFiles():
		return Auto
	}
	return Fields
}

// writesDocument reports whether the output is a Markdown table or an SVG figure. Both are written at the end.
func (o *Options) writesDocument() bool {
	return o.Output.Format == output.Markdown || o.Output.Format == output.SVG
}

// arrangesRows reports whether the options ask to choose, format, group or plot rows, which needs no script.
func (o *Options) arrangesRows() bool {
	return o.writesDocument() || o.hasGroups() || o.X != "" || o.LogX || o.tableOption() != ""
}

// tableOption returns the first option that was given of those that choose or order a table's parts, or "".
func (o *Options) tableOption() string {
	switch {
	case len(o.Columns) > 0:
		return "--columns"
	case o.Sort != "":
		return "--sort"
	case o.Reverse:
		return "--reverse"
	case o.Table != "":
		return "--table"
	case o.DateOrder != "":
		return "--date-order"
	}
	return ""
}

// computesOnRows reports whether the options ask to compute, filter, summarise or measure rows.
func (o *Options) computesOnRows() bool {
	return o.Each != nil || o.Where != nil || o.Summary || o.Measure != nil
}

// readsRows reports whether the input is data, not commands.
func (o *Options) readsRows() bool {
	return o.computesOnRows() || o.generatesRows() || o.hasFiles() || o.From != nil && o.arrangesRows()
}

// readsTable reports whether the rows have named columns.
func (o *Options) readsTable() bool { return o.source() != Fields || o.generatesRows() }

// showsOnlyFinal reports whether one result is shown at the end, in place of one for each line.
func (o *Options) showsOnlyFinal() bool { return o.Last || o.End != nil }

// hidesResults reports whether --test or --export takes the place of the results.
func (o *Options) hidesResults() bool { return o.Test || o.Export != 0 }

// testsLastRow reports whether --test is about the x of the last row.
func (o *Options) testsLastRow() bool {
	return o.Test && o.Each != nil && !o.runsTrials() && o.Where == nil && o.Measure == nil
}

// readsCommands reports whether stdin is read as commands.
func (o *Options) readsCommands() bool {
	if o.readsRows() {
		return false
	}
	isRequested := o.Stdin || o.Interactive || o.showsOnlyFinal()
	return isRequested || len(o.Arguments) == 0 || session.ReadsStdinAfterArguments(o.Calc.Dialect)
}

func (o *Options) showsPrompt() bool {
	if o.Interactive {
		return true
	}
	answersAtEnd := o.showsOnlyFinal() || o.hidesResults() || o.Output.Format == output.Plot || o.writesDocument()
	return o.readsCommands() && o.StdinTerminal && !o.Stdin && !answersAtEnd
}

// moveDataArguments moves each argument such as run.csv from Arguments to the files of rows, if the options have a
// use for rows.
func (o *Options) moveDataArguments() {
	plotsFile := o.Output.Format == output.Plot && !o.readsCommands()
	if !o.computesOnRows() && !o.arrangesRows() && !o.hasFiles() && !plotsFile {
		return
	}
	var scripts, files []string
	given, places := o.files(), o.DataPlaces
	for i, argument := range o.Arguments {
		for len(given) > 0 && (len(places) == 0 || places[0] <= i) {
			files = append(files, given[0])
			given, places = given[1:], places[min(1, len(places)):]
		}
		if isDataFileName(argument) {
			files = append(files, argument)
		} else {
			scripts = append(scripts, argument)
		}
	}
	files = append(files, given...)
	o.Arguments = scripts
	o.Data, o.MoreData = "", files
}

// isDataFileName reports whether an argument has the extension of a table.
// A script's comment may end in such a name too, so an argument with a # must also be a file.
func isDataFileName(argument string) bool {
	if open.FormatOfName(argument) == table.Auto {
		return false
	}
	_, err := os.Stat(argument)
	return err == nil || !strings.Contains(argument, "#")
}

// mayHoldData reports whether a file has an extension that instruments and simulators use.
func mayHoldData(path string) bool {
	extensions := []string{".dat", ".data", ".txt", ".log", ".lvm", ".prn", ".md"}
	return open.FormatOfName(path) != table.Auto || slices.Contains(extensions, text.Extension(path))
}

// chooseOutputFormat sets the output format, if it follows that of the input.
func (o *Options) chooseOutputFormat() {
	if o.Measure != nil {
		if o.FollowInput {
			o.Output.Format = output.Plain
		}
		return
	}
	hasScript := o.Each != nil || o.runsTrials()
	// With no script a row has no result, so the plain format would have nothing to write.
	if o.Output.Format == output.Plain && !hasScript && !o.Summary && (o.Sweeps == nil || o.Where != nil) {
		o.FollowInput = true
	}
	if !o.FollowInput {
		return
	}
	switch {
	case o.source() == Markdown:
		o.Output.Format = output.Markdown
	case o.source() == JSON:
		o.Output.Format = output.JSON
	case o.readsTable():
		o.Output.Format = output.CSV
	}
}
