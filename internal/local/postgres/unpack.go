package postgres

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"os"
	"path"
	"slices"

	"github.com/xi2/xz"
)

// unpack writes into dir the build that a jar holds as a compressed tar file.
func unpack(jar []byte, dir string) error {
	zipped, err := zip.NewReader(bytes.NewReader(jar), int64(len(jar)))
	if err != nil {
		return err
	}
	i := slices.IndexFunc(zipped.File, func(f *zip.File) bool { return path.Ext(f.Name) == ".txz" })
	if i < 0 {
		return errors.New("the jar holds no .txz file")
	}
	compressed, err := zipped.File[i].Open()
	if err != nil {
		return err
	}
	defer compressed.Close()
	expanded, err := xz.NewReader(compressed, 0)
	if err != nil {
		return err
	}
	// No name or link in the archive can lead out of a root.
	root, err := os.OpenRoot(dir)
	if err != nil {
		return err
	}
	defer root.Close()
	for archive := tar.NewReader(expanded); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = extract(root, header, archive)
		}
		if err != nil {
			return err
		}
	}
}

func extract(root *os.Root, header *tar.Header, content io.Reader) error {
	name := path.Clean(header.Name)
	if err := root.MkdirAll(path.Dir(name), 0o755); err != nil {
		return err
	}
	switch header.Typeflag {
	case tar.TypeDir:
		return root.MkdirAll(name, 0o755)
	case tar.TypeSymlink:
		return root.Symlink(header.Linkname, name)
	case tar.TypeLink:
		return root.Link(header.Linkname, name)
	case tar.TypeReg:
		file, err := root.Create(name)
		if err != nil {
			return err
		}
		_, err = io.Copy(file, content)
		return errors.Join(err, file.Close())
	}
	return nil
}
