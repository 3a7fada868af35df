toWallet:
  title: Add to a wallet
  lead: Your wallet app gets its own signed copy of this badge. With it, you can prove that the badge is yours.
  early: The site does not show this badge yet, or not its latest change. You can add it now, but your wallet may be unable to check it until then.
  which: Which wallet do you use?
  vc-api:
    name: Learner Credential Wallet
    hint: One scan, with nothing to type.
  openid4vci:
    name: LearnCard or another wallet
    hint: A scan, and a short number to type. Another wallet must take Open Badges 3.0 by OpenID4VCI.
  others: Apple Wallet, Google Wallet, Microsoft Authenticator and the EU’s identity wallets do not take this kind of badge.
  scan:
    title: Scan this with your wallet
    lead: Open your wallet app, and scan the code to add {badge}.
    qr: QR code for your wallet
    here: Is your wallet on this device?
    open: Open in my wallet
    code: Show the number that your wallet asks for
    brief: The code works once, for {count} minutes.
    secret: Do not show it or send it to anyone else.
    again: Make a new code
refusals:
  not-signed:
    title: This site does not sign its badges
    lead: Wallets take only signed badges. The issuer can turn signing on.
  no-signing-key:
    title: Badges cannot be put into wallets for now
    lead: The service lacks the issuer's signing key. Tell the issuer.
  award-unknown:
    title: There is no such badge
    lead: It was never awarded, or it has been erased.
  award-revoked:
    title: This badge was revoked
    lead: The issuer has taken it back, so it cannot go into a wallet.
  award-suspended:
    title: This badge is on hold
    lead: It can go into a wallet once the issuer lets it count again.
  award-expired:
    title: This badge has expired
    lead: Only a badge that still counts can go into a wallet.
  other-holder:
    title: This badge belongs to another wallet
    lead: The issuer has tied it to one wallet. Use that one, or ask the issuer to change it.
  standing-unknown:
    title: The badge cannot be checked right now
    lead: The service cannot tell whether it still counts. Try again in a few minutes.
  spent-wallet-link:
    title: This code no longer works
    lead: It works once, for a few minutes. Make a new one on your badge's page.
  no-presentation:
    title: The wallet sent something else
    lead: Send {} to begin, or a signed Verifiable Presentation, as JSON.
  unsupported-holder:
    title: This kind of wallet cannot be used
    lead: Its identifier must be a did:key or a did:jwk.
  holder-unproved:
    title: The wallet could not prove who it is
    lead: Its signature is wrong, or was made for another code or another site. Make a new code, and try again.
