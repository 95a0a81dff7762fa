package output

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc"
	"ec/internal/glyph"
)

// elementsOf parses SVG, and returns its elements and its text.
func elementsOf(t interface{ Fatal(...any) }, svg []byte) (elements []xml.StartElement, text []string) {
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements, text
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			elements = append(elements, token.Copy())
		case xml.CharData:
			text = append(text, string(token))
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

func addPoint(t *testing.T, c *Curve, x, y float64, units string) {
	if err := c.Add(calc.NewValue(x, "Hz"), calc.NewValue(y, units)); err != nil {
		t.Fatal(err)
	}
}

func TestTextStaysTextInSVG(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := "<script>&\"" + anyText(t) + "]]>\uffff"
		f := Figure{X: Column{Name: text}, Group: text}
		if err := f.NewCurve(text, text).Add(calc.NewValue(1, "<u>"), calc.NewValue(rapid.Float64Range(-1e200, 1e200).Draw(t, "y"), "<b>")); err != nil {
			t.Fatal(err)
		}
		svg := f.Append(nil)
		elements, texts := elementsOf(t, svg)
		for _, e := range elements {
			if !slices.Contains([]string{"svg", "title", "rect", "path", "text"}, e.Name.Local) {
				t.Fatalf("%q makes an element %s", text, e.Name.Local)
			}
		}
		if !strings.Contains(strings.Join(texts, ""), "<script>&\"") || bytes.Contains(svg, []byte("NaN")) {
			t.Fatalf("%s", svg)
		}
	})
}

func TestEachUnitHasAPanelAndEachCurveItsDashes(t *testing.T) {
	f := Figure{LogX: true, Group: "step"}
	for _, step := range []string{"a", "b", "c"} {
		gain, phase := f.NewCurve("gain", step), f.NewCurve("phase", step)
		for _, x := range []float64{10, 1e3, 1e5} {
			addPoint(t, gain, x, -math.Log10(x), "dB")
			addPoint(t, phase, x, -27*math.Log10(x), "degs")
		}
	}
	elements, texts := elementsOf(t, f.Append(nil))
	frames, dashes := 0, map[string]bool{}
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
	for _, shape := range []struct {
		name   string
		curves int
		x      func(i int) float64
	}{
		{"one line", 1, func(i int) float64 { return float64(i + 1) }},
		{"many lines", 250, func(i int) float64 { return float64(i + 1) }},
		{"many passes", 1, func(i int) float64 { return float64(i%997 + 1) }},
		{"no order", 3, func(i int) float64 { return float64(i*7919%100_003 + 1) }},
	} {
		f, random := Figure{LogX: true}, rand.New(rand.NewPCG(1, 2))
		for i := range shape.curves {
			f.NewCurve("y", strconv.Itoa(i))
		}
		for i := range rows {
			y := random.Float64()
			if n := slices.Index(peaks, i); n >= 0 {
				y = float64((5 + n) * (1 - n%2*2))
			}
			addPoint(t, f.curves[i%shape.curves], shape.x(i), y, "V")
		}
		if size := len(f.Append(nil)); size >= 1e6 {
			t.Errorf("%s: the file has %d bytes", shape.name, size)
		}
		for _, i := range peaks {
			isPeak := func(p point) bool { return p.x == math.Log10(shape.x(i)) && math.Abs(p.y) >= 5 }
			if !slices.ContainsFunc(f.curves[i%shape.curves].points, isPeak) {
				t.Errorf("%s: the peak in row %d is lost", shape.name, i)
			}
		}
	}
}

func TestMarkdownLinesUpWhateverItHolds(t *testing.T) {
	unescaped := regexp.MustCompile(`\\.|<br>`)
	rapid.Check(t, func(t *rapid.T) {
		cell := func() string {
			return anyText(t) + rapid.SampledFrom([]string{"", "|", " |", `\|`, "<b>", "日本", "*", "`"}).Draw(t, "end")
		}
		table := appendMarkdownRow(appendMarkdownHeader(nil, cell(), cell()), cell(), cell())
		var a Aligner
		cut := rapid.IntRange(0, len(table)).Draw(t, "cut")
		lines := strings.Split(strings.TrimSuffix(string(a.Finish(a.Append(a.Append(nil, table[:cut]), table[cut:]))), "\n"), "\n")
		for _, line := range lines {
			live := unescaped.ReplaceAllString(line, "")
			fits := glyph.Width(line) == glyph.Width(lines[0]) || glyph.Width(string(table)) > widestColumn
			if len(lines) != 3 || strings.Count(live, "|") != 3 || strings.ContainsAny(live, "<>*`\x1b\t") || !fits {
				t.Fatalf("%q", lines)
			}
		}
	})
}

func TestALongTableIsNotAllHeld(t *testing.T) {
	var a Aligner
	out := a.Append(nil, appendMarkdownHeader(nil, "n"))
	for range 2 * mostHeldRows {
		out = a.Append(out, appendMarkdownRow(nil, "7"))
	}
	if rows := bytes.Count(out, []byte("|   7 |\n")); rows != 2*mostHeldRows || len(a.held) > 0 {
		t.Errorf("%d of %d rows are out", rows, 2*mostHeldRows)
	}
}
