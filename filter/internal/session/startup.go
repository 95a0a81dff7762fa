package session

import (
	"os"
	"path/filepath"

	"ec/filter/internal/console"
	"ec/filter/internal/text"
)

// Start runs everything that comes before the input: the start-up files and the arguments.
func (s *Session) Start() error {
	s.console.Out = s.encoder.AppendHeader(s.console.Out)
	if err := s.runStartup(); err != nil {
		return err
	}
	s.Machine.ForgetAssigned()
	if s.options.Infix {
		s.Machine.SetInfix(true)
	}
	if s.options.Output.Format.IsPlot() && !s.options.InputIsData {
		s.stream = s.newStreamPlot()
	}
	return s.runArguments()
}

// runStartup runs the start-up files and commands, which are always RPN.
func (s *Session) runStartup() error {
	if commands := os.Getenv(s.dialect.initVariable); commands != "" && !s.options.NoRC {
		s.isMuted = true
		reader := text.NewBytesReader([]byte(commands))
		err := s.runSource(s.dialect.initVariable, reader, runMode{continuesAfterError: true})
		s.isMuted = false
		if err != nil {
			return err
		}
	}
	paths := s.rcFiles()
	if err := s.runFiles(paths); err != nil {
		return err
	}
	// --units takes effect after the rc files, so that those mean the same in every run.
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

// rcFiles returns the rc files that exist in the home and the current directory. It lists no file twice.
func (s *Session) rcFiles() (paths []string) {
	if s.dialect.rcFile == "" || s.options.NoRC {
		return nil
	}
	candidates := []string{s.dialect.rcFile}
	if home, err := os.UserHomeDir(); err == nil {
		candidates = []string{filepath.Join(home, s.dialect.rcFile), s.dialect.rcFile}
	}
	var previous os.FileInfo
	for _, path := range candidates {
		info, err := os.Stat(path)
		if err != nil || previous != nil && os.SameFile(previous, info) {
			continue
		}
		previous = info
		paths = append(paths, path)
	}
	return paths
}

// runFile runs an open file, and closes it.
func (s *Session) runFile(path string, file *os.File) error {
	defer func() { _ = file.Close() }() // it was only read
	return s.runSource(path, s.console.Open(path, file, s.console.FlushAndCheck), runMode{})
}

func (s *Session) runText(name, script string) error {
	return s.runSource(name, text.NewBytesReader([]byte(script)), runMode{})
}
