package output

import (
	"slices"

	"ec/calc"
)

// An ExportFormat is a language in which [AppendExport] writes variables. The zero value means none.
type ExportFormat uint8

// The formats of an export.
const (
	ExportShell ExportFormat = iota + 1
	ExportMake
	ExportC
	ExportSPICE
	ExportJSON
)

var exportNames = [...]string{
	ExportShell: "sh", ExportMake: "make", ExportC: "c", ExportSPICE: "spice", ExportJSON: "json",
}

// ParseExportFormat returns the format that the option --export selects by name.
func ParseExportFormat(name string) (ExportFormat, bool) {
	i := slices.Index(exportNames[:], name)
	return ExportFormat(max(i, 0)), i > 0
}

// String returns the name by which the option --export selects f.
func (f ExportFormat) String() string { return exportNames[f] }

// A Definition is a variable to export.
type Definition struct {
	Name  string
	Value calc.Value
}

// AppendExport appends the definitions, in their order, as source text for another program.
func AppendExport(dst []byte, format ExportFormat, definitions []Definition) ([]byte, error) {
	for _, d := range definitions {
		dst = append(d.Value.AppendRaw(append(dst, d.Name+"="...)), '\n')
	}
	return dst, nil
}
