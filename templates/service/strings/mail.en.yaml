refusals:
  mail-down:
    title: Email cannot be sent right now
    lead: No link was sent, and nothing was changed. Try again in a few minutes.
  mail-busy:
    title: Many emails are waiting to be sent
    lead: No link was sent, since it would come too late. Try again in a few minutes.
