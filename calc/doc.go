// Package calc is an engineering calculator: a stack machine with SI scale factors, units, tolerances and complex
// numbers. It runs two languages, [EC] and [RCA].
//
// Call [New] first. Then call [Machine.Eval] for each line, and read the result with [Machine.X]:
//
//	m, err := calc.New(calc.Options{})
//	...
//	_, err = m.Eval("100mV 25mV +")
//	...
//	fmt.Println(m.Text(m.X())) // 125 mV
//
// A [Value] may be a list or a waveform. To measure your own data, see [NewList] and [Machine.NewWaveform].
//
// To run one calculation on many rows of data, compile it once with [Machine.Compile]. Parse the data with
// [Machine.ReadCell] or [Machine.AppendFields], and call [Script.Run] for each row.
//
// In these comments, x is the value on top of the stack, and a word is a built-in operation or constant such as sqrt.
//
// A Machine is not safe for concurrent use, but machines share no mutable state: give each goroutine its own, with
// [Machine.Fork] or [Script.Fork]. The package uses no file, terminal or network. Prices and random numbers come in,
// and printed text goes out, through [Options].
package calc
