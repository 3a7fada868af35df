# The sentence for each check comes from the verifier, in English. To replace one, add its code
# (listed in plugins/verify/messages/) under a top-level `checks` key:
#
# checks:
#   dates.expired: It ran out on {date}.
verify:
  title: Verify a badge
  lead: Find out who stands behind a badge and whether it still holds. The check runs in your browser, and nothing is uploaded.
  form:
    file: Choose a badge file
    fileHint: or drop it here. An image, a photo of a QR code, a PDF, JSON or an mDoc.
    text: Or paste its address or text
    submit: Verify
    checking: Checking…
    camera: Scan a QR code
    iacasUnavailable: The certificates that this site trusts could not be loaded, so they were not used. Try again.
    nothingGiven: Choose a file or paste an address first.
    unreadable: That file could not be opened. Choose it again.
  conditions:
    title: More options
    trust: Trusted issuers
    trustHint: Accept only these. One site, host name or DID on each line. For an mDoc, paste a PEM certificate; those that this site trusts count too.
    challenge: Challenge
    challengeHint: For a presentation from a wallet. The one-time text that you asked the holder to sign.
    domain: Domain
    domainHint: For a presentation. The site that it must be meant for.
    optional: Checks for a compact credential
    notACertificate: Paste the whole certificate, from its BEGIN CERTIFICATE line to its END CERTIFICATE line.
    notAnIssuer: “{entry}” is not a site, a host name or a DID.
  about:
    title: What a check tells you
    real:
      question: Who stands behind it?
      answer: The record, or the key that signed it, is read afresh from the issuer’s own site, so an edited or made-up copy proves nothing. You see that site’s address, and can judge whether you trust it.
    current:
      question: Does it still hold?
      answer: A badge can expire, and its issuer can withdraw it. Both are checked as of this moment.
    theirs:
      question: Is it theirs?
      answer: Anyone can pass on a link or a picture. After the check, enter the holder’s email address to see whether the badge was awarded to it.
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
    not-trusted:
      title: This is not from an issuer that you trust
      meaning: Whoever stands behind it is not on the list that you gave.
    no-badge:
      title: No badge was found
      meaning: There was nothing here that could be verified.
    undetermined:
      title: This badge could not be checked
      meaning: That does not make it false, but it has not been confirmed.
  credentialVerdicts:
    valid:
      title: This credential is valid
      meaning: The site below signed it and has not withdrawn it.
    expired:
      title: This credential has expired
      meaning: It was really issued, but it no longer holds.
    not-yet-valid:
      title: This credential is not valid yet
      meaning: It was really issued, but with a date in the future.
    revoked:
      title: This credential was revoked
      meaning: It no longer holds and should not be relied on.
    invalid:
      title: This credential is not valid
      meaning: It failed a check and should not be relied on.
    undetermined:
      title: This credential could not be checked
      meaning: That does not make it false, but it has not been confirmed.
  presentationVerdicts:
    valid:
      title: This presentation is valid
      meaning: It is as its presenter signed it, and every credential in it holds.
    expired:
      title: This presentation has expired
      meaning: It is real, but it or a credential in it no longer holds.
    not-yet-valid:
      title: This presentation is not valid yet
      meaning: It is real, but it or a credential in it has a date in the future.
    revoked:
      title: This presentation holds a revoked credential
      meaning: That credential no longer holds and should not be relied on.
    invalid:
      title: This presentation is not valid
      meaning: It failed a check and should not be relied on, even if a credential in it is real.
    undetermined:
      title: This presentation could not be checked
      meaning: That does not make it false, but it has not been confirmed.
  part: Credential {number} of {count}
  codePart: QR code {number} of {count}
  partChecks: Show this credential’s checks
  awardedTo: Awarded to {name}
  awardedToHint: This is the name that the issuer gives. Compare it with the name on the certificate or page that you were shown.
  claimedName: Issuer’s stated name
  vouchedBy: Site that vouches for it
  vouchedByHint: Anyone can use any name. Make sure that this address belongs to the issuer you expect.
  signedByKey: Key that signed it
  signedByKeyMeaning: It is as the key below signed it, and has not been withdrawn.
  signedByKeyHint: This issuer is only a key, with no web address. Anyone can make a key and use any name with it. Ask the issuer you expect whether this key is theirs.
  signedOnlyMeaning: The site below signed it. Not every check was made.
  certifiedBy: Certificate that vouches for it
  certifiedByMeaning: It is as its issuer signed it, under the certificate below.
  certifiedByHint: This is the name in a certificate that you or this site chose to trust. It is not a web address.
  presentedBy: Presented by
  presentedByHint: This is who signed the presentation. Each credential in it has an issuer of its own.
  claims:
    title: What it says of its subject
    portrait: Portrait
    unshownPortrait: Given in a format that cannot be shown here
    unverifiedPortrait: Portrait, unverified
    unverified: Unverified. Do not rely on these statements.
  badge:
    unconfirmed: Claimed, not confirmed
    issuer: Issuer
    issued: Issued
    expires: Valid until
    criteria: Criteria
    readCriteria: Read the criteria
    evidence: Evidence
    alignment: Aligned with
  holder:
    title: Is this theirs?
    email: Holder’s email address
    hint: Anyone can pass on a badge. This shows whether it was awarded to that address, which never leaves your browser.
    submit: Compare
  choices:
    title: Which badge do you mean?
    lead: That page holds several. Choose one to check it.
    noAddress: This one has no address of its own, so it cannot be checked.
  blocked:
    title: Check it from a terminal
    why: Your browser could not read {host}. That site may block browsers from reading it on other sites’ pages (CORS). This command has no such limit, and runs wherever Badgewright is installed.
    saveAs: First save the badge in a file named {file}.
    copy: Copy command
    copied: Copied.
    selected: The command is selected. Copy it with your keyboard or menu.
  extensionsTitle: Extra details
  endorsements:
    title: Endorsements
    unnamed: Unnamed endorser
    vouchedBy: 'Site that vouches for it:'
    unconfirmed: The badge claims this endorsement. Do not rely on it.
    about:
      award: Endorses this award
      badge: Endorses this badge
      issuer: Endorses the issuer
    verdicts:
      valid: Confirmed
      expired: Expired
      not-yet-valid: Not valid yet
      revoked: Withdrawn
      invalid: Not valid
      undetermined: Not confirmed
  displayer:
    title: Badge check
    hint: Click or press Enter to verify
    unnamed: Open Badge
    close: Close
    openPage: Check it on the verifier page
    unavailable: The verifier could not be loaded from {host}. That site may not let other sites use it (CORS), or this page may not allow it. That says nothing about the badge. Follow the link below to check it.
  formats:
    ob0.5: Open Badges 0.5
    ob1.0: Open Badges 1.0
    ob1.1: Open Badges 1.1
    ob2: Open Badges 2.0
    ob3: Open Badges 3.0
    h-badge: Badge in a web page (h-badge)
    vc: Verifiable Credential
    vp: Verifiable Presentation
    cwt: Compact credential (CBOR Web Token)
    mdoc: Mobile document (mdoc)
  checksTitle: What was checked
  checkNames:
    input: What you gave
    hosted: Published record
    badge: Badge
    issuer: Issuer
    structure: Completeness
    scope: Issuer’s own site
    signature: Signature
    issuer-key: Issuer’s key
    encoding: Encoding
    certificate: Issuer’s certificate
    digests: Unchanged claims
    possession: Holder’s device
    requested: Requested claims
    context: Meaning of its terms
    schema: Declared schema
    trust: Trusted issuer
    credential: Credential
    holder: Presenter’s key
    ownership: Ownership
    challenge: Challenge
    domain: Domain
    h-badge: Badge on the page
    extension: Extra details
    endorsement: Endorsement
    revocation: Revocation
    not-before: Date of issue
    expiry: Expiry
    recipient: Recipient
  statuses:
    passed: Passed
    failed: Failed
    undetermined: Not known
    skipped: Not checked
# Only where site.yaml names a service.
serviceCheck:
  lead: Find out who stands behind a badge and whether it still holds. The check runs in your browser, and nothing is uploaded unless you ask.
  title: Let this site’s service check it
  why: Your browser could not read {host}. This site’s service may be able to.
  sends: The button sends the file, text or address that you gave, with your options, to {service}. It keeps none of it.
  send: Send it to {service}
  madeTitle: Checked by this site’s service
  made: This report was made by {service}, not by your browser.
  holderHint: Anyone can pass on a badge. This shows whether it was awarded to that address. The email address and the badge are sent to {service}, which keeps neither.
  down: The service did not answer, so the report above is unchanged. Try again later.
  busy: The service is busy, so the report above is unchanged. Try again in a few minutes.
