# Runs each language on its own machine, adds some histories, and publishes the site to GitHub Pages.
name: Site

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: site
  cancel-in-progress: false

jobs:
  run:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        language: [c, cpp, csharp, go, java, javascript, kotlin, perl, python, ruby, rust, scala, sql]
        include:
          - { language: c, apt: libjson-glib-dev }
          - { language: perl, apt: libjson-path-perl libcpanel-json-xs-perl }
          - { language: ruby, apt: ruby-jsonpath }
          - { language: sql, apt: mariadb-server-core }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - if: matrix.language == 'go'
        uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - if: contains(fromJSON('["java", "kotlin", "scala", "sql"]'), matrix.language)
        uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      - if: contains(fromJSON('["cpp", "csharp", "python", "sql"]'), matrix.language)
        uses: mamba-org/setup-micromamba@v2
      - if: matrix.apt
        run: sudo apt-get update && sudo apt-get install -y ${{ matrix.apt }}
      - run: npm run compare -- --only ${{ matrix.language }} --strict --all --install
      - uses: actions/upload-artifact@v7
        with:
          name: results-${{ matrix.language }}
          path: site/results.json

  # A registry that is down costs the site one chart, and does not stop it.
  history:
    runs-on: ubuntu-24.04
    continue-on-error: true
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        id:
          - go-ajson
          - go-theory-jsonpath
          - java-jayway-json-path
          - javascript-json-p3
          - javascript-jsonpath
          - javascript-jsonpath-plus
          - python-jsonpath-ng
          - python-python-jsonpath
          - rust-serde-json-path
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - if: startsWith(matrix.id, 'go-')
        uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - if: startsWith(matrix.id, 'java-')
        uses: actions/setup-java@v6
        with: { distribution: temurin, java-version: 17 }
      # Ubuntu restricts the user namespaces that confinement needs.
      - run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm run -s cli -- history ${{ matrix.id }} --sandbox --save history.json
      - uses: actions/upload-artifact@v7
        with:
          name: results-history-${{ matrix.id }}
          path: history.json

  publish:
    needs: [run, history]
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24, cache: npm }
      - uses: actions/download-artifact@v8
        with: { pattern: results-*, path: parts }
      - uses: actions/setup-go@v6
        with: { go-version: stable, cache: false }
      - run: rustup target add wasm32-unknown-unknown
      - run: npm run -s cli -- report parts/*/*.json --out site --wasm
      - uses: actions/upload-pages-artifact@v5
        with: { path: site }
      - id: deployment
        uses: actions/deploy-pages@v5
