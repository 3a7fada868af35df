# Publishes the default branch. Needs GitLab 17.9 or later.
# Before each push, run "npx badgewright build" and commit content/ledger.lock.
# After "badgewright keys new", add BADGEWRIGHT_KEY in Settings > CI/CD > Variables, masked and protected, with
# the text of .badgewright/private.key. GitLab passes it to the build.
publish-badges:
  image: node:%node%
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  resource_group: pages
  script:
    - if [ -f package-lock.json ]; then npm ci; else npm install; fi
    - npx --no-install badgewright build --frozen
    - |
      if grep -q '^Sitemap: http://localhost[:/]' _site/robots.txt; then
        echo 'Set url in content/site.yaml to the address of this site.'
        exit 1
      fi
  pages:
    publish: _site
  artifacts:
    paths:
      - _site
