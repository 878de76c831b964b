# Builds and tries every download. For a tag it drafts a release with them, for a person to publish.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: choco install nsis --yes --no-progress
      - run: python packaging/build_windows.py
      - uses: actions/upload-artifact@v4
        with:
          name: dist-windows
          path: dist
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: trials-windows
          path: build/trials

  linux:
    runs-on: ubuntu-22.04 # the app runs on the system that built it and on later ones, so an old one
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # pip clones this checkout
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: sudo apt-get update && sudo apt-get install --yes xvfb dpkg-dev desktop-file-utils
      - run: python packaging/build_linux.py
      - run: sudo apt-get install --yes ./dist/*.deb && nxtableau run waalwijk/01-eerste-trein
      - run: python packaging/build_wheel.py
      - uses: actions/upload-artifact@v4
        with:
          name: dist-linux
          path: dist
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: trials-linux
          path: build/trials

  draft:
    if: github.ref_type == 'tag'
    needs: [windows, linux]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: dist-*
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --verify-tag --repo "$GITHUB_REPOSITORY" ./*
        env:
          GH_TOKEN: ${{ github.token }}
