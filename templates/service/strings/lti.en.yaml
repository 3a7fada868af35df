lti:
  window:
    title: Your badges need their own window
    lead: Your browser blocks cookies inside the course page.
    open: Open in a new window
  tool:
    title: Badges
    description: Badges from {issuer}
platforms:
  title: Learning platforms
  lead: Connect Moodle, Canvas or another platform, so that teachers award badges from inside their courses.
  none: No learning platform is connected yet. There are two ways to add one.
  allowed: 'Its teachers at {url} may award: {badges}.'
  noBadges: No badge is allowed to it, so its teachers can award nothing.
  registered: 'Platform ID: {issuer}. Client ID: {clientId}. Deployments: {deployments}.'
  entry: For whoever looks after the site’s files
  entryHint: Add it to content/service.yaml, with your own values.
  copy: Copy
  copied: Copied
  selected: Selected
  values:
    launch: Launch URL
    login: Login URL
    keys: Public key set URL
    key: Consumer key
    secret: Shared secret
    cartridge: Configuration URL
    canvas: JSON URL, for a developer key in Canvas
    entry: An example entry
    xml: Cartridge
    json: Developer key
  basic:
    title: 'Add one for a teacher: LTI 1.1'
    lead: The teacher needs no help from the platform’s administrator, but gets no roster from it. Once the platform has its entry in the site’s settings, its key and secret appear at the top of this page.
    show: Show what the teacher enters
    trust: Whoever has this secret can act as any teacher or student of this entry, and award its badges. Give each teacher an entry of their own, and send the secret privately.
    moodle: In Moodle, add an LTI external tool to the course, with the launch URL as its “Tool URL”, the key and the secret. Under “Privacy”, share names and email addresses.
    canvas: In Canvas, add an app in the course’s settings “By URL”, with the configuration URL, the key and the secret.
    xml: The configuration as XML, for a platform that takes no URL
    entry: |-
      platforms:
        - id: woodwork-club
          url: https://moodle.example.org/
          badges: {slug}
  modern:
    title: 'Add one for a whole institution: LTI 1.3'
    lead: The platform’s administrator registers a tool with these values, shares names and email addresses with it, and turns on “Names and Roles”, which gives teachers their rosters.
    redirect: It is also the redirection URI.
    then: The platform then shows its ID, a client ID, a deployment ID and three URLs. They go into the site’s settings.
    json: The developer key for Canvas as JSON
    entry: |-
      platforms:
        - id: moodle
          url: https://moodle.example.org/
          badges: {slug}
          issuer: https://moodle.example.org
          clientId: its-client-id
          deployments: 1
          loginUrl: https://moodle.example.org/mod/lti/auth.php
          tokenUrl: https://moodle.example.org/mod/lti/token.php
          keySetUrl: https://moodle.example.org/mod/lti/certs.php
refusals:
  lti-spent:
    title: This visit has run out
    lead: Go back to your course, reload its page, and choose the link to the badges again.
  lti-cookies:
    title: Your browser did not keep our cookie
    lead: Allow cookies for this site, and open the link in your course again. A teacher can also set the link to open in a new window.
  lti-role:
    title: Badges are for a course’s teachers and students
    lead: Your learning platform says that you are neither in this course. If that is wrong, ask to be enrolled.
  lti-declined:
    title: Your learning platform did not sign you in
    lead: Sign in there, and open the link in your course again. If it happens again, a teacher can set the link to open in a new window.
  lti-missing-data:
    title: The learning platform left out part of its request
    lead: Open the link from inside your course. If it happens again, the platform’s administrator should check that the login sends the issuer, client ID, login hint and target link.
  lti-missing-user:
    title: The learning platform did not say who you are
    lead: Sign in there, not as a guest. A teacher should check that the tool’s privacy setting is not “anonymous”.
  lti-missing-course:
    title: The learning platform did not name a course
    lead: A teacher should add the link inside a course, not on a start page or a profile.
  lti-missing-link:
    title: The learning platform did not name the link
    lead: A teacher should add the link to the course again, as an external tool.
  lti-message-type:
    title: This kind of link is not supported
    lead: A teacher should add it as an ordinary external tool, with “deep linking” or “content selection” turned off.
  lti-target:
    title: The link does not lead to this service
    lead: A teacher should set the tool’s URL to the launch URL that the issuer gave, letter for letter.
  lti-unsigned:
    title: The link has no key and secret
    lead: A teacher should enter the consumer key and the shared secret from the issuer in the tool’s settings.
  lti-consumer-key:
    title: The consumer key is not known here
    lead: A teacher should copy the consumer key into the tool’s settings again, or ask the issuer whether it still holds.
  lti-secret:
    title: The shared secret or the launch URL is wrong
    lead: A teacher should copy both into the tool’s settings again, with no space before or after. The issuer may have replaced the secret.
  lti-signature-method:
    title: The link is signed in a way that is not supported
    lead: A teacher should choose HMAC-SHA1 or HMAC-SHA256 in the tool’s settings.
  lti-clock:
    title: The link was opened too long ago
    lead: Reload your course’s page, and choose the link again. If it happens again, the clock of the learning platform or of this service is wrong.
  lti-registration:
    title: This learning platform is not registered here
    lead: Its administrator should give the issuer of the badges its platform ID and client ID, letter for letter.
  lti-deployment:
    title: This installation of the tool is not registered here
    lead: The platform’s administrator should give the issuer of the badges its deployment ID.
  lti-signature:
    title: The learning platform’s signature could not be confirmed
    lead: Try again. If it happens again, the issuer of the badges should check the URL of the platform’s key set, and that it signs with RS256.
  lti-keys:
    title: The learning platform’s keys could not be fetched
    lead: Try again in a few minutes. If it happens again, the issuer of the badges should check the URL of the platform’s key set.
  roster-not-offered:
    title: This course does not share its roster
    lead: The learning platform does not share this course’s roster. Upload a spreadsheet, or ask its administrator to turn on Names and Roles, which needs LTI 1.3.
  roster-down:
    title: The learning platform does not answer
    lead: The learning platform did not answer, so the roster is unchanged. Try again in a few minutes.
  roster-refused:
    title: The learning platform refused to give the roster
    lead: The learning platform refused to give the roster. Ask its administrator to allow Names and Roles for this tool, and to check the tool’s key set URL.
  roster-unreadable:
    title: The roster could not be read
    lead: The learning platform’s answer was not a roster. Ask the issuer to check the platform’s URLs, or upload a spreadsheet.
  roster-elsewhere:
    title: The roster is on a host that is not registered
    lead: The learning platform keeps the roster on a host that is not registered here, so it was not asked. Ask the issuer to add that host to the platform.
  roster-endless:
    title: The roster does not end
    lead: The learning platform’s roster repeats its pages or is too long, so none of it was taken. Upload a spreadsheet instead.
