package units

import "ec/internal/glyph"

// A doubt is what a warning is about: a word, and the units that it met.
type doubt struct {
	word string
	y, x *Unit
}

func (s *System) warn(d doubt, text func() string) {
	switch {
	case s.RepeatWarnings:
		s.host.Warn("", text())
	case !s.warned[d]:
		remember(s.warned, d, true)
		s.host.Warn(d.word+"\x00"+d.y.topic()+"\x00"+d.x.topic(), text())
	}
}

// WarnOnce gives a warning of the caller's own on some topic, as often as the others are given.
func (s *System) WarnOnce(topic string, text func() string) {
	s.warn(doubt{word: topic}, text)
}

// topic names u alike in every System.
func (u *Unit) topic() string {
	if u != nil && u.lone != 0 {
		return string(rune(u.lone)) + "?"
	}
	return u.String() + "\x00" + u.tracked().String()
}

// WarnIfAmbiguous warns if q, which is about to be shown, is another number than -u would give.
func (s *System) WarnIfAmbiguous(q Quantity) {
	d := doubt{x: q.Unit.shared()}
	if !q.Unit.IsAmbiguous() || s.warned[d] && !s.RepeatWarnings {
		return
	}
	if truth := s.ToStrict(q); !agree(q.Number, truth.Number) && !isInKilograms(q.Unit) {
		s.warn(d, func() string { return "the operands' units were not converted: -u gives " + s.host.Format(truth) })
	}
}

// warnOfLone adds what -u gives, unless that is an error.
func (s *System) warnOfLone(d doubt, letter byte, truth Quantity, err error) {
	s.warn(d, func() string {
		if err != nil {
			return explainLone(letter)
		}
		return explainLone(letter) + "; -u gives " + s.host.Format(truth)
	})
}

func explainLone(letter byte) string {
	return "a lone " + string(rune(letter)) + " is read as " + ScaleWord(letter) + " here: write _" + string(rune(letter)) + " for the unit"
}

func (s *System) warnOfHand(d doubt, q Quantity, to *Unit) {
	d.word += " by hand"
	s.warn(d, func() string {
		return "the factor is taken for a conversion to " + glyph.Quote(to.String()) + " by hand; -u takes the product for " + s.host.Format(s.ToStrict(q))
	})
}

// isInKilograms reports whether the number in u is right in kg, though -u holds it in grams.
func isInKilograms(u *Unit) bool {
	terms := u.tracked().meaning().terms
	return len(terms) > 0 && terms[0].name == "g" && terms[0].exp == one && u.ratio().equals(powerOfTen(3))
}
