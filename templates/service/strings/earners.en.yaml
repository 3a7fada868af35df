me:
  lead: Everything that {issuer} has awarded to {email}.
  nameless: Without a name
  name: Awarded to
  issued: Awarded on
  expires: Valid until
  expired: Expired on
  result: Result
  link: Its link, for anyone who wants proof
  open: Open its page
  share: Share, print or download
  renewal: See the renewed badge
  undeployed:
    short: Its page is not up to date yet
    text: The site does not show this badge yet, or not its latest change. That usually takes a few minutes. Wait before you share its link.
  status:
    valid: Valid
    expired: Expired
    not-yet-valid: Not valid yet
    suspended: On hold
    revoked: Revoked
  explained:
    expired: This badge has run out. Its page still shows that you earned it.
    not-yet-valid: This badge counts from the day that it is dated.
    suspended: The issuer has put this badge on hold. It does not count for now.
    revoked: The issuer has taken this badge back. It no longer counts.
  empty:
    title: No badges here yet
    text: None has been awarded to {email}. If you expected one, it may have gone to another of your email addresses. Sign out, and try that one.
    browse: See what you can earn
  listing:
    title: Who can find it
    now: Now
    either: Either way, anyone who has the link can see the badge with your name, and your email address is never shown.
    ownPage: 'It is also on your own page:'
    'yes':
      name: Listed
      text: Your name stands on the badge's public page and in the site's feeds, and search engines can find it.
      button: List it publicly
      done: It is now listed. The site will show that after its next update, usually within minutes.
    'no':
      name: Not listed
      text: No public list leads to it. People see it when you give them the link.
      button: Stop listing it
      done: It is no longer listed. The site will show that after its next update. Search engines can take longer.
  applications:
    title: Your applications
    sent: Sent on {day}
    response: The mentor's answer
    pending: Waiting for a mentor
    approved: Approved
    rejected: Not yet
    flagged: On hold
  kinds:
    name: Fix the name
    email: Change the email address
    note: Write to the issuer
    erasure: Erase my data
  scope:
    legend: What is it about?
    all: All badges on this email address
    everything: Everything about this email address
    person: All badges of {name}
    fault: Choose what it is about.
  ask:
    title: Is something not right?
    next: Nothing changes until the issuer confirms it. Until then, you can withdraw your request.
    send: Send the request
    sent: Your request is with the issuer. You will get the answer by email.
    name:
      lead: Your badges keep their links.
      label: The right name
      hint: As it should stand on the badge.
      fault: Type the name, without an email address.
    email:
      lead: Your badges keep their links. Afterwards, you sign in with the new email address.
      label: New email address
      hint: We send a link there, to make sure that it is yours.
      fault: That is the email address that you have now. Type the new one.
    note:
      lead: For anything else, such as a wrong date or a missing badge.
      label: Your message
      fault: Write a message of up to {most} characters.
    erasure:
      lead: You can have one badge erased, or everything. To keep a badge but hide it from lists, stop listing it instead.
      meaning: What erasing means
      award: An erased badge is gone for good, with the application that led to it. Its link shows nothing about you, and nobody can check it any more, not even a copy that you saved.
      everything: With everything, or with your last badge or application, your applications, course records and waiting emails go too, and you are signed out.
      shared: Several people share this email address. Erasing everything erases the badges of them all.
      history: Earlier versions of the site stay in the issuer's history of changes, and can still hold your name, your work and your email address or a scrambled form of it. Ask the issuer if these must go too. Copies that others have saved are out of reach.
      understood: I understand that this cannot be undone
      fault: Tick the box to confirm that this cannot be undone.
  prove:
    subject: Confirm your new email address for {issuer}
    text: Someone asked {issuer} to move their badges to this email address. If that was you, confirm it with this link. It works once, for {minutes} minutes.
    title: Confirm your new email address
    lead: Should badges move from {from} to {to}?
    button: Yes, both are mine
    done: Your new email address is confirmed
  requests:
    title: Your requests
    waiting: Waiting for the issuer.
    unproved: Open the link that we sent to this email address. Only then does the issuer get your request.
    withdraw: Withdraw
    withdrawn: Your request is withdrawn.
    gone: That request no longer waits. If the issuer has decided on it, you will get an email.
  outcome:
    subject: Your request to {issuer}
    name: '{issuer} has fixed the name. It is now {text}. If you saved a copy of a badge, download it again.'
    email: '{issuer} has moved the badges to {text}. Sign in with that email address to see them. If you saved a copy of a badge, download it again.'
    note: '{issuer} has dealt with your message.'
    erasure: '{issuer} has erased what you asked for. The public site follows with its next update. The service keeps no copy of this email.'
    declined: '{issuer} has declined your request “{request}”. Nothing was changed.'
    reply: 'The answer from {issuer}:'
refusals:
  many-requests:
    title: You have many requests waiting
    lead: Withdraw one of your requests, or wait until the issuer has answered.
