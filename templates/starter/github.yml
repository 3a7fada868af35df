# Publishes the default branch. Once, in the repository: Settings > Pages > Source > GitHub Actions.
name: Publish badges

on:
  push:
    branches: ['**']
  workflow_dispatch:

permissions:
  contents: write
  pages: write
  id-token: write

jobs:
  publish:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v6
        with:
          # The newest commit, so that a run that had to wait sees the ledger of the run before it.
          ref: ${{ github.ref }}
      - uses: actions/setup-node@v6
        with:
          node-version: %node%
      - name: Install
        run: if [ -f package-lock.json ]; then npm ci; else npm install; fi
      - name: Build
        # Where this workflow may not push to the branch, add --frozen and commit the ledger yourself.
        run: npx --no-install badgewright build
        env:
          # After "badgewright keys new": gh secret set BADGEWRIGHT_KEY < .badgewright/private.key
          BADGEWRIGHT_KEY: ${{ secrets.BADGEWRIGHT_KEY }}
      - name: Refuse a preview
        run: |
          if grep -q '^Sitemap: http://localhost[:/]' _site/robots.txt; then
            echo 'Set url in content/site.yaml to the address of this site.'
            exit 1
          fi
      # Before the deploy, so that no award is ever public without being in the ledger.
      - name: Commit the ledger
        run: |
          git add content
          if ! git diff --cached --quiet; then
            git -c user.name='github-actions[bot]' -c user.email='github-actions[bot]@users.noreply.github.com' \
              commit -m 'Record published awards'
            git push
          fi
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site
          # Keeps .well-known.
          include-hidden-files: true
      - id: deploy
        uses: actions/deploy-pages@v5
