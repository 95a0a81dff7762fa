package session

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
)

// ErrNothingToPlot says that the options ask for a plot of one value. It is wrong usage.
var ErrNothingToPlot = errors.New("a plot needs many results, as from --sweep or --each")

// resultName is the name of a session's only curve.
const resultName = "result"

// A streamPlot holds the results of a stream, each over the number of its line.
type streamPlot struct {
	plot  *summary.Plot
	curve *summary.Curve
	// listLines are the lines that gave a list since the last single value. They fail unless the final x is a list.
	listLines []int
}

func (s *Session) newStreamPlot() *streamPlot {
	plot := summary.NewPlot(s.options.Output.Format, "")
	plot.SetAxis("line", false)
	return &streamPlot{plot: plot, curve: plot.NewCurve(resultName, "")}
}

// plotResult adds the result of the current statement to the plot. It returns an error only if the run must end.
func (s *Session) plotResult(x calc.Value, mode runMode) error {
	s.Machine.Review(x)
	if x.IsList() {
		s.stream.listLines = append(s.stream.listLines, s.line)
		return nil
	}
	if err := s.failListLines(); err != nil {
		return err
	}
	if err := s.stream.curve.Add(s.Machine, calc.NewValue(float64(s.line), ""), x); err != nil {
		return s.handleError(err, mode)
	}
	return nil
}

// failListLines reports the lists that have turned out not to be the final x.
func (s *Session) failListLines() error {
	const cause = "a list is no point of a plot: to draw it, make it the final x, and give --last"
	for _, line := range s.stream.listLines {
		s.console.Failed = true
		s.console.Report(console.PositionPrefix(s.sourceName, line, 1) + cause)
		if s.options.Strict {
			return console.ErrStopped
		}
	}
	s.stream.listLines = nil
	return nil
}

// drawStream draws the final x if it is a list, and otherwise the results of all the lines.
// It takes the error that ended the stream, and returns the one that ends the run.
func (s *Session) drawStream(err error) error {
	isComplete := err == nil || errors.Is(err, console.ErrDone)
	if isComplete && s.Machine.X().IsList() {
		return s.drawList(s.Machine.X())
	}
	if isComplete {
		err = s.failListLines()
	}
	s.stream.plot.Draw(s.console)
	return err
}

// drawList draws x as a curve over its own axis.
func (s *Session) drawList(x calc.Value) error {
	if !x.IsList() {
		return ErrNothingToPlot
	}
	plot := summary.NewPlot(s.options.Output.Format, "")
	plot.SetAxis("", s.options.LogX)
	if err := plot.AddList(s.Machine, resultName, "", x); err != nil {
		return err
	}
	plot.Draw(s.console)
	return nil
}
