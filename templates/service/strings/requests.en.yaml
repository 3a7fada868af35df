# For admins, so only in English.
requests:
  title: Requests
  lead: Corrections and erasures that earners have asked for. Nothing changes until you confirm.
  wish: Request
  from: From
  asked: Asked on
  by: From {email}, who signed in with that email address. Asked on {day}.
  empty:
    title: No request is waiting
    text: You get an email when an earner asks for something.
  kinds:
    name: Fix a name
    email: Change an email address
    note: A message
    erasure: Erase data
  text:
    name: The name that they want
    email: The new email address, which they have proved by a link
    note: Their message
  heads:
    change: What would change
    erasure: What would be erased
    about: The awards that it is about
  states:
    done: This has been put right since they asked. Nothing is left to change.
    overtaken: Since they asked, these awards have been erased or moved to another email address. You can only decline.
    refused: This cannot be done as it stands. Fix what is listed here first, or decline.
  shared: The new email address has awards under another name. These would go there as another person's. If it is the same person, fix the name first.
  noteHint: A message changes nothing by itself. Make any change under Awards, then mark it as done.
  erasure:
    noAward: No award is for this email address.
    applications:
      one: One application goes, with its reviews and pictures.
      other: '{count} applications go, with their reviews and pictures.'
    whole: All else that the service holds for this email address goes too, such as sign-ins, places in courses, grades, requests and waiting mail.
    part: The other awards and applications on this email address stay, and so do its sign-ins and places in courses.
  reply: Your reply
  replyHint: It goes into the email to the earner. To decline, say why.
  confirm:
    name: Fix the name
    email: Move the awards
    note: Mark as done
    erasure: Erase for good
  decline: Decline
  faults:
    noReply: Tell the earner why you decline.
    longReply: Keep the reply to {most} characters.
    cannot: This request cannot be confirmed as it stands.
    notUnderstood: Tick the box to confirm that this cannot be undone.
  gone: That request no longer waits. Another admin has taken it, or the earner has withdrawn or replaced it.
  decided:
    name: The name is fixed.
    email: The awards are on the new email address.
    note: The message is marked as done.
    erasure: The data is erased.
    declined: The request is declined.
    told: The earner gets an email.
    untold: No email could be sent, so tell the earner yourself.
    mentions:
      one: "One line of your site's files still shows the name or the email address: {places}."
      other: "{count} lines of your site's files still show the name or the email address, such as {places}."
  mail:
    subject: A request waits at {issuer}
    text: An earner has asked for a correction or an erasure. Nothing changes until an admin confirms it.
    button: See the requests
