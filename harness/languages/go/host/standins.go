package host

import (
	"fmt"
	"os"
	"runtime/debug"
)

// Print stands in for the built-in, which would write to standard error, among the runtime's reports.
func Print(values ...any) {
	for _, value := range values {
		fmt.Print(value)
	}
}

// Println stands in for the built-in, as Print does.
func Println(values ...any) {
	fmt.Println(values...)
}

// Exit stands in for os.Exit, and first writes the stack that called it to standard error.
func Exit(status int) {
	fmt.Fprintf(realStderr, "exit\n\n%s", debug.Stack())
	os.Exit(status)
}
