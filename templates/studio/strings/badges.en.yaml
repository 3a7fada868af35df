badges:
  awards:
    one: 1 award
    other: '{count} awards'
  gallery:
    title: Badges
    noAwards: No awards yet
    version: Version {version}
    also: Also in {languages}
    archived: Archived
    archivedText: No longer on offer. Their pages stay, and so do their awards.
    empty:
      title: No badges yet
      noneOnOffer: No badge is on offer
      text: A badge names something that people can achieve with you, and says what it takes. Make it once, and award it to as many people as you like.
  new:
    title: New badge
    first: Your first badge
    lead: Three answers are enough. Its picture comes next, and you can change all of this later.
    save: Create the badge
  edit:
    art: Change the picture
    award: Award it
    save: Save changes
    published:
      one: Its published award will show your changes too.
      other: Its {count} published awards will show your changes too.
    isArchived: This badge is archived. You can bring it back at the foot of this page.
    openAfresh: Open it as it is now, in a new tab
  form:
    name:
      label: Name
      hint: As earners will show it on a profile or a CV.
      example: First Aid Basics
    description:
      label: Description
      hint: A sentence or two that tell an employer what the earner has achieved.
      example: Can give first aid until help arrives.
    body:
      label: What it takes to earn it
      hint: Start lines with 1. 2. 3. for a list of steps. Put **two stars** around words to make them bold.
      example: "1. Attend both training days.\n2. Pass the practical test."
      translated: What it takes to earn it, in {name}
    more: More, if you need it
    used: In use
    remove: Remove
    about:
      title: Tags, kind, hours and credits
    tags:
      label: Tags
      hint: Words to find it by, with commas between them.
    achievementType:
      label: Kind
      none: Not stated
    hours:
      label: Hours of learning
      hint: Such as 12 or 7.5
    credits:
      label: Credits
      hint: Such as 3 or 5 ECTS
    validFor:
      title: How long it is valid
      text: Leave this empty, and awards never expire. A change holds for new awards. Those that are published keep their dates, unless you choose otherwise after saving.
      label: Valid for
      unit: Counted in
      units: { day: days, week: weeks, month: months, year: years }
    howToEarn:
      title: How to get started
      label: What a newcomer should do first
      hint: 'Where to come, or whom to ask. Write a link as [Sign up](https://example.org).'
    require:
      title: Earned by holding other badges
      label: Badges that lead to this one
      hint: Its page draws the pathway, and “Give awards” finds everyone who has completed it.
    needed:
      label: How many of them are needed
      hint: Leave this empty if it takes them all.
    requirements:
      title: Earned by grades
      hint: Drop a gradebook under “Give awards”, and those who meet all of these get the badge.
      item: Column in the gradebook
      type: Graded by
      types: { points: Points, letter: Letter, pass: Pass or fail, complete: Completion }
      bounds: { gte: At least, gt: More than, eq: Exactly, lte: At most, lt: Less than }
      add: Add a grade
    rubric:
      title: Earned by applying
      hint: List what a mentor should check, and the badge’s page gets a form on which people apply with their evidence. You review them under “Applications”.
      text: What a mentor checks
      optional: Optional
      add: Add something to check
    signatories:
      title: Who signs the certificate
      hint: Up to six people. Each is named on the printed certificate, with a line to sign on.
      name: Signatory’s name
      position: Their position
      signed: This row has a picture of a signature. For another person, remove it and add a new one.
      add: Add a signatory
  empty:
    name: Give the badge a name.
    description: Describe what an earner has achieved.
    body: Say what it takes to earn the badge.
  problems:
    bad-period:
      message: That is not a length of time.
      remedy: Use a whole number, such as 2, or leave it empty.
    out-of-range:
      message: That many badges cannot be needed.
      remedy: Use a number from 1 up to how many you ticked, or leave it empty.
    pathway-cycle:
      message: One of the ticked badges needs this one first, so nobody could earn either.
      remedy: Untick it, or change its own pathway.
    nothing-required:
      message: Everything is optional, so any application would earn the badge.
      remedy: Untick “Optional” at least once.
    missing-bound:
      remedy: Fill in “At least”, such as 80 for points or B for a letter.
    impossible-bounds:
      remedy: Correct the lowest or the highest grade.
    too-many-signatories:
      remedy: Remove some, and name them in what it takes to earn the badge.
    address-in-text:
      remedy: Take the email address out.
    unknown-criterion:
      message: The evidence of an award points to a numbered step that would be gone.
      remedy: Keep as many numbered steps as before. If it now takes less to earn it, make a new badge and archive this one.
    criteria-mismatch:
      message: The translation does not have as many numbered steps as the original.
      remedy: Translate them one for one, since evidence points to them by number.
    translated:
      criteria-mismatch:
        message: The {language} translation would no longer have as many numbered steps.
        remedy: Make the same change in its text, which is now shown below yours.
    requirements:
      missing-key:
        message: A grade has no column.
        remedy: Name it as the gradebook does, or empty that row.
    signatories:
      missing-key:
        message: A signatory has no name.
        remedy: Add the name, or empty that row.
  preview:
    title: Preview
    frame: The badge’s page, as visitors will see it
    refresh: Update the preview
    failed: Not up to date. Is the studio still running?
    stopped: The page cannot be shown
    elsewhere: The preview has only the badge’s own page
    standIns:
      name: Your badge’s name
      description: What an earner has achieved will stand here.
      body: What it takes to earn the badge will stand here.
  ask:
    title:
      one: One published award would show the new text
      other: '{count} published awards would show the new text'
    text: Nothing is saved yet. You changed what it takes to earn this badge, and people already hold it. Which is it?
    correction:
      button: Save as a correction
      text: It takes the same as before, in better words. Everyone’s award shows the new text.
    version:
      button: Save as a new version
      text: It now takes something else. This badge is archived as it was, with its awards and claim codes, and a copy with your changes takes its place.
  expiry:
    title: Should published awards follow?
    kept:
      one: One published award keeps the expiry that it was given.
      other: '{count} published awards keep the expiry that they were given.'
    lead: You can leave it at that, or work the dates out again from how long the badge is valid now.
    none: No published award has an expiry left over from an earlier setting.
    link: See them
    columns: { award: Award, from: Its expiry, to: New expiry }
    unnamed: Without a name
    never: No expiry
    ending:
      one: With the new date, one award that is valid today would have expired.
      other: With the new dates, {count} awards that are valid today would have expired.
    keep: Keep the dates, and go to Publish
    apply:
      one: Change the date of 1 award
      other: Change the dates of {count} awards
  translations:
    title: Other languages
    text: This badge is written in {language}. Each translation gets a page of its own, and you can award it in that language.
    edit: Edit {name}
    add: Translate it into
    choose: Choose a language
    start: Translate
  translate:
    title: '{name} in {language}'
    lead: The original stands under each field. Keep the numbered steps, one for one.
    more: What you leave empty is shown in the original’s words.
    rubric: What a mentor checks, {number}
    signatory: Signatory {number}
    save: Save the translation
  archive:
    title: No longer offering it?
    text: Archiving takes it off your site’s list of badges, and nobody can claim it, apply for it or be given it. Its page stays, its awards stay valid, and you can bring it back.
    button: Archive this badge
  restore:
    title: Offering it again?
    text: It returns to your site’s list of badges, and can be earned as before.
    button: Bring it back
  delete:
    cancel: Keep it
    kept:
      none: As it was never published or awarded, you can also delete it.
      published: It cannot be deleted, since it has been published.
      awarded: It cannot be deleted, since it has awards.
      codes: It cannot be deleted while it has claim codes.
      linked: It cannot be deleted while another badge’s pathway or list of versions names it.
      platform: It cannot be deleted while a learning platform may award it.
      applications: It cannot be deleted, since people have applied for it.
    badge:
      title: Delete “{name}”?
      text: Its text, its translations and its picture are deleted from your site’s folder. This cannot be undone.
      button: Delete this badge
    translation:
      title: Delete the {language} translation?
      text: '“{name}” stays as it is in its other languages. This cannot be undone.'
      button: Delete this translation
  notices:
    created: '“{name}” is made. Now give it a picture.'
    saved: Your changes are saved.
    reworded: Your changes are saved. Check whether the translations, at the foot of this page, need them too.
    unchanged: Nothing had changed, so nothing was saved.
    versioned: This is the new version, and the old one is archived. Check its translations, if it has any. Pathways that need the old one still do.
    translated: The {language} translation is saved.
    retranslated: The {language} translation is saved. Published awards in that language will show the new text.
    untranslated: The {language} translation is deleted.
    archived: '“{name}” is archived.'
    restored: '“{name}” is on offer again.'
    deleted: '“{name}” is deleted.'
    redated:
      one: One award has its new expiry.
      other: '{count} awards have their new expiry.'
