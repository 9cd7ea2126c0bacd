name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, node: "20.19", run: .ci/run}
          - {os: ubuntu-latest, node: current, run: .ci/run}
          - {os: macos-latest, node: lts/*, run: .ci/run}
          # The other tests run the publishing workflow's scripts, which are for Linux.
          - {os: windows-latest, node: lts/*, run: "npm ci && npm run test:quick && npm run build"}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: ${{ matrix.run }}
        shell: bash
