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
