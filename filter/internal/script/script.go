// Package script reads the scripts of --each, --where, --measure and --end, which may be files. Start at [Load].
package script

import (
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/text"
)

// A Script is the value of an option, or the file that it names.
type Script struct {
	Name     string // in messages: the option, or the file's path
	Argument string // as it was typed
	Text     string // in UTF-8
	IsFile   bool

	parts []part // see Join
}

// Inline returns the script that an option's argument spells.
func Inline(option, argument string) *Script {
	return &Script{Name: option, Argument: argument, Text: string(text.AppendUTF8(nil, []byte(argument)))}
}

// IsFileName reports whether an argument can only be meant as a script file. A comment may end in such a name too.
func IsFileName(argument string) bool {
	return hasExtension(argument) && !strings.Contains(argument, "#")
}

func hasExtension(argument string) bool { return strings.HasSuffix(strings.ToLower(argument), ".ec") }

// Load returns the script of an option. An argument that ends in .ec names a file.
func Load(option, argument string) (*Script, error) {
	if !hasExtension(argument) {
		return Inline(option, argument), nil
	}
	s, err := ReadFile(argument)
	switch {
	case err == nil:
		return s, nil
	case !IsFileName(argument):
		return Inline(option, argument), nil
	}
	return nil, errors.New(option + ": " + console.ReadError("the script "+argument, err).Error())
}

var errTooLong = errors.New("it passes the limit of 16 MiB")

// ReadFile returns the script in a file, with LF after each line.
func ReadFile(path string) (*Script, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }() // it was only read
	return Read(path, file)
}

// Read is ReadFile for a file that is open.
func Read(path string, file io.Reader) (*Script, error) {
	var source []byte
	for lines := text.NewReader(file); len(source) <= text.MaxLine; {
		line, err := lines.Line()
		if errors.Is(err, io.EOF) {
			return &Script{Name: path, Argument: path, Text: string(source), IsFile: true}, nil
		}
		if err != nil {
			return nil, err
		}
		source = append(append(source, line...), '\n')
	}
	return nil, errTooLong
}

// Locate puts the script's name before the position in one of its errors.
func (s *Script) Locate(err error) error {
	if located, ok := errors.AsType[*calc.Error](err); ok {
		return errors.New(s.Place(located.Position) + located.Cause.Error())
	}
	return errors.New(s.Name + ":" + err.Error())
}

// Place returns the start of a message about a position in the script.
func (s *Script) Place(at calc.Position) string {
	origin, line := s.origin(at.Line)
	return console.PositionPrefix(origin.Name, line, at.Column)
}

// CodeLines returns the script's lines, each cut at any #.
func (s *Script) CodeLines() []string {
	lines := strings.Split(s.Text, "\n")
	for i := range lines {
		lines[i], _, _ = strings.Cut(lines[i], "#")
	}
	return lines
}

// find returns the number of each line that has a name, once for each use. suffix is a pattern for what follows it.
func (s *Script) find(name, suffix string) (numbers []int) {
	use := regexp.MustCompile(`(?:^|[^\pL_])` + regexp.QuoteMeta(name) + suffix)
	for i, line := range s.CodeLines() {
		for range use.FindAllStringIndex(line, -1) {
			numbers = append(numbers, i+1)
		}
	}
	return numbers
}

const nameEnd = `(?:$|[^\pL\pN_])`

// PlaceOf returns the start of a message about a name. In a file, it has the first line with that name.
func (s *Script) PlaceOf(name string) string {
	if lines := s.find(name, nameEnd); s.IsFile && lines != nil {
		origin, line := s.origin(lines[0])
		return console.LinePrefix(origin.Name, line)
	}
	return s.Name + ": "
}

// UsesDefault reports whether the script gives a name a default with ?=, and has the name on a later line too.
func (s *Script) UsesDefault(name string) bool {
	defaults := s.find(name, `\s*\?=`)
	isLater := func(line int) bool { return line > defaults[0] }
	return defaults != nil && slices.ContainsFunc(s.find(name, nameEnd), isLater)
}

// WarnOfOverwrites warns if a file overwrites one of the inputs without reading it. usage is that of the script.
func (s *Script) WarnOfOverwrites(c *console.Console, usage calc.Usage, inputs []string) {
	for _, name := range inputs {
		if s.IsFile && usage.Overwrites(name) {
			c.Warn(s.PlaceOf(name), "", calc.OverwriteWarning(name))
		}
	}
}
