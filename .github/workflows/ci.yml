name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - uses: actions/setup-python@v5
        with: { python-version: "3.11" }
      # The tests run offline, and some need the real file.
      - name: Download the emissions file into the cache
        run: node scripts/start.js answers
      # Publishers' files are never committed, so their tests are skipped here.
      - run: bash .ci/run --allow-skips
        env: { CLIMATE_LAB_CHROMIUM: /usr/bin/google-chrome }
