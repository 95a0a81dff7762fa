package units

import (
	"strings"
	"sync"
	"sync/atomic"
)

// A term is one named unit to a power, such as the km² in km²/s.
type term struct {
	name       string // with any scale factor
	prefix     string // the symbol of that scale factor
	definition *definition
	parts      []term // by which it is defined
	dimension  dimension
	size       size // in base units, and radians
	exp        exponent
}

func (t term) has(traits trait) bool { return t.definition != nil && t.definition.traits&traits != 0 }

// is reports whether t is the unit whose first name is given, under any name and scale factor.
func (t term) is(name string) bool { return t.definition != nil && firstName(t.definition) == name }

func (t term) isRatio() bool { return len(t.dimension) == 0 && !t.has(angular) }

func (t term) isReading() bool {
	return t.definition != nil && t.definition.zero != "" && !t.has(leveled)
}

func (t term) to(exp exponent) term {
	t.exp = exp
	return t
}

func firstName(d *definition) string {
	name, _, _ := strings.Cut(d.names, " ")
	return name
}

func listed(names, name string) bool {
	for from := 0; name != "" && !strings.Contains(name, " "); {
		i := strings.Index(names[from:], name)
		if i < 0 {
			break
		}
		start, end := from+i, from+i+len(name)
		if (start == 0 || names[start-1] == ' ') && (end == len(names) || names[end] == ' ') {
			return true
		}
		from = end
	}
	return false
}

// index is made on first use, and finds a definition by any of its names.
var index = sync.OnceValue(func() map[string]uint8 {
	places := make(map[string]uint8, 400)
	for i := range definitions {
		for name := range strings.SplitSeq(definitions[i].names, " ") {
			places[name] = uint8(i)
			places[strings.ReplaceAll(name, "_", " ")] = uint8(i)
		}
	}
	return places
})

func indexOf(name string) int {
	if i, ok := index()[name]; ok {
		return int(i)
	}
	return -1
}

// resolved holds each definition as a term, from its first use, so that start-up builds little.
var resolved [len(definitions)]atomic.Pointer[term]

func resolve(i int) term {
	if t := resolved[i].Load(); t != nil {
		return *t
	}
	d := &definitions[i]
	t := term{name: firstName(d), definition: d, exp: one}
	if d.of != "" {
		t.parts = (&parser{rest: d.of}).quotient()
	}
	t.dimension, t.size = total(t.parts)
	if t.has(base) {
		t.dimension = dimension{{t.name, one}}
	}
	if d.size != "1" {
		t.size = t.size.times(readSize(d.size), one)
	}
	resolved[i].Store(new(t))
	return t
}

func readSize(text string) size {
	figure, constant, _ := strings.Cut(text, " ")
	ratio := decimal(figure)
	constants := map[string]size{"π": {{basePi, one}}, "1/π": {{basePi, minusOne}}, "e": {{baseCharge, one}}, "u": {{baseAtomicMass, one}}}
	return sizeOf(ratio.Num().Int64()).over(sizeOf(ratio.Denom().Int64())).times(constants[constant], one)
}

func total(terms []term) (d dimension, s size) {
	for _, t := range terms {
		d, s = d.times(t.dimension, t.exp), s.times(t.size, t.exp)
	}
	return d, s
}

// lookUp returns the unit of a name, which may have a scale factor. An unknown one is a dimension of its own.
func lookUp(name string) term {
	if i := indexOf(strings.TrimPrefix(name, "_")); i >= 0 {
		t := resolve(i)
		t.name = name
		return t
	}
	for p := range prefixesOf(name) {
		i := indexOf(name[len(p.text):])
		if i < 0 || !p.suits(&definitions[i], name) {
			continue
		}
		t := resolve(i)
		t.name, t.prefix, t.size = name, p.symbol, t.size.times(p.size(), one)
		return t
	}
	return term{name: name, dimension: dimension{{name, one}}, exp: one}
}

// unscaled returns t without its scale factor.
func (t term) unscaled() term {
	if t.prefix == "" {
		return t
	}
	return lookUp(firstName(t.definition)).to(t.exp)
}
