# Builds the site and publishes it to GitHub Pages. In Settings, Pages, set the source to GitHub Actions.
name: Publish

on:
  push:
    branches: [main]
    paths-ignore: [README.md, "docs/**"]
  schedule:
    # GitHub drops a cache that goes unused for a week, so this is twice a week.
    # It stops a public repository's schedule after 60 days with no activity: enable it again under Actions.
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
    outputs:
      manifest: ${{ steps.build.outputs.manifest }}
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

      # Only a deploy saves one, so a build is compared with what readers really have.
      - name: Restore the last manifest
        uses: actions/cache/restore@v5
        with:
          path: .job-atlas/previous.json
          key: manifest-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: manifest-
      - name: Fall back on the manifest of the published site
        env:
          SITE: ${{ steps.pages.outputs.base_url }}
          ACCEPT_CHANGE: ${{ inputs.accept-change }}
        run: |
          if [ -f .job-atlas/previous.json ]; then exit 0; fi
          mkdir -p .job-atlas
          status=$(curl --silent --location --retry 3 --write-out '%{http_code}' \
            --output .job-atlas/fetched.json "$SITE/manifest.json") || status=none
          if [ "$status" = 200 ]; then
            mv .job-atlas/fetched.json .job-atlas/previous.json
          elif [ "$status" = 404 ] || [ "$ACCEPT_CHANGE" = true ]; then
            echo "::notice::No earlier manifest was found, so this build is compared with nothing."
          else
            echo "::error::The published manifest could not be fetched (status $status). Run again, or accept the change."
            exit 1
          fi

      - name: Build
        id: build
        env:
          BASE: ${{ steps.pages.outputs.base_path }}
          ACCEPT_CHANGE: ${{ inputs.accept-change }}
        run: |
          flags=(--data "$POSTINGS" --base "$BASE/")
          if [ -f .job-atlas/previous.json ]; then flags+=(--previous .job-atlas/previous.json); fi
          if [ "$ACCEPT_CHANGE" = true ]; then flags+=(--accept-change); fi
          npx --no -- job-atlas build "${flags[@]}"
          echo "manifest=$(base64 < dist/manifest.json | tr -d '\n')" >> "$GITHUB_OUTPUT"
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
      - name: Keep the manifest that is now published
        env:
          MANIFEST: ${{ needs.build.outputs.manifest }}
        run: mkdir -p .job-atlas && echo "$MANIFEST" | base64 --decode > .job-atlas/previous.json
      # A cache never changes, so each run saves its own, and the next restores the newest.
      - uses: actions/cache/save@v5
        with:
          path: .job-atlas/previous.json
          key: manifest-${{ github.run_id }}-${{ github.run_attempt }}
