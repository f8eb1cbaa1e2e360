name: Checks

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # A test takes the released demo from history.
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: demo-report
          path: apps/demo-tests/playwright-report
