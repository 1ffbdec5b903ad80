name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency: release

# changesets/action v1 goes with @changesets/cli 2; v2 needs cli 3, which does not run on Node 20.
jobs:
  version:
    runs-on: ubuntu-latest
    permissions:
      contents: write # to push the version branch
      pull-requests: write # to open its pull request
    outputs:
      pending: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: node scripts/setup.js
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  publish:
    needs: version
    if: needs.version.outputs.pending == 'false'
    runs-on: ubuntu-latest
    permissions:
      contents: write # to push tags and create releases
      id-token: write # for trusted publishing, which needs no npm token and adds provenance
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v6
        with:
          node-version: 24 # trusted publishing needs npm 11.5.1 or later, which Node 22 lacks
      - run: npm test
      - uses: changesets/action@v1
        with:
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
