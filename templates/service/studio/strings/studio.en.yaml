# The studio's words where the service serves it. Each replaces the one with its key in templates/studio/strings/.
studio:
  menu:
    courses: Courses
    requests: Earners' requests
  signedIn: Signed in as
  follows: The site follows in a few minutes.
  trouble: Changes cannot be saved at the moment. You can still look around. If this lasts, tell whoever runs the service.
  locksOut: Nothing was saved, since you could no longer open the studio with another email address here. Ask whoever runs the service to name its admins first.
  outage:
    title: This cannot be saved right now
    lead: Go back, and try again.
    message: The service cannot save changes at the moment.
    remedy: Try again in a few minutes.
  job:
    lead: This page moves on by itself. The work goes on if you leave it.
