learning:
  lead: The badges of this course, and how far you are.
  none: This course has no badges yet.
  needs: What it takes
  yours: Your grade
  met: Met
  notMet: Not met
  noGrade: No grade
  uploaded: A new grade shows here once your teacher has uploaded it.
  pathway: 'You need {needs} more of these badges: {badges}.'
  byTeacher: Your teacher decides who gets this badge.
  listed: List me publicly among this badge's earners
  claim: Claim this badge
  saving: Your badge is being saved. You will get an email.
  again: Look again
  refused: The badge cannot be given to you here. Write to {email}.
  since: Awarded on {day}.
  coming: Its page is not online yet. You will get the link by email.
  open: Open your badge
  had: You were given this badge before, and a course gives it only once. If you need it again, write to {email}.
  states:
    holds: You have it
    qualifies: You have earned it
    lacks: Not yet
    byTeacher: Not yet
    unknown: Not known yet
    had: Given before
  bounds:
    gte: at least {bound}
    gt: more than {bound}
    eq: exactly {bound}
    lte: at most {bound}
    lt: less than {bound}
    pass: passed
    complete: completed
  address:
    title: Confirm your email address
    why: Your grades are found by your email address, and badges are given to it. It is never published.
    hint: The one that your course knows you by. You cannot change it here later.
    first: Confirm your email address above, and then claim it.
    then: Open it, confirm, and come back here.
    goOn: Back to your badges
  confirm:
    lead: This student says that {email} is their email address.
    warning: Confirm only if that is you, and you have just asked for this link. Otherwise someone else would see your grades.
    button: That is me
  confirmed:
    title: Your email address is confirmed
    lead: Go back to your course to see your badges, and claim those that you have earned.
  mail:
    subject: Confirm your email address for {issuer}
    text: This link confirms your email address for your course's badges from {issuer}. It works once, for {minutes} minutes.
refusals:
  email-belongs-to-another:
    title: That email address is another student's
    lead: Another account on your learning platform has that email address. Use that account, or give an email address of your own.
  spent-course-link:
    title: This link no longer works
    lead: Go back to your course. If it still asks for your email address, ask for a new link there.
  not-earned:
    title: You cannot claim this badge
    lead: Open the link in your course again to see why.
  badge-not-allowed:
    title: This course does not have that badge
    lead: Nothing was changed. Open the link in your course again to see its badges.
  course-full:
    title: This course has too many students
    lead: Nothing was changed. A course can have 5,000 students at most.
