service:
  skip: Skip to the content
  account: Your account
  mine: Your badges
  signOut: Sign out
signIn:
  title: Sign in
  lead: See all your badges, and choose who finds them. You need no password.
  email: Email address
  hint: The one that your badges were given to.
  badEmail: Type one email address, such as ada@example.org.
  send: Email me a link
  provider: Sign in with {provider}
  confirm: Go on as {email}.
  sent:
    title: Check your email
    lead: We have sent a link to {email}. It works once, for {minutes} minutes.
    late: If it does not come, look in your spam folder.
    again: Use another email address
  mail:
    subject: Sign in to {issuer}
    text: This link signs you in to your badges from {issuer}. It works once, for {minutes} minutes.
    notYou: If you did not ask for it, you need do nothing. Do not pass it on.
refusals:
  not-found:
    title: There is no such page
    lead: Check the link. If it came by email, your mail program may have cut it short.
  signed-out:
    title: You are signed out
    lead: Nothing was changed. Sign in, then try again.
  forbidden:
    title: This page is not open to you
    lead: You may need to sign out, and sign in with another email address.
  no-launch:
    title: Open this from your course
    lead: Go back to your course, and choose the link to the badges again.
  bad-token:
    title: The API token is missing or wrong
    lead: 'Send the value of BADGEWRIGHT_API_TOKEN as "Authorization: Bearer". Without that variable, the API is off.'
  other-origin:
    title: That form came from another site
    lead: Nothing was changed. Open the page again, and send the form from there.
  spent-link:
    title: This link no longer works
    lead: A link works once, for 15 minutes. Ask for a new one.
  provider-down:
    title: That way to sign in does not answer
    lead: Try again later, or sign in with a link by email.
  provider-refused:
    title: You were not signed in
    lead: The sign-in was cancelled, or took too long. Try again.
  unverified-email:
    title: Your email address is not confirmed there
    lead: Your account does not vouch for an email address. Sign in with a link by email instead.
  too-large:
    title: That is too large
    lead: Nothing was changed. Go back, and send less at once or a smaller file.
  too-many:
    title: Too many tries
    lead: Wait a few minutes, then try again. If you asked for an email, look in your spam folder.
  verifier-busy:
    title: Too many checks are under way
    lead: Nothing was checked. Try again in a moment.
  unavailable:
    title: This cannot be saved right now
    lead: The service is out of order for the moment. Try again in a few minutes.
  refused:
    title: That could not be done
    lead: Nothing was changed. If it happens again, write to the issuer.
  fault:
    title: Something went wrong
    lead: The fault is ours. If it happens again, write to the issuer.
