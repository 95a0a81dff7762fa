package calc

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"

	"ec/calc/internal/dialect/ec"
	"ec/calc/internal/dialect/rca"
	"ec/calc/internal/exec"
	"ec/internal/limit"
)

// A Dialect is one of the calculator's languages.
type Dialect int

// The dialects.
const (
	EC  Dialect = iota // the language of Ken Kundert's Engineering Calculator
	RCA                // the language of Paul Fox's rca
)

// String returns the name by which the option --dialect selects d.
func (d Dialect) String() string {
	switch d {
	case EC:
		return "ec"
	case RCA:
		return "rca"
	}
	return fmt.Sprintf("Dialect(%d)", int(d))
}

// A Quoter returns the price of one bitcoin in US dollars.
type Quoter interface {
	Quote() (float64, error)
}

// A Random returns random numbers from 0 up to, but not including, 1. A *rand.Rand implements it.
type Random interface {
	Float64() float64
}

// Options configure a Machine. The zero value selects the ec dialect with float64 arithmetic.
type Options struct {
	Dialect     Dialect
	Precision   int    // significant digits of real arithmetic in the ec dialect, up to 1,000; 0 means float64
	StackLimit  int    // how many values the stack keeps before it drops the oldest; 0 means a million
	MemoryLimit int64  // how many bytes the machine's lists may take together; 0 means 4 GiB
	Locale      string // the locale in which the rca dialect reads and writes numbers, such as "de_DE.UTF-8"
	MoneyLocale string // the locale whose currency symbol the rca dialect ignores in input; empty means Locale
	Version     string // the version that the words about and version print
	Trace       bool   // report each step as a message

	Quoter Quoter        // nil makes a conversion between bitcoin and dollars an error
	Random Random        // for the word rand; nil means the generator of math/rand/v2
	Report func(Message) // receives printed text and warnings; nil discards them
}

// dialect checks the options, and returns the dialect that they select.
func (o *Options) dialect() (*exec.Dialect, error) {
	switch {
	case o.Precision > limit.Digits:
		return nil, errors.New("precision: " + limit.ErrDigits.Error())
	case o.Precision < 0 || o.StackLimit < 0:
		return nil, errors.New("precision and stack limit cannot be negative")
	case o.MemoryLimit < 0:
		return nil, errors.New("the memory limit cannot be negative")
	case o.Dialect == EC:
		return ec.Dialect(o.Precision), nil
	case o.Dialect != RCA:
		return nil, errors.New("unknown dialect")
	case o.Precision != 0:
		return nil, errors.New("the rca dialect always computes to 33 digits: it takes no precision")
	}
	return rca.Dialect(o.Locale, cmp.Or(o.MoneyLocale, o.Locale)), nil
}

func (o *Options) host() exec.Host {
	host := exec.Host{Version: o.Version, BitcoinPrice: noQuote, Random: rand.Float64, Report: adaptReport(o.Report)}
	if o.Quoter != nil {
		host.BitcoinPrice = o.Quoter.Quote
	}
	if o.Random != nil {
		host.Random = o.Random.Float64
	}
	return host
}

func noQuote() (float64, error) { return 0, errors.New("this calculator has no source of quotes") }
