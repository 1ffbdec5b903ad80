name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency:
  group: release
  # By default only one run may wait, so a later push could replace the run that would have published.
  queue: max

jobs:
  version:
    runs-on: ubuntu-latest
    permissions:
      contents: write # to push the version branch
      pull-requests: write # to open its pull request
    outputs:
      pending: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false # changesets/action logs in to git by itself
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: node scripts/setup.js
      # v1 goes with @changesets/cli 2. v2 needs cli 3, which does not run on Node 20.
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  # The development dependencies run here, where they can neither publish nor push.
  pack:
    needs: version
    if: needs.version.outputs.pending == 'false'
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm test
      - run: npm run check:packages
      - run: npm run release:prepare
      - uses: actions/upload-artifact@v7
        with:
          name: tarballs
          path: tarballs/npm
          if-no-files-found: error

  publish:
    needs: pack
    runs-on: ubuntu-latest
    timeout-minutes: 150 # it may wait twice for npm's scan, up to an hour each time
    permissions:
      contents: read
      id-token: write # for trusted publishing, which needs no npm token and adds provenance
    steps:
      # The script comes from the commit, so the job before cannot have changed it.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24 # trusted publishing needs npm 11.5.1 or later, which Node 22 lacks
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
          path: tarballs/npm
      - run: node scripts/release/upload.js

  tag:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      contents: write # to create tags and releases
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: tarballs
      - name: Give each version a tag and a GitHub release, unless it has them
        shell: bash
        env:
          GH_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          GH_REPO: ${{ github.repository }}
        # The tag is made by itself, because `gh release create --target` is refused once the workflows on main
        # differ from that commit's, and this token can never have the permission for that.
        run: |
          jq -r '.[] | "\(.release) \(.version | test("^[0-9.]+-")) \(.notes)"' plan.json | while read -r tag prerelease notes; do
            if gh release view "$tag" > /dev/null 2>&1; then continue; fi
            if ! gh api "repos/$GH_REPO/git/ref/tags/$tag" > /dev/null 2>&1 &&
              ! gh api "repos/$GH_REPO/git/refs" --silent -f "ref=refs/tags/$tag" -f "sha=$GITHUB_SHA"; then
              echo "::error::Push this tag yourself, and run this job again: git push origin $GITHUB_SHA:refs/tags/$tag"
              exit 1
            fi
            gh release create "$tag" --verify-tag --title "$tag" --prerelease="$prerelease" --notes-file "$notes"
          done
