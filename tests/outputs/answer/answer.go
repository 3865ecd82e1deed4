package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"strings"
	"unicode/utf8"
)

var out = bufio.NewWriter(os.Stdout)

func flips(test func(rune) bool) {
	for c, last := rune(-1), false; c <= 0x110000; c++ {
		if test(c) != last {
			fmt.Fprint(out, c, " ")
			last = !last
		}
	}
	fmt.Fprintln(out)
}

func afterLetter(isWhole func(string) bool) {
	flips(func(c rune) bool { return utf8.ValidRune(c) && isWhole("a"+string(c)) })
}

func changes[T comparable](value func(rune) T) {
	var last T
	for c := rune(0); c <= utf8.MaxRune; c++ {
		if utf8.ValidRune(c) && (c == 0 || value(c) != last) {
			last = value(c)
			fmt.Fprintf(out, "%d:%v ", c, last)
		}
	}
	fmt.Fprintln(out)
}

// Without isWhole, a text is whole if all of it is measured.
func lengths(length func(string) int, isWhole func(string) bool) {
	if isWhole == nil {
		isWhole = func(text string) bool { return text != "" && length(text) == len(text) }
	}
	file, _ := os.ReadFile("samples.txt")
	for _, line := range strings.Split(strings.TrimSuffix(string(file), "\n"), "\n") {
		text, _ := hex.DecodeString(line)
		sign := map[bool]string{true: "+ ", false: "- "}[isWhole(string(text))]
		fmt.Fprint(out, length(string(text)), sign)
	}
	fmt.Fprintln(out)
}

func main() {
	defer out.Flush()
	jobs()
}
