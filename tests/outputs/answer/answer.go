package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"strings"
)

type module struct {
	isStart, isContinue func(rune) bool
	isIdentifier        func(string) bool
	identifierLen       func(string) int
}

func main() {
	out := bufio.NewWriter(os.Stdout)
	defer out.Flush()
	file, _ := os.ReadFile("samples.txt")
	for _, m := range modules {
		for _, test := range []func(rune) bool{m.isStart, m.isContinue} {
			for c, last := rune(-1), false; c <= 0x110000; c++ {
				if test(c) != last {
					fmt.Fprint(out, c, " ")
					last = !last
				}
			}
			fmt.Fprintln(out)
		}
		for _, line := range strings.Split(strings.TrimSuffix(string(file), "\n"), "\n") {
			text, _ := hex.DecodeString(line)
			sign := map[bool]string{true: "+ ", false: "- "}[m.isIdentifier(string(text))]
			fmt.Fprint(out, m.identifierLen(string(text)), sign)
		}
		fmt.Fprintln(out)
	}
}
