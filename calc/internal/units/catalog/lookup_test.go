package catalog

import (
	"strings"
	"testing"
)

func TestEachNameHasOneMeaning(t *testing.T) {
	for i := range Definitions {
		for name := range strings.FieldsSeq(Definitions[i].names) {
			if index, _, ok := Lookup(name); !ok || index != i {
				t.Errorf("%s is the name of two units", name)
			}
		}
	}
}

func TestListedNamesAreInTheTable(t *testing.T) {
	for name := range strings.FieldsSeq(commonScalable + " " + commonUnscaled + " " + irregularlyScaled) {
		if _, _, ok := Lookup(name); !ok {
			t.Errorf("%s is not in the table", name)
		}
	}
}
