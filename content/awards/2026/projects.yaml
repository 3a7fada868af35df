# yaml-language-server: $schema=../../../dist/schemas/awards.json
# A bare list works too. Each entry then names its own badge and date.
- badge: maze-solver
  issued: 2026-11-12
  email: grace@example.org
  name: Grace Example
  listed: true
  narrative: Grace used a flood fill, and showed that following one wall never leaves a maze's inner loop.
  evidence:
    - https://example.org/grace/maze-run
    - { url: "https://example.org/grace/planner", name: Route planner, genre: Source code, meets: [3, 4] }

- badge: maze-solver
  issued: 2026-11-19T18:30:00+01:00 # a time, where the day is not enough
  email: arjun@example.org
  name: अर्जुन उदाहरण
  listed: true

# With this third badge, `badgewright eligible master-builder` finds Ada.
- { badge: maze-solver, issued: 2026-11-26, email: ada@example.org, name: Ada Example, listed: true }
- { badge: circuit-builder, issued: 2026-06-18, email: ada@example.org, name: Ada Example, listed: true, result: Distinction }
- { badge: circuit-builder, issued: 2026-06-18, email: layla@example.org, name: ليلى مثال, listed: true }
- { badge: gear-designer, issued: 2026-09-24, email: mei@example.org, name: 示例 美, listed: true }
- { badge: repair-cafe, issued: 2026-03-14, email: juergen@example.org, name: Jürgen Beispiel, listed: true }

- badge: mentor
  issued: 2026-11-26
  email: noa@example.org
  name: נועה דוגמה
  listed: true
  evidence:
    - name: What the new members said
      narrative: |
        > She never took the keyboard. She asked questions until we saw the bug ourselves.
      meets: [2]

# Revoke an award instead of deleting it: its address then says that it was withdrawn.
- badge: gear-designer
  id: issued-in-error
  issued: 2026-09-24
  email: sam@example.org
  revoked: Issued in error
