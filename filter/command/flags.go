package command

import (
	"strings"

	"github.com/urfave/cli/v2"

	"ec/calc"
	"ec/filter"
	"ec/output"
)

// A request is what a command line asks for.
type request struct {
	filter.Options
	help, version bool
}

// The headings of the help.
const (
	scripts  = "Scripts"
	language = "The language"
	rows     = "Rows of data"
	trials   = "Tolerances"
	reading  = "Reading a table"
	writing  = "Output"
	messages = "Messages"
)

var (
	dialects = []calc.Dialect{calc.EC, calc.RCA}
	formats  = []output.Format{
		output.Plain, output.CSV, output.JSON, output.Plot, output.Markdown, output.SVG,
		output.Report,
	}
	exports = []output.ExportFormat{
		output.ExportShell, output.ExportMake, output.ExportC, output.ExportSPICE, output.ExportJSON,
	}
	sources = []filter.Source{
		filter.Fields, filter.CSV, filter.TSV, filter.JSON, filter.Auto, filter.Aligned, filter.Touchstone,
		filter.Markdown, filter.Raw, filter.Workbook,
	}
	dateOrders = []dateOrder{"dmy", "mdy", "ymd"}
)

type dateOrder string

func (d dateOrder) String() string { return string(d) }

// flags returns the table of options, in the order of the help. Each stores its value in r.
// In a usage, the word in backquotes is the placeholder for the value.
func (r *request) flags() []cli.Flag {
	return []cli.Flag{
		&cli.BoolFlag{
			Category: scripts, Name: "interactive", Aliases: []string{"i"}, Destination: &r.Interactive,
			Usage: "open the prompt, after any scripts",
		},
		&cli.BoolFlag{
			Category: scripts, Name: "stdin", Destination: &r.Stdin,
			Usage: "read commands from stdin, after any scripts",
		},
		&cli.BoolFlag{
			Category: scripts, Name: "last", Aliases: []string{"l"}, Destination: &r.Last,
			Usage: "read stdin, and print only the final result",
		},
		&cli.StringFlag{
			Category: scripts, Name: "end", Action: storeScript(&r.End),
			Usage: "read stdin, run `SCRIPT`, and print the final result",
		},
		&cli.BoolFlag{
			Category: scripts, Name: "strict", Destination: &r.Strict,
			Usage: "stop at the first bad line or failed check",
		},
		&cli.BoolFlag{
			Category: scripts, Name: "test", Destination: &r.Test,
			Usage: "print nothing; exit 0 if true, 1 if false, 2 on error",
		},
		&cli.StringFlag{
			Category: scripts, Name: "startup", Aliases: []string{"s"}, Destination: &r.Startup,
			Usage: "run `FILE` first, then clear the stack",
		},
		&cli.BoolFlag{
			Category: scripts, Name: "no-rc", Destination: &r.NoRC,
			Usage: "skip ~/.ecrc and ./.ecrc",
		},

		&cli.BoolFlag{
			Category: language, Name: "units", Aliases: []string{"u"}, Destination: &r.Units,
			Usage: "derive units, and refuse units that do not fit",
		},
		&cli.BoolFlag{
			Category: language, Name: "infix", Destination: &r.Infix,
			Usage: "read every line as infix; RPN follows a colon",
		},
		oneOf(dialects, func(d calc.Dialect) { r.Calc.Dialect = d }, &cli.StringFlag{
			Category: language, Name: "dialect",
			Usage: "speak the language `NAME`",
		}),
		wholeNumber(1, func(n int) { r.Calc.Precision = n }, &cli.StringFlag{
			Category: language, Name: "precision",
			Usage: "compute real numbers to `DIGITS` digits",
		}),
		wholeNumber(1, func(n int) { r.Calc.StackLimit = n }, &cli.StringFlag{
			Category: language, Name: "stack-limit",
			Usage: "keep the newest `N` values (default: 1000000)",
		}),
		&cli.StringFlag{
			Category: language, Name: "memory-limit", Action: storeSize(&r.Calc.MemoryLimit),
			Usage: "let lists or --sort take `SIZE`, as 500MB (default: 4GiB)",
		},

		&cli.StringFlag{
			Category: rows, Name: "each", Aliases: []string{"e"}, Action: storeScript(&r.Each),
			Usage: "run `SCRIPT` on each row",
		},
		&cli.StringFlag{
			Category: rows, Name: "where", Action: storeScript(&r.Where),
			Usage: "keep the rows for which `SCRIPT` is not 0",
		},
		&cli.StringFlag{
			Category: rows, Name: "measure", Aliases: []string{"m"}, Action: storeScript(&r.Measure),
			Usage: "run `SCRIPT` once, with each column as a waveform",
		},
		names(&r.Data, &r.MoreData, &cli.StringSliceFlag{
			Category: rows, Name: "data", Aliases: []string{"d"},
			Usage: "read rows from `FILE`, in any format; may be repeated",
		}),
		&cli.StringSliceFlag{
			Category: rows, Name: "sweep", KeepSpace: true,
			Usage: "make rows from `SPEC`, as f=1:1M:10/dec or v=0:5:0.5",
		},
		&cli.BoolFlag{
			Category: rows, Name: "summary", Destination: &r.Summary,
			Usage: "write statistics in place of the rows",
		},
		names(&r.Group, &r.MoreGroups, &cli.StringSliceFlag{
			Category: rows, Name: "group",
			Usage: "measure, summarise or plot each value of `COLUMN` apart",
		}),
		&cli.BoolFlag{
			Category: rows, Name: "skip-missing", Destination: &r.SkipMissing,
			Usage: "do not fail on an empty, NaN or overload cell",
		},
		wholeNumber(1, func(n int) { r.Jobs = n }, &cli.StringFlag{
			Category: rows, Name: "jobs",
			Usage: "use `N` cores for independent rows (default: all)",
		}),

		&cli.BoolFlag{
			Category: trials, Name: "corners", Destination: &r.Corners,
			Usage: "run the scripts at every combination of limits",
		},
		&cli.StringFlag{
			Category: trials, Name: "trials", Action: storeCount(&r.Trials),
			Usage: "run the scripts `N` times, as 100k, with random values",
		},
		&cli.BoolFlag{
			Category: trials, Name: "gaussian", Destination: &r.Gaussian,
			Usage: "draw normal values, with the limits at three sigmas",
		},
		wholeNumber(0, func(n int) { r.Seed = new(uint64(n)) }, &cli.StringFlag{
			Category: trials, Name: "seed",
			Usage: "draw the values that `N` stands for (default: 1)",
		}),

		oneOf(sources, func(s filter.Source) { r.From = &s }, &cli.StringFlag{
			Category: reading, Name: "from",
			Usage: "read the format `NAME`",
		}),
		notEmpty(&cli.StringFlag{
			Category: reading, Name: "table", Destination: &r.Table,
			Usage: "read the sheet, plot or table with this `NAME` or number",
		}),
		oneOf(dateOrders, func(order dateOrder) { r.DateOrder = order.String() }, &cli.StringFlag{
			Category: reading, Name: "date-order",
			Usage: "read 01/02/03 in this `ORDER`",
		}),
		&cli.StringFlag{
			Category: reading, Name: "delimiter", Action: storeDelimiter(&r.Delimiter),
			Usage: "split cells at `CHAR`, which may be the word tab",
		},
		&cli.BoolFlag{
			Category: reading, Name: "decimal-comma", Destination: &r.DecimalComma,
			Usage: "read 1,234 as a little over one",
		},
		&cli.BoolFlag{
			Category: reading, Name: "decimal-point", Destination: &r.DecimalPoint,
			Usage: "read 1.234 as a little over one",
		},
		wholeNumber(2, func(n int) { r.Base = n }, &cli.StringFlag{
			Category: reading, Name: "base",
			Usage: "read bare fields and cells in base `N`, such as 16",
		}),
		wholeNumber(0, func(n int) { r.Skip = &n }, &cli.StringFlag{
			Category: reading, Name: "skip",
			Usage: "skip `N` lines above the table",
		}),
		&cli.BoolFlag{
			Category: reading, Name: "no-header", Destination: &r.NoHeader,
			Usage: "read the first row as data",
		},

		oneOf(formats, func(f output.Format) { r.Output.Format = f }, &cli.StringFlag{
			Category: writing, Name: "format", Aliases: []string{"f"},
			Usage: "write as `NAME`",
		}),
		nameList(func(values []string) { r.Columns = values }, &cli.StringSliceFlag{
			Category: writing, Name: "columns",
			Usage: "write only the columns in `LIST`, such as Ref,Qty",
		}),
		nameList(func(values []string) { r.Sort = strings.Join(values, ",") }, &cli.StringSliceFlag{
			Category: writing, Name: "sort",
			Usage: "order the rows by `COLUMN`; may be repeated",
		}),
		&cli.BoolFlag{
			Category: writing, Name: "reverse", Destination: &r.Reverse,
			Usage: "sort from the largest, or write the last row first",
		},
		oneOf(exports, func(f output.ExportFormat) { r.Export = f }, &cli.StringFlag{
			Category: writing, Name: "export",
			Usage: "write the variables as `NAME`",
		}),
		&cli.BoolFlag{
			Category: writing, Name: "raw", Aliases: []string{"r"}, Destination: &r.Output.Raw,
			Usage: "write a result as a bare number at full precision",
		},
		&cli.BoolFlag{
			Category: writing, Name: "verbatim", Destination: &r.Output.Verbatim,
			Usage: "put no ' before CSV cells that look like formulas",
		},
		notEmpty(&cli.StringFlag{
			Category: writing, Name: "x", Destination: &r.X,
			Usage: "make `COLUMN` the axis of a plot or of --measure",
		}),
		&cli.BoolFlag{
			Category: writing, Name: "log-x", Destination: &r.LogX,
			Usage: "make a plot's x axis logarithmic",
		},

		&cli.BoolFlag{
			Category: messages, Name: "nocolor", Aliases: []string{"c"}, Destination: &r.NoColour,
			Usage: "use no colour",
		},
		&cli.BoolFlag{
			Category: messages, Name: "quiet", Destination: &r.Quiet,
			Usage: "give no warnings",
		},
		&cli.BoolFlag{
			Category: messages, Name: "fatal-warnings", Destination: &r.FatalWarnings,
			Usage: "make the exit status 1 after a warning",
		},
		&cli.BoolFlag{
			Category: messages, Name: "verbose", Aliases: []string{"v"}, Destination: &r.Calc.Trace,
			Usage: "show what was detected, and each step, on stderr",
		},
		&cli.BoolFlag{
			Category: messages, Name: "version", Aliases: []string{"V"}, Destination: &r.version,
			Usage: "print the version",
		},
		&cli.BoolFlag{
			Category: messages, Name: "help", Aliases: []string{"h"}, Destination: &r.help,
			Usage: "print this help",
		},
	}
}
