badge: mentor
submitted: 2026-12-20T03:35:46Z
recipient: hmailto:7f227b27b42327101a11740d5dd88cda4f900063104ac547bec1c04451310225?hashfunc=sha256&salt=cn2rkp2nrgrvn9dm
earner: vnajam7pn4x18
name: Noor Example
evidence:
  - url: https://example.org/robotics/guides/line-sensors
    reflection: I rewrote the sensor guide after both of my new members got stuck on the same step.
  - url: https://example.org/robotics/rota
    reflection: I helped on twelve evenings, and learned to ask what they had tried before picking up the robot.
