# The award page. All of `awardScript` is written into every award page for its script, so keep it short.
awardPage:
  uncheckedText: This page shows the award as it was published.
  addToLinkedIn: Add to LinkedIn
  share: Share
  print: Print certificate
  allTheirs: See all their badges
  files: Files to download
  svg: Scalable picture (SVG)
  embed: Embed on a website
  embedText: Paste one of these into your site, portfolio or README.
  record: Check this award at any time
  questions: If you have questions about it, the issuer can help.
  compact:
    download: Compact credential (text of the QR code)
    qr: QR code of the signed credential
    caption: Signed credential. Scan it at
    addressCaption: Opens this award’s page
  wallet:
    title: Add to a wallet
    scan: In Learner Credential Wallet, add a credential by scanning this code or pasting the address.
    qr: QR code of the signed credential’s address
    address: Address for the wallet
    others: LearnCard takes the text of the credential file (JSON), under “Files to download”. Other wallets may take neither, and Apple Wallet and Google Wallet do not.
    own: Is this badge yours? Sign in to get a copy that is tied to your wallet, so that you can prove it.
    signIn: Sign in for your own copy
  linkedIn:
    title: Details for LinkedIn
    text: If LinkedIn leaves its form empty, fill it in with these.
    name: Name
    organization: Issuing organization
    issued: Issue date
    expires: Expiration date
    id: Credential ID
    url: Credential URL
awardScript:
  unchecked: Not checked
  checking: Checking…
  valid: Valid
  validText: Confirmed just now by {address}
  expired: Expired
  expiredText: Awarded by {address}, but it has run out.
  early: Not valid yet
  earlyText: Awarded by {address} with a future date.
  revoked: Revoked
  revokedText: Withdrawn or put on hold by {address}
  invalid: Not valid
  invalidText: It failed a check and should not be relied on.
  undeterminedText: The check could not be completed. Try again later.
  elsewhereText: This is a copy. The original is at {address}
  match: Yes, it was awarded to this address.
  mismatch: No match. Check the spelling, or ask which address was used.
  notCompared: The award could not be confirmed, so nothing was compared.
  copy: Copy
  copied: Copied
  linkCopied: Link copied
  selected: The text is selected, ready for you to copy.
  qr: QR code of this award’s address
