# The Debian package. `make dist` stages the files and sets VERSION, ARCH and MAINTAINER.
name: ec
arch: ${ARCH}
version: ${VERSION}
version_schema: none
section: math
priority: optional
maintainer: ${MAINTAINER}
description: |
  engineering calculator and Unix filter
  RPN and infix with SI scale factors, units, complex numbers and bit
  operations, over pipes, scripts and tables. Includes a replacement for rca.
umask: 0o022
contents:
  - {src: dist/stage/ec, dst: /usr/bin/ec, file_info: {mode: 0755}}
  - {src: ec, dst: /usr/bin/rca, type: symlink}
  - {src: dist/stage/ec.1.gz, dst: /usr/share/man/man1/ec.1.gz}
  - {src: dist/stage/rca.1.gz, dst: /usr/share/man/man1/rca.1.gz}
  - {src: dist/stage/changelog.gz, dst: /usr/share/doc/ec/changelog.gz}
  - {src: dist/stage/copyright, dst: /usr/share/doc/ec/copyright}
  - {src: .ci/lintian-overrides, dst: /usr/share/lintian/overrides/ec}
  - {src: docs/completions/ec.bash, dst: /usr/share/bash-completion/completions/ec}
  - {src: docs/completions/_ec, dst: /usr/share/zsh/vendor-completions/_ec}
  - {src: docs/completions/ec.fish, dst: /usr/share/fish/vendor_completions.d/ec.fish}
  - {src: README.md, dst: /usr/share/doc/ec/README.md}
  - {src: docs/*.md, dst: /usr/share/doc/ec/docs/}
  - {src: examples, dst: /usr/share/doc/ec/examples, type: tree}
