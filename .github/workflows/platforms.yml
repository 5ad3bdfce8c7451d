name: Platforms
on: [push, pull_request]
permissions:
  contents: read
jobs:
  readme:
    name: README in ${{ matrix.shell }} on ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, shell: bash, node: 20, verify: true }
          - { os: macos-latest, shell: zsh, node: 22, verify: true }
          - { os: windows-latest, shell: cmd, node: 22, verify: true }
          # Node 20 comes with the npm that loses a bare `--` in PowerShell.
          - { os: windows-latest, shell: powershell, node: 20, verify: false }
          - { os: windows-latest, shell: pwsh, node: 24, verify: false }
    env:
      KATA_SHELLS: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/setup-python@v5
        with:
          python-version: '3.13'
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - run: npm ci
      - name: Paste the README's commands into the shell
        run: npm run try-readme
      - name: Paste printed commands into it, in every language
        run: npx jest --config tests/jest.config.ts shells.test everyday.test
      - run: npm run verify
        if: matrix.verify
