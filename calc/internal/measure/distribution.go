package measure

import (
	"math"
	"slices"
)

// Rank returns where a share from 0 to 1 lies among count sorted values: at the index below it, plus a fraction of
// the way to the next. This is the linear method of numpy's percentile and Excel's PERCENTILE.INC.
func Rank(count int, share float64) (index int, fraction float64) {
	position := share * float64(count-1)
	// 29% of 100 is 28.999…, and must not mix in the value before.
	if nearest := math.Round(position); math.Abs(position-nearest) <= 1e-15*nearest {
		return int(nearest), 0
	}
	return int(position), position - math.Floor(position)
}

// Percentile returns the value below which a share of the values lie. There must be at least one.
func Percentile(values []float64, share float64) float64 {
	index, fraction := Rank(len(values), share)
	values = slices.Clone(values)
	selectNth(values, index)
	if fraction == 0 {
		return values[index]
	}
	return interpolate(values[index], slices.Min(values[index+1:]), fraction)
}

// selectNth rearranges values so that values[n] is in its sorted place, with none greater before it and none less
// after it. It is Hoare's FIND, and sorts what is left if its pivots turn out badly.
func selectNth(values []float64, n int) {
	const maxRounds = 64
	low, high := 0, len(values)-1
	for round := 0; low < high; round++ {
		if round == maxRounds {
			slices.Sort(values[low : high+1])
			return
		}
		a, b, c := values[low], values[n], values[high]
		pivot := max(min(a, b), min(max(a, b), c)) // the median of the three
		i, j := low, high
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for values[j] > pivot {
				j--
			}
			if i <= j {
				values[i], values[j] = values[j], values[i]
				i++
				j--
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
}

// Histogram counts the values in even bins from the least value to the greatest, and returns the bins' centres too.
// A value on an edge belongs to the bin above it. Equal values make one bin. There must be at least one value.
func Histogram(values []float64, bins int) (centres []float64, counts []int64) {
	low, high := slices.Min(values), slices.Max(values)
	if low == high {
		return []float64{low}, []int64{int64(len(values))}
	}
	counts = make([]int64, bins)
	for _, value := range values {
		// The margin keeps a decimal that lies on an edge, such as 0.3 of 0 to 1, from being rounded below it.
		bin := int(share(low, high, value)*float64(bins) + 1e-9)
		counts[min(bin, bins-1)]++
	}
	centres = make([]float64, bins)
	for i := range centres {
		centres[i] = interpolate(low, high, (float64(i)+0.5)/float64(bins))
	}
	return centres, counts
}
