package calc_test

import (
	"fmt"
	"log"

	"ec/calc"
)

func Example() {
	m, err := calc.New(calc.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := m.Eval(`22k 1pF * 2pi * recip "Hz"`); err != nil {
		log.Fatal(err)
	}
	x := m.X()
	fmt.Printf("%s is %.0f %s\n", m.Text(x), x.Float64(), x.Units())

	_, err = m.Eval("0 /")
	fmt.Println(err)
	// Output:
	// 7.2343 MHz is 7234316 Hz
	// 1:3: division by zero
}

func ExampleMachine_Compile() {
	m, _ := calc.New(calc.Options{})
	script, err := m.Compile(`/ "Ω"`)
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range []string{"5 V 2 mA", "3V3 470u"} {
		operands, _ := m.AppendFields(nil, []byte(line))
		x, _, _ := script.Run(operands)
		fmt.Println(m.Text(x))
	}
	// Output:
	// 2.5 kΩ
	// 7.0213 kΩ
}

func ExampleMachine_Budget() {
	m, _ := calc.New(calc.Options{})
	_, _ = m.Eval("1kΩ±1% =upper 1kΩ±3% =lower +")
	fmt.Println(m.X().Float64(), m.X().Tolerance().Float64())
	shares, _ := m.Budget(m.X())
	for _, s := range shares {
		fmt.Println(s.Name, m.Text(s.Effect), s.Share)
	}
	// Output:
	// 2000 40
	// lower 30 Ω 0.75
	// upper 10 Ω 0.25
}

func ExampleMachine_NewWaveform() {
	m, _ := calc.New(calc.Options{})
	times := calc.NewList([]float64{0, 1800, 3600}, "s")
	current, _ := m.NewWaveform(calc.Axis{Name: "time", Values: times}, calc.NewList([]float64{0.2, 0.1, 0}, "A"))
	m.Variable("I").Set(current)

	_, _ = m.Eval("(cuminteg(I) to mAh)")
	charge := m.X()
	fmt.Println(m.Text(charge))
	fmt.Printf("%.1f %s\n", charge.At(charge.Len()-1).Float64(), charge.Units())
	// Output:
	// [0 mAh, 75 mAh, 100 mAh]
	// 100.0 mAh
}
