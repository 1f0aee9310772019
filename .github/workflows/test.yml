name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      # Node 20 is the oldest that the package supports. The tools bring their own Node 24.
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          cache: npm
      - name: Lint, check types, build and test
        run: npm test
      - name: Install the package and use it
        run: bash .ci/package
