package main

import (
	"fmt"
	"os"
	"strings"
	"time"
	"unicode"

	"race/ident"
)

// As go/scanner does it, with a shortcut for ASCII.
func isLetter(r rune) bool {
	return 'a' <= r|0x20 && r|0x20 <= 'z' || r == '_' || r >= 0x80 && unicode.IsLetter(r)
}

func isPart(r rune) bool {
	return isLetter(r) || '0' <= r && r <= '9' || r >= 0x80 && unicode.IsDigit(r)
}

func isName(word string) bool {
	for at, r := range word {
		if at == 0 && !isLetter(r) || !isPart(r) {
			return false
		}
	}
	return word != ""
}

var sink int

func main() {
	for corpus, path := range os.Args[1:] {
		file, _ := os.ReadFile(path)
		words := strings.Fields(string(file))
		chars := []rune(strings.Join(words, ""))
		measure := func(operation, name string, pass func() int) {
			started := time.Now()
			sink = pass()
			fmt.Printf("%d\t%s\t%s\t%d\n", corpus, operation, name, time.Since(started))
		}
		// A loop of its own for each, so that the call can be inlined as it would be in a lexer.
		for round := 0; round < 21; round++ {
			measure("character", "identable", func() (passed int) {
				for _, r := range chars {
					if ident.IsContinue(r) {
						passed++
					}
				}
				return
			})
			measure("character", "`unicode`", func() (passed int) {
				for _, r := range chars {
					if isPart(r) {
						passed++
					}
				}
				return
			})
			for name, test := range map[string]func(string) bool{"identable": ident.IsIdentifier, "`unicode`": isName} {
				measure("word", name, func() (passed int) {
					for _, word := range words {
						if test(word) {
							passed++
						}
					}
					return
				})
			}
		}
	}
}
