package rows

import (
	"slices"
	"strconv"

	"ec/filter/internal/console"
	"ec/filter/internal/table"
)

// A file is one input of a run: a file, stdin or the sweeps.
type file struct {
	path string // empty or - for stdin

	// These are set while it is open.
	pipeline *pipeline
	source   *source
	openErr  error
}

func newFiles(paths []string) (files []*file) {
	for _, path := range paths {
		files = append(files, &file{path: path})
	}
	return files
}

func (f *file) name() string {
	if f.path == "" || f.path == "-" {
		return console.StdinName
	}
	return f.path
}

// open opens a file and detects its format, unless that has been done.
func (r *run) open(f *file) (*source, error) {
	if f.pipeline == nil {
		f.pipeline = &pipeline{console: r.console}
		detection := r.detection
		detection.Path = f.path
		detection.Machine = r.machine
		f.source, f.openErr = openSource(r.console, r.options.Sweeps, detection, f.pipeline.dispatch)
		if r.options.Trials != nil {
			f.source.name = "trials"
		}
	}
	return f.source, f.openErr
}

func (f *file) close() {
	if f.source != nil {
		f.source.close()
	}
	*f = file{path: f.path}
}

func closeAll(files []*file) {
	for _, f := range files {
		f.close()
	}
}

// mergeHeadings returns a table that has the column of the files' names, and then every heading of the files.
func (r *run) mergeHeadings(files []*file) *table.Table {
	merged := &table.Table{}
	known := map[headingKey]bool{}
	for _, f := range files {
		src, err := r.open(f)
		if err != nil || src.table == nil { // an error is reported in the file's turn
			continue
		}
		merged.HasHeader = merged.HasHeader || src.table.HasHeader
		for i, key := range headingKeys(src.table) {
			if !known[key] {
				known[key] = true
				h := src.table.Headings[i]
				h.Text = key.text
				merged.Headings = append(merged.Headings, h)
			}
		}
		if src.canReopen() { // thousands of files need not be open together
			f.close()
		}
	}
	name := fileColumn
	for n := 2; known[headingKey{text: name}]; n++ {
		name = fileColumn + strconv.Itoa(n)
	}
	merged.Headings = slices.Insert(merged.Headings, 0, table.ParseHeading(name))
	return merged
}
