package session

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"unicode"

	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/filter/internal/text"
)

func (s *Session) runArguments() error {
	if s.dialect.argumentsAreInput {
		line := text.NewBytesReader([]byte(strings.Join(s.options.Arguments, " ")))
		return s.runSource("arguments", line, s.inputMode())
	}
	for i := 0; i < len(s.options.Arguments); {
		s.continuations = s.continuationsOf(i)
		end := i + 1 + len(s.continuations)
		err := s.runArgument(script.ArgumentName(i), strings.Join(s.options.Arguments[i:end], "\n"))
		s.continuations = nil
		if err != nil {
			return err
		}
		i = end
	}
	return nil
}

// FailedFile returns the file among the arguments that had the error that stopped Start, or "".
func (s *Session) FailedFile() string {
	if !slices.Contains(s.options.Arguments, s.sourceName) {
		return ""
	}
	return s.sourceName
}

// A continuation is an argument that continues a definition from an earlier one. They are run as one text.
type continuation struct {
	index     int // among the arguments
	firstLine int // in the joined text
}

// continuationsOf returns the arguments that it takes to close the parentheses of the argument at index first.
// It returns none if those never close.
func (s *Session) continuationsOf(first int) []continuation {
	arguments := s.options.Arguments
	depth, line := 0, 1
	var continuations []continuation
	for i := first; i < len(arguments); i++ {
		closes, opens, _ := s.Machine.Nesting([]byte(arguments[i]))
		depth = max(depth-closes, 0) + opens
		continuations = append(continuations, continuation{index: i, firstLine: line})
		line += strings.Count(arguments[i], "\n") + 1
		if depth == 0 {
			return continuations[1:]
		}
	}
	return nil
}

// runArgument runs the file that argument names. If it names no readable file, the argument itself is the script.
func (s *Session) runArgument(name, argument string) error {
	if script.IsInline(argument) {
		if s.options.Test && s.isInfixComparison(argument) {
			s.Machine.SetInfix(true)
			defer s.Machine.SetInfix(false)
		}
		return s.runTextArgument(name, argument)
	}
	file, openErr := os.Open(argument)
	if openErr == nil {
		return s.runFileArgument(argument, file)
	}
	err := s.runTextArgument(name, argument)
	if errors.Is(err, console.ErrStopped) {
		cause := console.FileErrorCause(openErr)
		return fmt.Errorf("cannot read the file %s, so its name was run as a script: %s", argument, cause)
	}
	return err
}

// isInfixComparison reports whether an argument that would be RPN is a comparison in infix, such as v < 3.2V.
func (s *Session) isInfixComparison(argument string) bool {
	const comparisons = "<>="
	argument = strings.TrimSpace(argument)
	operator := strings.LastIndexAny(argument, comparisons)
	if s.Machine.IsInfix() || operator < 0 || operator == len(argument)-1 {
		return false
	}
	isConversionOrStore := strings.HasSuffix(argument[:operator], " ") && unicode.IsLetter(rune(argument[operator+1]))
	fork, _ := s.Machine.Fork(nil)
	code, err := fork.CompileInfixOrRPN(argument)
	return err == nil && code.IsInfix() && !isConversionOrStore
}
