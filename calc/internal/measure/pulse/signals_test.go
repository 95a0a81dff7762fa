package pulse

import (
	"math"
	"math/rand/v2"
	"slices"

	"ec/calc/internal/measure"
)

// A shape is a signal that goes between 0 and 1, as a function of time.
type shape func(t float64) float64

// secondOrder is the step response of a resonance of 1 rad/s.
func secondOrder(damping float64) shape {
	return func(t float64) float64 {
		if t <= 0 {
			return 0
		}
		ringing := math.Sqrt(1 - damping*damping)
		return 1 - math.Exp(-damping*t)*math.Sin(ringing*t+math.Acos(damping))/ringing
	}
}

func overshootOf(damping float64) float64 {
	return math.Exp(-math.Pi * damping / math.Sqrt(1-damping*damping))
}

// firstOrder is the step response of a time constant of 1.
func firstOrder(t float64) float64 { return 1 - math.Exp(-max(t, 0)) }

// linearEdge rises from time 0 to time 1.
func linearEdge(t float64) float64 { return min(max(t, 0), 1) }

// ringingEdge is linearEdge followed by ringing of some size, whose period is about as long as the edge.
func ringingEdge(size float64) shape {
	return func(t float64) float64 {
		since := max(t-1, 0)
		return linearEdge(t) + size*math.Exp(-1.5*since)*math.Sin(6*since)
	}
}

func phase(t float64) float64 { return t - math.Floor(t) }

// clock has a period of 1, and straight edges that take the time edge. It starts to rise at 0.
func clock(duty, edge float64) shape {
	return func(t float64) float64 { return linearEdge(phase(t)/edge) - linearEdge((phase(t)-duty)/edge) }
}

// filtered is the steady response to a square wave of period 1, of a filter with a step response and a time scale.
func filtered(step shape, duty, scale float64) shape {
	return func(t float64) float64 {
		y := 0.0
		for cycle := range 4 {
			since := phase(t) + float64(cycle)
			y += step(since/scale) - step((since-duty)/scale)
		}
		return y
	}
}

func sine(t float64) float64 { return (1 - math.Cos(2*math.Pi*t)) / 2 }

// triangle has a period of 1, and rises for the share up of it.
func triangle(up float64) shape {
	return func(t float64) float64 { return min(phase(t)/up, (1-phase(t))/(1-up)) }
}

// reaches returns the first time after 0 at which f has a value.
func (f shape) reaches(value float64) float64 {
	const step = 1e-3
	t := 0.0
	for f(t+step) < value {
		t += step
	}
	return t + step*(value-f(t))/(f(t+step)-f(t))
}

// greatest returns the highest value of f from time 0 to time 1.
func (f shape) greatest() float64 {
	greatest := f(0)
	for t := 0.0; t < 1; t += 1e-3 {
		greatest = max(greatest, f(t))
	}
	return greatest
}

// settles returns the last time before end at which f is outside a band around 1.
func (f shape) settles(band, end float64) float64 {
	t := end
	for math.Abs(f(t)-1) <= band {
		t -= 2e-3
	}
	return t
}

// A capture says how a shape is recorded. Its amounts are shares of the step.
type capture struct {
	points    int
	noise     float64
	slowNoise bool // whether the noise is filtered, over about five points
	quantum   float64
	spikes    float64 // the greatest height of the spikes, of which there are five
	uneven    bool    // whether the points crowd on the edges, and some repeat, as in a simulation
}

// record samples f between two times, and gives it a random offset and size.
func (c capture) record(random *rand.Rand, f shape, from, to float64) measure.Waveform {
	var w measure.Waveform
	step := (to - from) / float64(c.points-1)
	for t := from; t < to+step/2; {
		w.X = append(w.X, t)
		next := step
		for c.uneven && next > step/100 && math.Abs(f(t+next)-f(t))+math.Abs(f(t+next/2)-f(t)) > 0.003 {
			next /= 2
		}
		if c.uneven && random.IntN(20) == 0 {
			next = 0
		}
		t += next
	}
	offset, size := between(random, -5, 5), between(random, 0.5, 5)
	noise := random.NormFloat64()
	for _, t := range w.X {
		if c.slowNoise {
			noise = 0.8*noise + 0.6*random.NormFloat64()
		} else {
			noise = random.NormFloat64()
		}
		y := offset + f(t) + c.noise*noise
		if c.quantum > 0 {
			y = c.quantum * math.Round(y/c.quantum)
		}
		w.Y = append(w.Y, size*y)
	}
	for range 5 {
		w.Y[random.IntN(len(w.Y))] += size * between(random, -c.spikes, c.spikes)
	}
	return w
}

func between(random *rand.Rand, a, b float64) float64 { return a + (b-a)*random.Float64() }

func upsideDown(w measure.Waveform) measure.Waveform {
	w.Y = slices.Clone(w.Y)
	for i := range w.Y {
		w.Y[i] = -w.Y[i]
	}
	return w
}

// list returns values over the axis 1, 2, 3.
func list(y ...float64) measure.Waveform {
	w := measure.Waveform{Y: y}
	for i := range y {
		w.X = append(w.X, float64(i+1))
	}
	return w
}
