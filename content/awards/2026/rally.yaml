# yaml-language-server: $schema=../../../dist/schemas/awards.json
badge: robot-rally
issued: 2026-07-11
evidence: https://example.org/robotics/rally-2026/results
listed: true
extensions:
  location: Example Town Sports Hall
awards:
  - { email: ada@example.org, name: Ada Example, narrative: Ada drove the rescue stage. }
  - { email: olena@example.org, name: Олена Приклад }

  # Sealed entries hold no address, so the repository can be public. These are for
  # tunde@example.org, eleni@example.org and kim@example.org; the last gives no name.
  - id: 3mzgfgbpzjj35pfx
    recipient: hmailto:42d0798ba878cb5ca66d63c1ac23493de09771c388ec8007e64d102632771d0a?hashfunc=sha256&salt=dr6kxmxbd44kx9d0
    earner: vg2qffnbq5n4s
    name: Tunde Example
  - id: 9hcf562m58j707bq
    recipient: hmailto:2f72502aa3ce53ddc774ad374906f79733d40f43b34626383f6fc0e6dde716f6?hashfunc=sha256&salt=p92t8h8nnrv9e3bp
    earner: 038kt07dfyq71
    name: Ελένη Παράδειγμα
  - id: zw0vat9qwj82ns2f
    recipient: hmailto:98de38d81fb7cff23a2e4ebc6c182ce7ad1e6878c0d1200604aca7fc46eedbcd?hashfunc=sha256&salt=gyp4g2mpn2w5xcma
    earner: 42fq46rfgrc3x
