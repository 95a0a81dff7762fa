package svg

import (
	"bytes"
	"encoding/xml"
	"errors"
	"flag"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/output/internal/plot"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "3000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// parse returns the elements and the texts of an SVG file.
func parse(t interface{ Fatal(...any) }, file []byte) (elements []xml.StartElement, texts []string) {
	decoder := xml.NewDecoder(bytes.NewReader(file))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements, texts
		}
		if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Copy())
		case xml.CharData:
			texts = append(texts, string(token))
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func addCurve(f *Figure, name, units, group string) *Curve {
	c := NewCurve(name, group)
	c.Units = units
	f.Curves = append(f.Curves, c)
	return c
}

func TestTextStaysText(t *testing.T) {
	piece := rapid.SampledFrom([]string{
		"a", "7", "plain text ", ",", ";", "\"", "\\", "\n", "\t", "=", "+", "-", "@", " ", "é", "Ω",
		"\x00", "\x1b", "\x7f", "\u0085", "\u2028", "\xff", "(", "'",
	})
	rapid.Check(t, func(t *rapid.T) {
		text := "<script>&\"" + strings.Join(rapid.SliceOfN(piece, 0, 12).Draw(t, "text"), "") + "]]>\uffff"
		f := &Figure{XName: text, XUnits: "<u>", GroupColumn: text}
		y := rapid.Float64Range(-1e200, 1e200).Draw(t, "y")
		addCurve(f, text, "<b>", text).Add(plot.Point{X: 1, Y: y}, 1)
		file := f.Append(nil)
		elements, texts := parse(t, file)
		for _, e := range elements {
			if !slices.Contains([]string{"svg", "title", "rect", "path", "text"}, e.Name.Local) {
				t.Fatalf("%q makes an element %s", text, e.Name.Local)
			}
		}
		if !strings.Contains(strings.Join(texts, ""), "<script>&\"") || bytes.Contains(file, []byte("NaN")) {
			t.Fatalf("%s", file)
		}
	})
}

func TestEachUnitHasAPanelAndEachCurveItsDashes(t *testing.T) {
	f := &Figure{XUnits: "Hz", LogX: true, GroupColumn: "step"}
	for _, step := range []string{"a", "b", "c"} {
		gain, phase := addCurve(f, "gain", "dB", step), addCurve(f, "phase", "degs", step)
		for _, exponent := range []float64{1, 3, 5} {
			gain.Add(plot.Point{X: exponent, Y: -exponent}, len(f.Curves))
			phase.Add(plot.Point{X: exponent, Y: -27 * exponent}, len(f.Curves))
		}
	}
	elements, texts := parse(t, f.Append(nil))
	frames := 0
	dashes := map[string]bool{}
	for _, e := range elements {
		if e.Name.Local == "rect" && attribute(e, "fill") == "none" {
			frames++
		}
		if dash := attribute(e, "stroke-dasharray"); dash != "" {
			dashes[dash] = true
		}
	}
	if frames != 2 || len(dashes) != 3 || !slices.Contains(texts, "10 kHz") || !slices.Contains(texts, "-120 degs") {
		t.Errorf("%d panels, %d kinds of dashes, and the labels %q", frames, len(dashes), texts)
	}
}

func TestThinningKeepsEveryPeakInASmallFile(t *testing.T) {
	const rows = 1_000_000
	peaks := []int{3, 40, 1234, 56_789, 500_000, 999_000}
	for _, test := range []struct {
		name   string
		curves int
		x      func(row int) int
	}{
		{"one line", 1, func(row int) int { return row + 1 }},
		{"many lines", 250, func(row int) int { return row + 1 }},
		{"many passes", 1, func(row int) int { return row%997 + 1 }},
		{"no order", 3, func(row int) int { return row*7919%100_003 + 1 }},
	} {
		logX := func(row int) float64 { return math.Log10(float64(test.x(row))) }
		f := &Figure{XUnits: "Hz", LogX: true}
		for i := range test.curves {
			addCurve(f, "y", "V", strconv.Itoa(i))
		}
		random := rand.New(rand.NewPCG(1, 2))
		for row := range rows {
			y := random.Float64()
			if n := slices.Index(peaks, row); n >= 0 {
				y = float64((5 + n) * (1 - n%2*2)) // 5, -6, 7…
			}
			f.Curves[row%test.curves].Add(plot.Point{X: logX(row), Y: y}, test.curves)
		}
		if size := len(f.Append(nil)); size >= 1e6 {
			t.Errorf("%s: the file has %d bytes", test.name, size)
		}
		for _, row := range peaks {
			isPeak := func(p plot.Point) bool { return p.X == logX(row) && math.Abs(p.Y) >= 5 }
			if !slices.ContainsFunc(f.Curves[row%test.curves].points, isPeak) {
				t.Errorf("%s: the peak in row %d is lost", test.name, row)
			}
		}
	}
}
