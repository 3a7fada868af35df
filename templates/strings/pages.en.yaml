# To change a text, put its key in templates/strings/en.yaml in your own site.
# {braces} are filled in. Where there are plural forms (zero, one, two, few, many, other), {count} chooses.
layout:
  skip: Skip to the content
  languages: Language
  badges: Badges
  allBadges: See all badges
  verify: Verify a badge
  about: These are Open Badges. Anyone can verify them, without an account.
  homePage: Website
  contact: Contact the issuer
  feed: Feed
feeds:
  badges: Badges on offer
  awards: Recent awards
catalog:
  title: Badges
  eyebrow: Badges issued by
  emptyTitle: No badges just now
  empty: No badges are on offer at the moment. Follow the feed to hear of new ones.
  search: Search the badges
  tags: Filter by tag
  allTags: All
  moreTags: More tags
  # {shown} is filled in as the reader types.
  matches:
    one: '{shown} of {count} badge'
    other: '{shown} of {count} badges'
  noMatchTitle: No badge matches
  noMatch: Try fewer words, or another tag.
  reset: Show all badges
badge:
  eyebrow: Badge
  archivedEyebrow: Archived badge
  archived: This badge is no longer offered. Archiving does not affect the awards already made.
  image: The {badge} badge
  awarded:
    one: Awarded once
    other: Awarded {count} times
  notAwarded: Not awarded yet
  validFor: Valid for
  version: Version
  versionNumber: Version {version}
  tags: Tags
  criteria: What it takes
  howToEarn: How to earn it
  rarity: How rare it is
  share: Held by {percent} of this issuer’s earners
  alignment: Aligned with
  location: Where
  coordinates: Latitude {latitude}, longitude {longitude}
  related: Other versions
extensions:
  apply: Apply
  applyForBadge: Apply for this badge
  accessibility: Accessibility
  features: Features
  hazards: Hazards
  controls: Controls
  api: Works with
  more: More information
  details: Details
  license: Licence
  originalCreator: Original creator
  endorsements: Endorsements
  unchecked: The issuer lists these addresses. This page has not checked who made them or what they say.
  'yes': 'Yes'
  'no': 'No'
duration:
  day: { one: '{count} day', other: '{count} days' }
  week: { one: '{count} week', other: '{count} weeks' }
  month: { one: '{count} month', other: '{count} months' }
  year: { one: '{count} year', other: '{count} years' }
roll:
  title: '{badge}: earners, page {number}'
  heading: Earners
  empty: Nobody has earned this badge yet.
  beFirst: You could be the first.
  unlisted:
    one: One award is not listed here. Its earner has a link to share.
    other: '{count} awards are not listed here. Each earner has a link to share.'
  pages: Pages of earners
  position: Page {number} of {pageCount}
  newer: Newer
  older: Older
earner:
  eyebrow: Badges earned by
  summary:
    one: One badge from {issuer}. Open it to see what it took, and to verify it.
    other: '{count} badges from {issuer}. Open any of them to see what it took, and to verify it.'
award:
  title: '{name} earned {badge}'
  recipient: Awarded to
  unnamed: An earner whose name is not published
  issuer: Issued by
  issued: Issued on
  expires: Expiry date
  verify: Verify this award
  downloadPng: Download PNG
  narrative: What they did
  evidence: Evidence
  audience: 'Audience: {audience}'
  meets: Meets criterion {number}
  criteria: Criteria
  aboutBadge: More about this badge
  id: Award ID
  assertion: Open Badges assertion (JSON)
downloads:
  heading: Take it with you
  intro: This award comes in two versions that say the same thing. If a site refuses one, try the other.
  hostedVersion: Open Badges 2.0
  hostedTitle: For badge sites and portfolios
  hostedText: A picture with the award inside it. Upload the file itself, as a screenshot loses the award.
  hostedPng: Badge picture (PNG)
  jws: Signed assertion (JWS)
  signedVersion: Open Badges 3.0
  signedTitle: For digital wallets and universities
  signedText: A credential that the issuer has signed, so any change to it shows. Choose this when you are asked for a Verifiable Credential.
  signedJson: Credential file (JSON)
  signedPng: Credential picture (PNG)
  jwt: Credential token (JWT)
  verify: Verify the signed credential
suspended:
  title: This award is suspended
  text: '{issuer} has put the award at this address on hold. It is not valid for now, and may be reinstated.'
revoked:
  title: This award has been revoked
  text: '{issuer} has withdrawn the award that was at this address, so it is no longer valid.'
erased:
  title: This award is no longer published
  text: The record that was at this address has been removed, so it can no longer be verified. This says nothing about the person who held it.
notFound:
  title: Page not found
  text: There is nothing at this address. If you followed a link to an award, check that it was copied whole, or ask its sender for it again.
