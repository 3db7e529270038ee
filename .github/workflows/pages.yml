# Publishes the editor at https://OWNER.github.io/REPOSITORY/. See docs/teachers/install.md.
name: Publish the editor

on:
  push:
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    # A fork may call its main branch anything.
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      # Its `prepare` script builds.
      - run: npm ci
      - uses: actions/upload-pages-artifact@v3
        with:
          path: dist/editor
      - id: deploy
        uses: actions/deploy-pages@v4
