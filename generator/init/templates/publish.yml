# Builds the site and publishes it to GitHub Pages. In Settings, Pages, set the source to GitHub Actions.
name: Publish

on:
  push:
    branches: [main]
    paths-ignore: [README.md, "docs/**"]
  schedule:
    # GitHub drops a cache that goes unused for a week, so this is twice a week.
    - cron: "17 5 * * 1,4"
  workflow_dispatch:
    inputs:
      accept-change:
        description: Publish even if the postings or the median moved more than changeGates allows
        type: boolean
        default: false

permissions: {}

concurrency:
  group: pages
  cancel-in-progress: false

env:
  # The input is named, so a run with no postings fails instead of publishing the sample.
  POSTINGS: data/raw
  # Where the file behind the secret POSTINGS_URL is saved, if there is such a secret.
  DOWNLOAD: data/raw/postings.csv

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v6
        with:
          lfs: true
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci --ignore-scripts
      - id: pages
        uses: actions/configure-pages@v6

      - name: Download the postings
        env:
          POSTINGS_URL: ${{ secrets.POSTINGS_URL }}
        run: |
          if [ -n "$POSTINGS_URL" ]; then
            curl --fail --silent --show-error --location --retry 3 --create-dirs --output "$DOWNLOAD" "$POSTINGS_URL"
          fi

      # This cache holds every column, also those of doNotPublish. In a public repository, pull requests can read it.
      - name: Cache the snapshot, models and query results
        uses: actions/cache@v5
        with:
          path: .job-atlas/snapshots
          key: job-atlas-${{ hashFiles('data/**', 'job-atlas.json', 'package-lock.json') }}-${{ hashFiles('src/**') }}
          restore-keys: job-atlas-${{ hashFiles('data/**', 'job-atlas.json', 'package-lock.json') }}-

      # A cache never changes, so each run saves its own and restores the newest. A failed run saves none.
      - name: Cache the last manifest
        uses: actions/cache@v5
        with:
          path: .job-atlas/previous.json
          key: manifest-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: manifest-
      - name: Fall back on the manifest of the published site
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
        run: |
          if [ ! -f .job-atlas/previous.json ]; then
            curl --fail --silent --location --retry 3 --create-dirs --remove-on-error \
              --output .job-atlas/previous.json "$SITE/manifest.json" ||
              echo "::notice::No earlier manifest was found, so this build is compared with nothing."
          fi

      - name: Build
        env:
          BASE: ${{ steps.pages.outputs.base_path }}
          ACCEPT_CHANGE: ${{ inputs.accept-change }}
        run: |
          flags=(--data "$POSTINGS" --base "$BASE/")
          if [ -f .job-atlas/previous.json ]; then flags+=(--previous .job-atlas/previous.json); fi
          if [ "$ACCEPT_CHANGE" = true ]; then flags+=(--accept-change); fi
          npx --no -- job-atlas build "${flags[@]}"
          cp dist/manifest.json .job-atlas/previous.json
      - name: Show what changed
        if: ${{ !cancelled() }}
        run: if [ -f .job-atlas/changes.md ]; then cat .job-atlas/changes.md >> "$GITHUB_STEP_SUMMARY"; fi

      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          include-hidden-files: true

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
