# What teachers and admins see of courses. It is English only.
teaching:
  lead: Choose the badges of this course, see who has earned them, and award them.
  kept: Students and grades are kept by the issuer's service, and never published.
  nameless: A student without a name
  since: Since {day}
  unconfirmed: They must confirm an email address, and then claim it.
  columns:
    course: Course
    platform: Platform
    badge: Badge
    badges: Badges
    student: Student
    students: Students
    graded: With grades
    created: Since
    qualifies: Qualify
    holds: Have it
  badges:
    title: The course's badges
    choose: Choose the course's badges
    save: Save the badges
    saved: The course's badges are saved.
    youChoose: You choose
    none: No badge is allowed to your platform yet. Ask {name} at {email}.
  roster:
    count:
      one: The course has one student.
      other: The course has {count} students.
    fetched: Its class list was last fetched on {day}.
    offered: Fetching the class list adds who has joined, and removes who has left, with their grades.
    notOffered: Your platform gives no class list, so students appear when they open the link, or with the grades that you upload.
    appear: They appear with the class list, when they open the link, or with the grades that you upload.
    fetch: Fetch the class list
  link:
    title: Award by opening a link
    text: Add a link to your course for this alone, and let your platform show it only to those who have earned the badge, by its access restrictions or release conditions. Open that link yourself, and choose the badge here.
    label: A student who opens this link gets
    named: A student who opens “{title}” gets
    hint: Everyone who can open it gets the badge, once. A badge's own rules must be met too.
    nothing: No badge
    save: Save for this link
    'on': A student who opens this link now gets “{name}”.
    'off': This link awards nothing.
  award:
    byRules: See who meets the rules and what the others lack.
    byTicks: This badge has no rules. Tick the students who have earned it.
    button: Award it to the ticked students
    then: Each gets an email. Only the issuer can take an award back.
  states:
    qualifies: Qualifies
    open: Does not have it
    lacks: Not yet
    granted: Waits for their claim
    holds: Has it
    had: Had it before
  lacks:
    pathway: Needs other badges first
    no-address: Their badges from elsewhere count once they have opened the link and have a confirmed email address
    shared-address: It is not clear whose email address this is. Ask the issuer.
  outcomes:
    awarded:
      one: One student was awarded the badge, and gets an email once it is online.
      other: '{count} students were awarded the badge, and get an email once it is online.'
    no-address:
      one: One can claim it after confirming an email address.
      other: '{count} can claim it after confirming an email address.'
    passed:
      one: One was passed over, who has it, no longer qualifies, or can only get it from the issuer.
      other: '{count} were passed over, who have it, no longer qualify, or can only get it from the issuer.'
    waiting: The awards are still being saved. Load this page again in a minute.
    nobody: Tick at least one student.
    tooMany: Nothing was awarded. Your platform may award {most} badges a day to email addresses that only a gradebook gave. Go on tomorrow, or let the students open the link and claim theirs.
  upload:
    title: Upload grades
    why: Platforms such as Moodle and Canvas show a tool only its own grades, not those of your quizzes and assignments. So export the gradebook and drop it here, and again when grades change.
    hint: As Canvas, Moodle, Blackboard, Brightspace or Classroom exports it, up to 4 MB. Only the grades that this badge needs are kept.
    read: Read the gradebook
    review: Grades for “{name}”
    noFile: Choose the gradebook's file first.
    gone: That gradebook is no longer here. Upload it again.
    changed: Nothing was saved, because the grades are no longer those that you saw. Look them over again.
    blocked: A question above needs your answer first.
    nobody: There is nobody whose grades could be saved.
    keep: Keep the grades of students who are not in this list
    keepHint: For one file for each section. Otherwise their grades for this badge are deleted.
    save:
      one: Save one student's grades
      other: Save {count} students' grades
    saved:
      one: One student's grades are saved. They can claim the badge if they qualify.
      other: "{count} students' grades are saved. Those who qualify can claim the badge."
  leftOut:
    no-address: 'Left out: no email address'
    shared-address: 'Left out: another name has this email address too'
    inactive: 'Left out: the file says that they have left'
    not-on-roster: 'Left out: the class list has nobody with this email address'
  delete:
    title: Delete the data of “{title}”?
    text: Their names, email addresses and grades are deleted, with the choice of badges and links. That cannot be undone. Awards that were made stay valid.
    button: Delete the course's data
  deleted:
    title: The course's data is deleted
    lead: Remove the link from your course too, or the next person who opens it starts the course afresh.
  admin:
    title: Courses
    lead: Teachers award badges from these courses. Their students and grades are kept by the service alone.
    none: There is no course yet. One appears when someone first opens its link in a learning platform.
    platforms: Learning platforms
    api: Made by the API
    delete: Delete
refusals:
  teacher-as-student:
    title: You teach this course
    lead: Students see their badges and grades here. A teacher gets none, also in a student's view.
