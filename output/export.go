package output

import (
	"errors"
	"fmt"
	"strconv"

	"ec/calc"
	"ec/internal/glyph"
)

// An ExportFormat is a language in which [AppendExport] writes variables. The zero value means none.
type ExportFormat uint8

// The formats of an export.
const (
	ExportShell ExportFormat = iota + 1 // n=103
	ExportMake                          // n := 103
	ExportC                             // #define n 103
	ExportSPICE                         // .param n=103
	ExportJSON                          // {"n":{"value":103,"units":""}}
)

// A language says what one format of export can hold, and how it is written.
type language struct {
	option, title string // its name for --export, and in a message

	anyName     bool   // a name need not be an identifier
	ignoresCase bool   // of names
	reserved    string // names, between spaces; one that ends in * is a prefix

	hasLists, hasComplex bool
	needsElement         bool                   // a list cannot be empty
	checkNumber          func(calc.Value) error // nil if any finite number will do
	// checkText tests text or a timestamp, which may be an element of a list. It is nil if the language has no text.
	checkText func(text string, isElement bool) error

	appendDefinition      func(dst []byte, d Definition) []byte
	start, separator, end string
}

var languages = [...]language{
	ExportShell: {
		option: "sh", title: "sh", reserved: shellNames,
		hasLists: true, checkText: checkWords("\t\n"), appendDefinition: appendShell,
	},
	ExportMake: {
		option: "make", title: "make", reserved: makeNames,
		hasLists: true, checkText: checkWords("\t"), appendDefinition: appendMake,
	},
	ExportC: {
		option: "c", title: "C", reserved: cNames,
		hasLists: true, needsElement: true, checkNumber: checkCNumber, checkText: checkCText,
		appendDefinition: appendMacro,
	},
	ExportSPICE: {
		option: "spice", title: "SPICE", reserved: spiceNames, ignoresCase: true,
		checkNumber: checkSPICENumber, appendDefinition: appendParam,
	},
	ExportJSON: {
		option: "json", title: "JSON", anyName: true, hasLists: true, hasComplex: true,
		checkText:        checkJSONText,
		appendDefinition: appendExportMember, start: "{", separator: ",", end: "}\n",
	},
}

// ParseExportFormat returns the format that the option --export selects by name.
func ParseExportFormat(name string) (ExportFormat, bool) {
	for f := ExportShell; f.isValid(); f++ {
		if languages[f].option == name {
			return f, true
		}
	}
	return 0, false
}

func (f ExportFormat) isValid() bool { return f > 0 && int(f) < len(languages) }

// String returns the name by which the option --export selects f.
func (f ExportFormat) String() string {
	if !f.isValid() {
		return "ExportFormat(" + strconv.Itoa(int(f)) + ")"
	}
	return languages[f].option
}

// A Definition is a variable to export.
type Definition struct {
	Name  string
	Value calc.Value
}

// AppendExport appends the definitions, in their order, as source text for another program.
// If the language cannot hold a name or a value, it returns dst as it was, and an error that says what to type.
//
// A number is written as by [calc.Value.AppendRaw], unless it is a [calc.Value.Integer]. A tolerance is
// a member in JSON, and elsewhere a comment. It is the worst case, unless [calc.Machine.Combine] made the value.
// Text and timestamps are strings, quoted so that the language runs no part of them.
func AppendExport(dst []byte, format ExportFormat, definitions []Definition) ([]byte, error) {
	if !format.isValid() {
		return dst, fmt.Errorf("unknown format of export: %v", format)
	}
	l := &languages[format]
	names := map[string]string{}
	before := len(dst)
	dst = append(dst, l.start...)
	for i, d := range definitions {
		err := l.claimName(d.Name, names)
		if err == nil {
			err = l.checkValue(d)
		}
		if err != nil {
			return dst[:before], fmt.Errorf("%s cannot hold '%s': %w", l.title, glyph.Escape(d.Name), err)
		}
		if i > 0 {
			dst = append(dst, l.separator...)
		}
		dst = l.appendDefinition(dst, d)
	}
	return append(dst, l.end...), nil
}

// checkValue returns an error if the language cannot hold d's value. It alone knows which kinds each language has.
func (l *language) checkValue(d Definition) error {
	v, name := d.Value, glyph.Escape(d.Name)
	switch {
	case !v.IsQuantity() && l.checkText == nil:
		return fmt.Errorf("it is no number: name it _%s to leave it out", name)
	case v.IsList() && !l.hasLists:
		return fmt.Errorf("it is a list: name it _%s to leave it out, and assign an element, such as _%[1]s[1]", name)
	case v.Len() == 0 && l.needsElement:
		return fmt.Errorf("it is an empty list: give it an element, or name it _%s to leave it out", name)
	case !l.hasComplex && anyElement(v, calc.Value.IsComplex):
		return fmt.Errorf("it is complex: name it _%s to leave it out, and assign re(_%[1]s) and im(_%[1]s)", name)
	}
	for i := range v.Len() {
		var err error
		switch {
		case !v.IsQuantity():
			err = l.checkText(stringOf(v.At(i)), v.IsList())
		case !v.At(i).IsFinite():
			err = errors.New("it is not a finite number")
		case l.checkNumber != nil:
			err = l.checkNumber(v.At(i))
		}
		if err != nil && v.IsList() {
			return fmt.Errorf("element %d: %w", i+1, err)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// appendNumber appends a real number without the rounding error that would keep it from being an integer.
func appendNumber(dst []byte, v calc.Value) []byte {
	if n, ok := v.Integer(); ok {
		return n.Append(dst, 10)
	}
	return v.AppendRaw(dst)
}

// toleranceText describes the tolerance of v for a comment, or is empty if v has none. For a list it gives the widest.
func toleranceText(v calc.Value) string {
	if !anyElement(v, calc.Value.HasTolerance) {
		return ""
	}
	widest := v.At(0).Tolerance()
	for i := 1; i < v.Len(); i++ {
		if tolerance := v.At(i).Tolerance(); tolerance.Float64() > widest.Float64() {
			widest = tolerance
		}
	}
	text := string(appendNumber([]byte("+/-"), widest))
	if v.IsList() {
		return "up to " + text
	}
	return text
}
