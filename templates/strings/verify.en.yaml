# The sentence for each check comes from the verifier, in English. To replace or translate one, add its code
# (listed in plugins/verify/messages/) under a top-level `checks` key:
#
# checks:
#   dates.expired: It ran out on {date}.
verify:
  title: Verify a badge
  lead: Find out who stands behind a badge and whether it still holds. The check runs in your browser, and nothing is uploaded.
  form:
    file: Choose a badge file
    fileHint: or drop it here. PNG, SVG or JSON.
    text: Or paste its address or text
    email: Holder’s email address (optional)
    emailHint: Shows whether the badge is theirs. The address never leaves your browser.
    submit: Verify
    checking: Checking…
    nothingGiven: Choose a file or paste an address first.
    unreadable: That file could not be opened. Choose it again.
  about:
    title: What a check tells you
    real:
      question: Who stands behind it?
      answer: The record is read afresh from the issuer’s own site, so an edited or made-up copy proves nothing. You see that site’s address, and can judge whether you trust it.
    current:
      question: Does it still hold?
      answer: A badge can expire, and its issuer can withdraw it. Both are checked as of this moment.
    theirs:
      question: Is it theirs?
      answer: Anyone can pass on a link or a picture. Add the holder’s email address to see whether the badge was awarded to it.
  withoutScript:
    title: This check needs JavaScript
    why: It runs in your browser so that nothing has to be uploaded. Turn on JavaScript for this page to use it.
    byHand: 'You can also check one of our badges yourself. Open the award’s page, which gives its dates and says if it was withdrawn, and make sure that its address starts with:'
  verdicts:
    valid:
      title: This badge is valid
      meaning: The site below confirms that it awarded this badge and has not withdrawn it.
    expired:
      title: This badge has expired
      meaning: It was really awarded, but it no longer holds.
    not-yet-valid:
      title: This badge is not valid yet
      meaning: It was really awarded, but with a date in the future.
    revoked:
      title: This badge was revoked
      meaning: It no longer holds and should not be relied on.
    invalid:
      title: This badge is not valid
      meaning: It failed a check and should not be relied on.
    not-theirs:
      title: This badge does not match that email address
      meaning: Check the spelling, or ask which address the badge was awarded to.
    no-badge:
      title: No badge was found
      meaning: There was nothing here that could be verified.
    undetermined:
      title: This badge could not be checked
      meaning: That does not make it false, but it has not been confirmed.
  claimedName: Issuer’s stated name
  vouchedBy: Site that vouches for it
  vouchedByHint: Anyone can use any name. Make sure that this address belongs to the issuer you expect.
  badge:
    unconfirmed: Claimed, not confirmed
    issuer: Issuer
    issued: Issued
    expires: Valid until
    criteria: Criteria
    readCriteria: Read the criteria
    evidence: Evidence
    alignment: Aligned with
  checksTitle: What was checked
  checkNames:
    input: What you gave
    hosted: Published record
    badge: Badge
    issuer: Issuer
    structure: Completeness
    scope: Issuer’s own site
    revocation: Revocation
    not-before: Date of issue
    expiry: Expiry
    recipient: Holder
  statuses:
    passed: Passed
    failed: Failed
    undetermined: Not known
    skipped: Not checked
