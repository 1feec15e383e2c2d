// Package replace writes a file whole or not at all.
package replace

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// File has fill write beside path and then renames, so that a failure
// leaves no partial file and does not harm an old one.
func File(path string, fill func(io.WriteSeeker) error) error {
	if old, err := os.Lstat(path); err == nil && !old.Mode().IsRegular() {
		return errors.New("not a regular file")
	}
	temporary := filepath.Join(filepath.Dir(path), ".partial-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if failure := new(fs.PathError); errors.As(err, &failure) {
		return failure.Err // the temporary name would only confuse
	}
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	if err := errors.Join(fill(file), file.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}
