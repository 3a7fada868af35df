issuance:
  cancel: Cancel
  sameDevice: Open the link on the device that has {wallet}.
  address:
    title: Add a badge to your wallet
    lead: '{wallet} asks for your badge. First, show that your email address is yours.'
  none:
    title: There is nothing to add
    lead: We found no such badge for {email}. It may have been given to another of your email addresses.
  consent:
    title: Add this badge to {wallet}?
    lead: '{wallet} gets a copy of your badge, with all that its page shows. It can then show the badge as yours.'
    which: Which one?
    award: Awarded
    'yes': Add to my wallet
    warning: Go on only if you have just asked for this in your own wallet.
  mail:
    subject: Add your badge from {issuer} to {wallet}
    text: Someone asked to add a badge from {issuer} to {wallet}. If that was you, open this link on the device that has the wallet. It works once, for {minutes} minutes.
    button: Go on
refusals:
  unregistered-wallet:
    title: This wallet is not known here
    lead: The issuer has not registered this wallet, or the place that it would send you back to. Sign in and add the badge from its page, or write to the issuer.
  not-for-wallet:
    title: This badge cannot be added
    lead: It is not yours, or no longer counts. Nothing was given to the wallet.
  spent-consent-link:
    title: This link no longer works
    lead: A link works once, for 15 minutes. Start again in your wallet.
