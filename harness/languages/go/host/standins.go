package host

import (
	"fmt"
	"os"
	"runtime/debug"
)

// Print stands in for the built-in, which writes where only the runtime's report belongs.
func Print(values ...any) {
	for _, value := range values {
		fmt.Print(value)
	}
}

// Println stands in for the built-in, as Print does.
func Println(values ...any) {
	fmt.Println(values...)
}

// Exit stands in for os.Exit, and leaves word of where it was called.
func Exit(status int) {
	fmt.Fprintf(realStderr, "exit\n\n%s", debug.Stack())
	os.Exit(status)
}
