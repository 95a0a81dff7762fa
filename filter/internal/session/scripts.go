package session

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/text"
)

// Start runs all that comes before the input: the start-up files and the arguments.
func (s *Session) Start() error {
	s.console.Out = s.encoder.AppendHeader(s.console.Out)
	if err := s.startUp(); err != nil {
		return err
	}
	if s.options.Infix {
		s.Machine.SetInfix(true)
	}
	if s.options.Output.Format.IsPlot() && !s.options.InputIsData {
		s.plot = summary.NewPlot(s.options.Output.Format, "")
		s.plot.SetAxis("line", false)
		s.curve = s.plot.NewCurve("result", "")
	}
	return s.runArguments()
}

// startUp runs the start-up files and commands, which are always RPN.
func (s *Session) startUp() error {
	if commands := os.Getenv(s.manner.initial); commands != "" && !s.options.NoRC {
		s.muted = true
		err := s.runSource(s.manner.initial, text.NewBytesReader([]byte(commands)), treatment{forgive: true})
		s.muted = false
		if err != nil {
			return err
		}
	}
	paths := s.rcFiles()
	if err := s.runFiles(paths); err != nil {
		return err
	}
	// --units comes after the files that every run reads, so that they mean the same in each.
	if s.options.Units {
		s.Machine.SetUnits(true)
	}
	if s.options.Startup != "" {
		if err := s.runFiles([]string{s.options.Startup}); err != nil {
			return err
		}
	}
	if paths != nil || s.options.Startup != "" {
		s.Machine.Clear()
	}
	return nil
}

func (s *Session) runFiles(paths []string) error {
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			return console.ReadError(path, err)
		}
		if err := s.runFile(path, file); err != nil {
			return err
		}
	}
	return nil
}

// rcFiles returns those that exist in the home and the current folder, once if they are one.
func (s *Session) rcFiles() (paths []string) {
	if s.manner.rcFile == "" || s.options.NoRC {
		return nil
	}
	candidates := []string{s.manner.rcFile}
	if home, err := os.UserHomeDir(); err == nil {
		candidates = []string{filepath.Join(home, s.manner.rcFile), s.manner.rcFile}
	}
	var first os.FileInfo
	for _, path := range candidates {
		if info, err := os.Stat(path); err == nil && (first == nil || !os.SameFile(first, info)) {
			first, paths = info, append(paths, path)
		}
	}
	return paths
}

func (s *Session) runFile(path string, file *os.File) error {
	defer func() { _ = file.Close() }() // it was only read
	return s.runSource(path, s.console.Open(path, file, s.console.FlushAndCheck), treatment{})
}

func (s *Session) runText(name, script string) error {
	return s.runSource(name, text.NewBytesReader([]byte(script)), treatment{})
}

func (s *Session) runArguments() error {
	if s.manner.oneStream {
		line := text.NewBytesReader([]byte(strings.Join(s.options.Arguments, " ")))
		return s.runSource("arguments", line, treatment{shows: !s.options.OnlyFinal, forgive: true})
	}
	for i := 0; i < len(s.options.Arguments); {
		s.spanned = s.spannedAfter(i)
		end := i + 1 + len(s.spanned)
		err := s.runArgument(argumentName(i), strings.Join(s.options.Arguments[i:end], "\n"))
		s.spanned = nil
		if err != nil {
			return err
		}
		i = end
	}
	return nil
}

// FailedInFile reports whether what stopped Start was in a file among the arguments.
func (s *Session) FailedInFile() bool { return slices.Contains(s.options.Arguments, s.source) }

func argumentName(index int) string { return "arg" + strconv.Itoa(index+1) }

// A spannedArgument is one of those that a definition runs over, and the line of their joined text at which it starts.
type spannedArgument struct{ index, line int }

// spannedAfter returns the arguments that it takes to close the parentheses of the one at first, if any do.
func (s *Session) spannedAfter(first int) []spannedArgument {
	arguments, depth, line := s.options.Arguments, 0, 1
	var spanned []spannedArgument
	for i := first; i < len(arguments); i++ {
		closes, opens, _ := s.Machine.Nesting([]byte(arguments[i]))
		depth = max(depth-closes, 0) + opens
		spanned = append(spanned, spannedArgument{i, line})
		line += strings.Count(arguments[i], "\n") + 1
		if depth == 0 {
			return spanned[1:]
		}
	}
	return nil
}

// runArgument runs the file that argument names, if that is readable and no directory, and else argument itself.
func (s *Session) runArgument(name, argument string) error {
	info, err := os.Stat(argument)
	if err != nil || info.IsDir() {
		return s.runText(name, argument)
	}
	file, openErr := os.Open(argument)
	if openErr == nil {
		return s.runFile(argument, file)
	}
	if err = s.runText(name, argument); errors.Is(err, console.ErrStopped) {
		return fmt.Errorf("cannot read the file %s, so its name was run as a script: %s", argument, console.FileErrorCause(openErr))
	}
	return err
}
