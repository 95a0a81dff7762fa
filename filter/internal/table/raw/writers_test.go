package raw_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"unicode/utf16"
)

// A writer imitates one way in which a simulator writes a plot.
type writer struct {
	name, flags, extraLines string

	isUTF16, isText, hasCRLF bool
	hasFloat32               bool // in all but the first variable
	hasRealFrequency         bool
	hasSignedTime            bool
	isInPipe                 bool // the count of the points follows them
	offset                   float64
}

const (
	ltspice = "Command: Linear Technology Corporation LTspice XVII\n"
	qspice  = "Abscissa: 1e+00 1e+05 dec\nCommand: QSPICE64, Build 1\n.param temp=27\n.alias I(R1) (1mho*V(a,b))\n"
)

var writers = []writer{
	{name: "ngspice", flags: "real"},
	{name: "ngspice AC", flags: "complex"},
	{name: "ngspice text", flags: "real", isText: true},
	{name: "ngspice AC text", flags: "complex", isText: true},
	{name: "ngspice in a pipe", flags: "real", isInPipe: true},
	{name: "ngspice AC text in a pipe", flags: "complex", isText: true, isInPipe: true},
	{name: "LTspice", flags: "real forward", extraLines: ltspice, isUTF16: true, hasFloat32: true, hasSignedTime: true},
	{name: "LTspice IV", flags: "real forward", extraLines: ltspice, hasFloat32: true, offset: 0.5},
	{name: "LTspice double", flags: "real forward double", extraLines: ltspice, isUTF16: true, hasSignedTime: true},
	{name: "LTspice AC", flags: "complex forward log", extraLines: ltspice, isUTF16: true},
	{name: "LTspice fast", flags: "real forward FastAccess", extraLines: ltspice, isUTF16: true, hasFloat32: true},
	{name: "LTspice fast AC", flags: "complex forward fastaccess", extraLines: ltspice, isUTF16: true},
	{name: "LTspice text", flags: "real forward", extraLines: ltspice, isText: true, hasCRLF: true, offset: 2},
	{name: "LTspice UTF-16 text", flags: "complex forward", extraLines: ltspice, isText: true, isUTF16: true},
	{name: "QSPICE", flags: "real", extraLines: qspice},
	{name: "QSPICE AC", flags: "Complex", extraLines: qspice, hasRealFrequency: true},
	{name: "QSPICE AC text", flags: "complex", extraLines: qspice, hasRealFrequency: true, isText: true},
}

func (w writer) hasFlag(flag string) bool { return strings.Contains(strings.ToLower(w.flags), flag) }

// randomPoints returns points that w can write exactly. Each has an axis, a voltage and a current.
func (w writer) randomPoints(random *rand.Rand, count int) (points [][]complex128) {
	number := func() float64 {
		x := random.NormFloat64() * math.Pow(10, float64(random.IntN(30)-18))
		if random.IntN(5) == 0 {
			x = math.Round(x)
		}
		if w.hasFloat32 {
			return float64(float32(x))
		}
		return x
	}
	for i := range count {
		point := []complex128{complex(float64(i)/1024+w.offset, 0)}
		for range 2 {
			z := complex(number(), 0)
			if w.hasFlag("complex") {
				z += complex(0, number())
			}
			point = append(point, z)
		}
		points = append(points, point)
	}
	return points
}

func (w writer) encode(text string) (encoded []byte) {
	if w.hasCRLF {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if !w.isUTF16 {
		return []byte(text)
	}
	encoded, _ = binary.Append(nil, binary.LittleEndian, utf16.Encode([]rune(text)))
	return encoded
}

func (w writer) header(count int) []byte {
	analysis, axis, start := "Transient Analysis", "time\ttime", "Binary"
	if w.hasFlag("complex") {
		analysis, axis = "AC Analysis", "frequency\tfrequency\tgrid=3"
	}
	if w.isText {
		start = "Values"
	}
	if w.isInPipe {
		count = 0
	}
	const format = "Title: * 10 µF\nDate: today\nPlotname: %s\nFlags: %s\nNo. Variables: 3\nNo. Points: %-8d\n" +
		"Offset: %e\n%sVariables:\n\t0\t%s\n\t1\tV(out)\tvoltage\n\t2\tI(R1)\tdevice_current\n%s:\n"
	return w.encode(fmt.Sprintf(format, analysis, w.flags, count, w.offset, w.extraLines, axis, start))
}

func (w writer) write(points [][]complex128) []byte {
	file := w.header(len(points))
	if w.hasFlag("fastaccess") {
		for variable := range 3 {
			for i, point := range points {
				file = w.appendValue(file, i, variable, point[variable])
			}
		}
		return file
	}
	for i, point := range points {
		for variable, z := range point {
			file = w.appendValue(file, i, variable, z)
		}
	}
	if w.isInPipe {
		file = fmt.Append(file, len(points))
	}
	return file
}

func (w writer) appendValue(file []byte, point, variable int, z complex128) []byte {
	parts, prefix := []float64{real(z), imag(z)}, "\t"
	if variable == 0 {
		const garbage = 8.7e20
		parts, prefix = []float64{real(z) - w.offset, garbage}, fmt.Sprint(point, "\t\t")
		if w.hasSignedTime && point%3 == 1 {
			parts[0] = -parts[0]
		}
	}
	if !w.hasFlag("complex") || variable == 0 && w.hasRealFrequency {
		parts = parts[:1]
	}
	switch {
	case w.isText && len(parts) == 1:
		return append(file, w.encode(fmt.Sprintf("%s%.16e\n", prefix, parts[0]))...)
	case w.isText:
		return append(file, w.encode(fmt.Sprintf("%s%.16e,%.16e\n", prefix, parts[0], parts[1]))...)
	case w.hasFloat32 && variable > 0:
		return binary.LittleEndian.AppendUint32(file, math.Float32bits(float32(parts[0])))
	}
	file, _ = binary.Append(file, binary.LittleEndian, parts)
	return file
}
