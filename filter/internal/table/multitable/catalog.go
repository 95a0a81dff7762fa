package multitable

import "ec/filter/internal/table"

// A Catalog numbers the tables of a file as they are met, and finds the one that --table chooses.
type Catalog struct {
	Options *table.Options

	names []string
	count int
	read  *table.Table // the table that is read; its Choices grow with names
}

// maxNames bounds the memory of a file with endless tables.
const maxNames = 1000

// Add records the next table, and reports whether Options.Choice is its name or its number.
func (c *Catalog) Add(name string) (isChosen bool) {
	c.count++
	if len(c.names) < maxNames {
		c.names = append(c.names, name)
	}
	if c.read != nil {
		c.read.Choices = c.names
	}
	return c.HasChoice() && c.Options.IsChosen(name, c.count)
}

// HasChoice reports whether --table was given. The script's columns then play no part in the choice.
func (c *Catalog) HasChoice() bool { return c.Options.Choice != "" }

// Number returns the number of the latest table.
func (c *Catalog) Number() int { return c.count }

// Choose makes t the latest table, and the one that is read.
func (c *Catalog) Choose(t *table.Table) {
	c.read = t
	t.Choices, t.Chosen = c.names, c.count
}

// ChoiceError returns the error for a file that has ended without the table of --table, or else nil.
func (c *Catalog) ChoiceError() error {
	if !c.HasChoice() || c.read != nil || c.count == 0 {
		return nil
	}
	return c.Options.ChoiceError("table", c.names)
}
