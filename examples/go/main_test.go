package main

import (
	"strings"
	"testing"
)

func TestCountWords(t *testing.T) {
	for text, want := range map[string]int{"": 0, "one": 1, " one\ttwo\nthree ": 3} {
		if got, err := countWords(strings.NewReader(text)); err != nil || got != want {
			t.Errorf("%q has %d words, not %d (error: %v)", text, want, got, err)
		}
	}
}
