codeSheet:
  title: 'Claim codes for {badge}'
  keepPrivate: 'Print this page and cut out the cards. Whoever has a code can claim the badge, so do not publish this file.'
  how: 'Scan to claim your badge, or enter the code at:'
  until: 'Claim it by {day}.'
  id: 'Issuer’s reference: {id}'
