# yaml-language-server: $schema=../../../dist/schemas/awards.json
# These expire two years after they are issued, because the badge has `validFor`.
badge: workshop-safety
issued: 2026-02-12
awards:
  # The shortest entry is an address. It is unlisted, and its page shows no name.
  - ada@example.org
  - mei@example.org
  - Grace Example <grace@example.org>

  - email: jose@example.org
    name: José Ejemplo
    listed: true
    expires: 2026-08-31 # a guest for one term; holds through the end of this day
