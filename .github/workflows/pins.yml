# Fails when a library's pin is behind its registry, since a stale pin misrepresents the library.
name: Pins

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  outdated:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-python@v6
        with: { python-version: "3.13" }
      - run: npm run -s cli -- list --outdated
