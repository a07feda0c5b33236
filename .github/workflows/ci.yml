name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the installation tests clone this checkout
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: ampl-tests/requirements.txt
      - run: rustup toolchain install stable --profile default && rustup default stable
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: corpus
          path: target/corpus
