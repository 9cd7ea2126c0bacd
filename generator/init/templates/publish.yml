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
  # With "history" in job-atlas.json, earlier exports are kept on this branch, encrypted with the secret HISTORY_KEY.
  HISTORY_BRANCH: job-atlas-history

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pages: read
    outputs:
      manifest: ${{ steps.build.outputs.manifest }}
      has-exports: ${{ steps.pack.outputs.has-exports }}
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

      - name: Restore the history
        id: history
        env:
          HISTORY_KEY: ${{ secrets.HISTORY_KEY }}
          TOKEN: ${{ github.token }}
        shell: bash
        run: |
          folder=$(node -p 'JSON.parse(fs.readFileSync("job-atlas.json", "utf8").trim()).history ?? ""')
          if [ -z "$folder" ]; then exit 0; fi
          if [ "${#HISTORY_KEY}" -lt 20 ]; then
            echo "::error::The history needs the Actions secret HISTORY_KEY: 20 or more random characters. Keep a copy."
            exit 1
          fi
          login="AUTHORIZATION: basic $(printf 'x-access-token:%s' "$TOKEN" | base64 | tr -d '\n')"
          remote="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          mkdir -p "$folder"
          branch=$(git -c http.extraheader="$login" ls-remote "$remote" "refs/heads/$HISTORY_BRANCH")
          if [ -n "$branch" ]; then
            git -c http.extraheader="$login" clone --quiet --depth 1 --branch "$HISTORY_BRANCH" "$remote" "$RUNNER_TEMP/kept"
            for run in "$RUNNER_TEMP"/kept/*/; do
              cat "$run"part-* | gpg --quiet --batch --no-symkey-cache --passphrase-fd 3 --decrypt 3<<< "$HISTORY_KEY" |
                tar -x -C "$folder" || { echo "::error::HISTORY_KEY does not open the history."; exit 1; }
            done
          fi
          ls "$folder" > "$RUNNER_TEMP/restored"
          echo "folder=$folder" >> "$GITHUB_OUTPUT"

      # This cache holds every column, and in a public repository pull requests could read it.
      - name: Cache the snapshot, models and query results
        if: ${{ github.event.repository.private }}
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

      # Whoever can read the repository can download its artifacts too, so new exports are encrypted first.
      - name: Encrypt the new exports
        id: pack
        if: ${{ steps.history.outputs.folder }}
        env:
          HISTORY: ${{ steps.history.outputs.folder }}
          HISTORY_KEY: ${{ secrets.HISTORY_KEY }}
        shell: bash
        run: |
          ls "$HISTORY" | comm -13 "$RUNNER_TEMP/restored" - > "$RUNNER_TEMP/added"
          if [ ! -s "$RUNNER_TEMP/added" ]; then exit 0; fi
          run="$RUNNER_TEMP/exports/$GITHUB_RUN_ID-$GITHUB_RUN_ATTEMPT"
          mkdir -p "$run"
          # GitHub warns of files over 50 MiB, and refuses those over 100 MiB.
          tar -c -C "$HISTORY" -T "$RUNNER_TEMP/added" |
            gpg --quiet --batch --no-symkey-cache --passphrase-fd 3 --symmetric --cipher-algo AES256 3<<< "$HISTORY_KEY" |
            split -b 45m - "$run/part-"
          echo "has-exports=true" >> "$GITHUB_OUTPUT"
      - uses: actions/upload-artifact@v6
        if: ${{ steps.pack.outputs.has-exports }}
        with:
          name: exports
          path: ${{ runner.temp }}/exports
          overwrite: true
          retention-days: 7

  # The only job that may write to the repository. It runs none of the project's code, and has no key.
  keep-history:
    needs: build
    if: ${{ needs.build.outputs.has-exports }}
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: exports
          path: exports
      - name: Push the new exports
        env:
          TOKEN: ${{ github.token }}
        shell: bash
        run: |
          login="AUTHORIZATION: basic $(printf 'x-access-token:%s' "$TOKEN" | base64 | tr -d '\n')"
          remote="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          cd exports
          git init --quiet
          branch=$(git -c http.extraheader="$login" ls-remote "$remote" "refs/heads/$HISTORY_BRANCH")
          if [ -n "$branch" ]; then
            git -c http.extraheader="$login" fetch --quiet --depth 1 "$remote" "refs/heads/$HISTORY_BRANCH"
            git reset --quiet FETCH_HEAD
          fi
          git add --ignore-removal .
          git -c user.name="github-actions[bot]" -c user.email="41898282+github-actions[bot]@users.noreply.github.com" \
            commit --quiet --allow-empty --message "Keep the exports of run $GITHUB_RUN_ID"
          git -c http.extraheader="$login" push --quiet "$remote" "HEAD:refs/heads/$HISTORY_BRANCH"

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
