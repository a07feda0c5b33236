name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  archive:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, macos-15-intel, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - run: mvn -B --no-transfer-progress -Dquick -Prelease package
      - name: Unpack the archive elsewhere, and solve on every built-in engine
        run: |
          mkdir "unpacked here" && cd "unpacked here"
          if [ "$RUNNER_OS" = Windows ]; then unzip -q ../target/mosekj-*.zip; else tar xzf ../target/mosekj-*.tar.gz; fi
          cd mosekj-*
          for engine in highs scip; do
            ./mosekj${{ runner.os == 'Windows' && '.cmd' || '' }} models/knapsack.nl tech:engine=$engine | tee solved.txt
            grep -q "objective 241" solved.txt
          done
          ./mosekj${{ runner.os == 'Windows' && '.cmd' || '' }} models/portfolio.nl tech:engine=clarabel | tee solved.txt
          grep -q "objective 6.11637" solved.txt
          ./mosekj${{ runner.os == 'Windows' && '.cmd' || '' }} --corpus models --jobs 2 --html report.html
      - name: Install the wheel, and solve from Pyomo
        run: |
          python -m pip install target/mosekj-*.whl pyomo
          cd "$RUNNER_TEMP"
          python "$GITHUB_WORKSPACE/ampl-tests/tools/pyomo_client.py"
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.os }}
          path: |
            target/mosekj-*.tar.gz
            target/mosekj-*.zip
            target/mosekj-*.whl
          if-no-files-found: error

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: archive
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum mosekj-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" mosekj-* SHA256SUMS --draft --generate-notes --repo "$GITHUB_REPOSITORY"
        env:
          GH_TOKEN: ${{ github.token }}
