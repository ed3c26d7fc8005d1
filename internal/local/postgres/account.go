package postgres

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
)

// account is the user that the server runs as.
type account struct {
	// credential is nil when that is this process's own user.
	credential *syscall.Credential
}

// prepare makes cmd run as the account.
func (a account) prepare(cmd *exec.Cmd) {
	// In a session of its own, the server does not hear the terminal's Ctrl-C.
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: a.credential, Setsid: true}
	cmd.Dir = "/"
	// Our secrets and PG* variables are no business of the server's. With TZ set,
	// initdb does not search every zone file for the local one.
	cmd.Env = []string{"LC_ALL=C", "TZ=UTC"}
	for _, name := range []string{"PATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH"} {
		if value, ok := os.LookupEnv(name); ok {
			cmd.Env = append(cmd.Env, name+"="+value)
		}
	}
}

// claim makes dir private to the account that the server will run as. Postgres
// refuses root, so root hands the directory to an unprivileged user.
func claim(dir string) (account, error) {
	if err := os.Mkdir(dir, 0o700); err != nil && !errors.Is(err, fs.ErrExist) {
		return account{}, fmt.Errorf("%w; pass a --data-dir that you can write to", err)
	}
	info, err := os.Stat(dir)
	if err != nil {
		return account{}, err
	}
	if !info.IsDir() {
		return account{}, fmt.Errorf("%s is in the way of the Postgres cluster; move it, or pass another --data-dir", dir)
	}
	owner, self := info.Sys().(*syscall.Stat_t), os.Geteuid()
	if self != 0 && int(owner.Uid) != self {
		return account{}, fmt.Errorf("%s belongs to user %d; run as that user or as root, or pass another --data-dir", dir, owner.Uid)
	}
	// The socket asks for no password, so this is what keeps other users out.
	if err := os.Chmod(dir, 0o700); err != nil || self != 0 {
		return account{}, err
	}
	if owner.Uid != 0 {
		return account{&syscall.Credential{Uid: owner.Uid, Gid: owner.Gid}}, nil
	}
	credential, err := unprivileged(filepath.Dir(dir))
	if err != nil {
		return account{}, err
	}
	return account{credential}, handOver(dir, credential)
}

// unprivileged chooses a user for a cluster that root keeps in parent: the owner
// of parent, who can then use it without root, or else a system account.
func unprivileged(parent string) (*syscall.Credential, error) {
	var candidates []*user.User
	if info, err := os.Stat(parent); err == nil {
		if owner, err := user.LookupId(fmt.Sprint(info.Sys().(*syscall.Stat_t).Uid)); err == nil {
			candidates = append(candidates, owner)
		}
	}
	for _, name := range []string{"postgres", "_postgres", "nobody"} {
		if found, err := user.Lookup(name); err == nil {
			candidates = append(candidates, found)
		}
	}
	for _, candidate := range candidates {
		uid, errUID := strconv.ParseInt(candidate.Uid, 10, 64)
		gid, errGID := strconv.ParseInt(candidate.Gid, 10, 64)
		if errUID == nil && errGID == nil && uid != 0 {
			return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, nil
		}
	}
	return nil, errors.New("the Postgres server cannot run as root, and there is no user postgres or nobody; add one, or run the monitor as an ordinary user")
}

// handOver gives dir and its contents (a backup that root copied in) to a user.
// The top goes last, so that an interrupted hand-over is done again.
func handOver(dir string, to *syscall.Credential) error {
	err := filepath.WalkDir(dir+"/", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || path == dir+"/" {
			return err
		}
		return os.Lchown(path, int(to.Uid), int(to.Gid))
	})
	if err == nil {
		err = os.Chown(dir, int(to.Uid), int(to.Gid))
	}
	if err != nil {
		return fmt.Errorf("the Postgres server cannot run as root, and %w; run the monitor as an ordinary user", err)
	}
	return nil
}
