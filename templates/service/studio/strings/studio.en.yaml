# The studio's words where the service serves it. Each replaces the one with its key in templates/studio/strings/.
studio:
  menu:
    courses: Courses
    requests: Earners' requests
  signedIn: Signed in as
  follows: The site follows in a few minutes.
  trouble: Changes cannot be saved at the moment. You can still look around. If this lasts, tell whoever runs the service.
  locksOut:
    message: Nothing was saved, since you could no longer open the studio with another email address here.
    remedy: Ask whoever runs the service to name its admins first.
  outage:
    title: This cannot be saved right now
    lead: Go back, and try again.
    message: The service cannot save changes at the moment.
    remedy: Try again in a few minutes.
  job:
    lead: This page moves on by itself. The work goes on if you leave it.
home:
  calm:
    text: Nobody is waiting to hear from you.
  faults:
    one: One problem must be fixed before the site can be updated.
    other: '{count} problems must be fixed before the site can be updated.'
  steps:
    title: Three steps to your first award
badges:
  preview:
    failed: Not up to date. You may be offline, or signed out.
  expiry:
    keep: Keep the dates
art:
  awards:
    one: The one award given so far gets the new picture too.
    other: The {count} awards given so far get the new picture too.
awarding:
  start:
    pathwayHint: Awards hold no email addresses. The service remembers those that were given through it; a list finds the others.
  review:
    notYetPublic: Once you confirm, the site follows in a few minutes.
  done:
    next: The site follows in a few minutes
    lead: Each award then has its page on the web, and you can tell the earners.
    updatedLead: The changes then show at the same links.
awards:
  notKnown: Not known to the service
  list:
    noMatch:
      text: Try a part of the name, or fewer filters. An award that was given elsewhere may need the whole email address.
  online:
    title: Is it on the site?
    asking: Asking your site whether it has this award…
    current:
      name: On the site
    outdated:
      name: Changes on their way
      text: Your site still shows another version. It follows a change in a few minutes.
    absent:
      name: Not on the site yet
      text: The site follows in a few minutes, and then the link works.
    unknown:
      text: Your site does not answer.
  obstacles:
    unknown-address: 'The service does not know the email address. Renew one at a time, or from your spreadsheet under Give awards:'
  correct:
    effects:
      link: The link stays the same, and shows the new details in a few minutes.
    readdressed: Once the site shows this, Tell earners will write to the new email address.
    done:
      one: The award is corrected.
      other: '{count} awards are corrected.'
  renew:
    emailHint: The service does not know it. Type the one that the award was given to.
    done:
      one: The award is renewed.
      other: '{count} awards are renewed.'
  suspend:
    effects:
      page: In a few minutes, the link says that the award is suspended and no longer shows the name. It leaves your public lists.
    done:
      one: The award is suspended.
      other: '{count} awards are suspended.'
  lift:
    effects:
      page: In a few minutes, the link shows the award as before, and every saved copy counts again.
    done:
      one: The suspension is lifted.
      other: '{count} suspensions are lifted.'
  revoke:
    effects:
      page: In a few minutes, the link says that the award was revoked, and it no longer verifies. It leaves your public lists.
    done:
      one: The award is revoked.
      other: '{count} awards are revoked.'
  restore:
    effects:
      page: In a few minutes, the link shows the award as before, and every saved copy counts again.
    done:
      one: The revocation is undone.
      other: '{count} revocations are undone.'
  erase:
    effects:
      data: The name, the email address and all details leave your site's files and the service at once, with any application that led to the award. Only its id stays.
      page: In a few minutes, the link shows nothing about the person, and the award no longer verifies.
      tabs: The studio forgets what it holds for everyone's open pages, such as a dropped spreadsheet.
    traces:
      history: The earlier versions of your site that are kept by the service, at your host and in every colleague's copy.
  erased:
    lead: The site follows in a few minutes.
codes:
  empty:
    make: Make codes for a badge, and print them as cards.
  made:
    lead:
      one: In a few minutes, it works at {page}
      other: In a few minutes, they work at {page}
    preview: The cards lead to {url}, which nobody else can reach. The site needs its real web address before you print.
    savedHint: Only you can open this page. It is gone once you finish or the service restarts, and after four hours.
    forgotten: Done.
  outcomes:
    after:
      lead: The site follows in a few minutes. You can then tell the earners.
applications:
  queue:
    how: A badge with a rubric has an application form on its page. What people send to the service shows here. Take in what reached you by mail.
    noneForMentor: Those that you may review will show here.
  review:
    keptAs: Your email address, {email}, is kept with the review.
    notYours: You cannot give a verdict here. That takes a mentor for this badge who is not the applicant.
    askAdmin: An admin can see why.
    refused: Nothing was saved. Copy what you typed, and ask an admin to look at this application.
  will:
    left-revoked: Their award was revoked for another reason, and stays revoked. An admin can restore it.
    rejected: This sends the application back. Nothing is awarded, and the applicant gets an email that says what is missing.
  done:
    awarded: The badge is awarded, and the applicant will get an email.
    rejected: The application is sent back, and the applicant will get an email.
settings:
  saved: Saved.
  address:
    preview: Until it has a web address, nobody else can check a badge.
  elsewhere: The web address, the host and signing are changed in the studio on your own computer. They need steps at your host before the site may follow.
problems:
  missing-private-key:
    message: The service does not have the private key that signs your awards.
    remedy: Ask whoever runs the service to give it the key.
  wrong-private-key:
    message: The service lacks the newest private key. A colleague may have added or replaced one.
    remedy: Ask whoever runs the service to give it the key.
  damaged-private-key:
    message: The service's private key is damaged.
    remedy: Ask whoever runs the service to give it the key again.
