package braille

import (
	"slices"

	"ec/output/internal/plot"
)

const (
	maxPoints = 1 << 14
	// thinningChunk is how many points are reduced to their extremes, of which there are four at most.
	thinningChunk = 8
)

// A Curve collects points in bounded memory. The zero Curve is empty.
//
// Each time that the curve fills, it drops half of its points or more. New points then arrive in longer batches, and it
// keeps only the extremes of each batch. So the old and the new part of the curve are about equally dense.
type Curve struct {
	IsBars bool // the points are the corners of bars; see [plot.NewBar]

	points     []plot.Point
	batch      []plot.Point // the extremes of the points that have come since the last full batch
	batchCount int          // how many points those were
	batchSize  int          // how many points make a full batch; 0 until the curve first fills
}

// IsEmpty reports whether the curve has no points.
func (c *Curve) IsEmpty() bool { return len(c.points) == 0 }

// Add appends a point.
func (c *Curve) Add(p plot.Point) {
	c.batch = append(c.batch, p)
	if len(c.batch) > 4 {
		c.batch = plot.AppendExtremes(c.batch[:0], c.batch)
	}
	c.batchCount++
	if c.batchCount < c.batchSize {
		return
	}
	c.points = append(c.points, c.batch...)
	c.batch, c.batchCount = c.batch[:0], 0
	if len(c.points) >= maxPoints {
		c.thin()
	}
}

func (c *Curve) thin() {
	kept := c.points[:0]
	for chunk := range slices.Chunk(c.points, thinningChunk) {
		kept = plot.AppendExtremes(kept, chunk)
	}
	c.points = kept
	c.batchSize = max(2*c.batchSize, thinningChunk)
}

// allPoints returns the points that are kept, with those of the unfinished batch.
func (c *Curve) allPoints() []plot.Point { return append(slices.Clip(c.points), c.batch...) }
