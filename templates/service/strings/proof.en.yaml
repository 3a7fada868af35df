proof:
  ask:
    title: Ask a wallet for proof
    lead: Anyone can copy a badge’s link. Only the earner’s wallet can prove that the badge is theirs.
    badge: A badge
    which: Which badge?
    hint: The person needs a wallet app that holds this badge and answers requests, such as LearnCard.
    other: Show a QR code
    same: Use a wallet on this device
    unsigned: This issuer has no badges for wallets yet.
    claims: What to ask for
    claimsHint: Ask only for what you need. The wallet is told that you will not keep it.
    signIn: Staff can sign in to ask for a mobile driving licence
    noWallet: No wallet? Check a badge’s link or file instead
    noBadge: Choose a badge from the list.
    noClaim: Choose at least one thing to ask for.
    noReader: The service is not set up to ask for licences. Whoever runs it will find the reason in its log.
  licence:
    title: A mobile driving licence
    'true': 'Yes'
    'false': 'No'
    withheld: Not shared
    unshown: Cannot be shown here
  states:
    scan:
      title: Have this scanned with the wallet
      lead: The code works once, for {minutes} minutes. The result will appear here.
    open:
      title: Open your wallet
      lead: The link works once, for {minutes} minutes. Your wallet brings you back to the result.
    badge:
      title: The badge is proved
      lead: The badge is real and valid now, and it was issued to the wallet that just answered.
    licence:
      title: The licence is real
      lead: A trusted authority issued it to the device that just answered. Read each answer below.
    failed:
      title: Nothing was proved
    refused:
      title: Nothing was shared
    expired:
      title: The time is up
      lead: No wallet answered in time, so nothing was proved.
    answered:
      title: A wallet has answered
      lead: The result is on the page that the wallet opens in this browser. If it opened none, nothing is proved here. Ask again.
  reasons:
    declined: The person declined, or their wallet does not hold what you asked for.
    malformed: The wallet’s answer could not be read.
    mismatch: The answer was not made for this request. It may be a copy of an earlier one.
    invalid: What the wallet showed is not valid. Its signature does not hold.
    undetermined: The answer could not be checked. That does not mean that it is false. Try again later.
    other-issuer: What the wallet showed is from an issuer that is not accepted here.
    other-credential: The wallet showed something other than what you asked for.
    not-owned: The wallet showed a copy that was not issued to it. An earner can sign in here and add their own copy to the wallet.
    revoked: The issuer has revoked it.
    suspended: The issuer has suspended it.
    expired: It has expired.
    not-yet-valid: It is not valid yet.
  limits:
    title: What this does not prove
    person: Who is using the wallet. Where that matters, compare the name or the portrait with the person.
    relay: That the wallet is here with you. A picture of a QR code can be sent to someone else.
    revocation: That the licence has not been revoked. This is not checked.
  code: QR code for the wallet to scan
  open: Open the wallet
  waiting: Waiting for the wallet
  asked: Asked for
  badge: Badge
  earner: Awarded to
  noName: No name is on record
  issuer: Issued by
  again: Ask again
  kept: Only this browser gets the result. The service forgets it after {minutes} minutes.
refusals:
  proof-busy:
    title: Too many requests are open
    lead: Try again in a few minutes.
  proof-gone:
    title: There is no result here
    lead: A result is kept for a few minutes, and only for the browser that asked. If your wallet opened another browser, start again in this one. If someone sent you the request, they get nothing unless you pass this link on.
