// Package uneven tells when uneven steps in time bias a statistic that counts each row once.
package uneven

import "math"

// A Check compares the mean and the RMS of samples with the same figures weighted by time. It takes one pass and
// constant memory. The zero Check is empty.
//
// Both sides use the trapezoid rule, so they agree exactly when the steps are even.
type Check struct {
	lastT, lastY float64
	count        int
	rises, falls bool
	even, byTime sums
}

// sums are those of the weights, and of y and y² times the weights.
type sums struct{ weight, y, square float64 }

func (s *sums) add(weight, y, square float64) {
	s.weight += weight
	s.y += weight * y
	s.square += weight * square
}

func (s *sums) mean() float64 { return s.y / s.weight }

func (s *sums) rms() float64 { return math.Sqrt(s.square / s.weight) }

// Add takes the next sample.
func (c *Check) Add(t, y float64) {
	if c.count > 0 {
		c.rises = c.rises || t > c.lastT
		c.falls = c.falls || t < c.lastT
		mean, square := (y+c.lastY)/2, (y*y+c.lastY*c.lastY)/2
		c.even.add(1, mean, square)
		c.byTime.add(math.Abs(t-c.lastT), mean, square)
	}
	c.lastT, c.lastY = t, y
	c.count++
}

// noticeable is the relative bias that is worth a warning.
const noticeable = 0.01

// BiasesMean reports whether weighting by time moves the mean by more than 1%. A mean near 0 would make any
// jitter count, so it is judged against a tenth of the RMS at least.
func (c *Check) BiasesMean() bool {
	scale := max(math.Abs(c.byTime.mean()), c.byTime.rms()/10)
	return c.rises != c.falls && math.Abs(c.even.mean()-c.byTime.mean()) > noticeable*scale
}

// BiasesRMS reports whether weighting by time moves the RMS by more than 1%.
func (c *Check) BiasesRMS() bool {
	return c.rises != c.falls && math.Abs(c.even.rms()-c.byTime.rms()) > noticeable*c.byTime.rms()
}
