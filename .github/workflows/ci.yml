name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 20, python: "3.9" }
          - { os: ubuntu-latest, node: 26, python: "3.14" }
          - { os: windows-latest, node: 24, python: "3.13" }
          - { os: macos-latest, node: 24, python: "3.13" }
          - { os: macos-15-intel, node: 22, python: "3.13" }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      # The tests run offline, and some need the real file.
      - name: Download the emissions file into the cache
        run: node scripts/start.js answers
      # Publishers' files are never committed, so their tests are skipped here.
      - if: runner.os == 'Linux'
        run: bash .ci/run --allow-skips
        env: { CLIMATE_LAB_CHROMIUM: /usr/bin/google-chrome }
      - if: runner.os != 'Linux'
        run: npm test
