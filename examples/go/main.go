// Tally counts the words that it reads.
package main

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
)

// The build sets it to the tag or the branch.
var version = "unknown"

func countWords(input io.Reader) (int, error) {
	words := bufio.NewScanner(input)
	words.Split(bufio.ScanWords)
	count := 0
	for words.Scan() {
		count++
	}
	return count, words.Err()
}

func main() {
	wantsVersion := flag.Bool("version", false, "print the version")
	flag.Parse()
	if *wantsVersion {
		fmt.Println("tally", version)
		return
	}
	count, err := countWords(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(count)
}
