package script

import (
	"os"
	"slices"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
)

// ArgumentName returns the name that messages give to the argument at an index.
func ArgumentName(index int) string { return "arg" + strconv.Itoa(index+1) }

// IsInline reports whether an argument is the text of a script, and does not name a file.
func IsInline(argument string) bool {
	info, err := os.Stat(argument)
	if err != nil {
		return !IsFileName(argument)
	}
	return info.IsDir()
}

// LoadArguments returns the script of each argument: the file that it names, or else its own text.
func LoadArguments(arguments []string) (scripts []*Script, _ error) {
	for i, argument := range arguments {
		if IsInline(argument) {
			scripts = append(scripts, Inline(ArgumentName(i), argument))
			continue
		}
		file, err := ReadFile(argument)
		if err != nil {
			return nil, console.ReadError(argument, err)
		}
		scripts = append(scripts, file)
	}
	return scripts, nil
}

// A part is one of the scripts that were joined into another.
type part struct {
	*Script
	firstLine int // in the joined text
}

// Join returns a script that runs the given ones in turn. Its messages name the places in them.
func Join(scripts []*Script) *Script {
	joined := &Script{Name: "the scripts", IsFile: true}
	line := 1
	for _, s := range scripts {
		text := strings.TrimSuffix(s.Text, "\n") + "\n"
		joined.parts = append(joined.parts, part{s, line})
		joined.Text += text
		line += strings.Count(text, "\n")
	}
	return joined
}

// origin returns the script that a line of s came from, and the line's number there.
func (s *Script) origin(line int) (*Script, int) {
	for _, p := range slices.Backward(s.parts) {
		if line >= p.firstLine {
			return p.Script, line - p.firstLine + 1
		}
	}
	return s, line
}

// WarnOfOverwrittenArguments warns of each file that overwrites a variable which an earlier argument has set,
// and nothing has read.
func WarnOfOverwrittenArguments(c *console.Console, m *calc.Machine, scripts []*Script) {
	var inputs []string
	for _, s := range scripts {
		fork, _ := m.Fork(nil) // cannot fail
		code, err := fork.Compile(s.Text)
		if err != nil {
			return // it is reported when the scripts run
		}
		usage := code.Usage()
		s.WarnOfOverwrites(c, usage, inputs)
		inputs = slices.DeleteFunc(inputs, func(name string) bool {
			return usage.HasRead(name) || slices.Contains(usage.Assigns, name)
		})
		if !s.IsFile {
			inputs = append(inputs, usage.Assigns...)
		}
	}
}
