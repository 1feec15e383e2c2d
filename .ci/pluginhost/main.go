// Pluginhost loads the consumer, built as a plugin, and runs its check.
package main

import (
	"log"
	"os"
	"plugin"
)

func main() {
	loaded, err := plugin.Open(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	check, err := loaded.Lookup("Check")
	if err != nil {
		log.Fatal(err)
	}
	if err := check.(func() error)(); err != nil {
		log.Fatal(err)
	}
}
