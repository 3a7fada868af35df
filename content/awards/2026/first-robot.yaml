# yaml-language-server: $schema=../../../dist/schemas/awards.json
# Keys beside `awards` are defaults for every entry in this file.
badge: first-robot
issued: 2026-05-04
listed: true # shown in the badge's roll and the feed; ask the earner first
awards:
  - id: ada-first-robot # an address of your choosing; without it, one is derived
    email: ada@example.org
    name: Ada Example
    handle: ada # earners/ada/ shows all her listed awards
    issued: 2026-05-21
    narrative: |
      Ada's robot kept losing the line on the tight bend. She logged the sensors, traced the fault to
      **sunlight from the window** and printed a hood for the sensor bar. Her
      [build log](https://example.org/ada/log) tells the story, and the video shows the result.
    evidence:
      - url: https://example.org/ada/log
        name: Build log
        description: Six weeks of notes, wiring diagrams and source code.
        genre: Journal
        audience: Mentors and other builders
        meets: [1, 2, 4]
      - url: https://example.org/ada/three-laps
        name: Three laps, uncut
        narrative: The fastest lap took *21.4 seconds*.
        genre: Video
        meets: [3]
      - name: Mentor's assessment sheet
        url: https://example.org/internal/assessments/ada
        private: true # for your records; never published

  - email: grace@example.org
    name: Grace Example
    handle: grace
    evidence: https://example.org/grace/line-follower

  - { email: mei@example.org, name: 示例 美 }
  - { email: layla@example.org, name: ليلى مثال, language: ar, handle: layla }
  - { email: olena@example.org, name: Олена Приклад }
  - { email: arjun@example.org, name: अर्जुन उदाहरण }
  - { email: jose@example.org, name: José Ejemplo }
  - { email: eleni@example.org, name: Ελένη Παράδειγμα, issued: 2026-10-15 }
  - { email: tunde@example.org, name: Tunde Example, issued: 2026-10-15 }
  - { email: zoe@example.org, name: Zoë Exemple, issued: 2026-10-22, language: fr }

  # Unlisted: the page exists, but only people who are given its address will find it.
  - email: sam@example.org
    name: Sam Example
    listed: false
