/** Adds a badge that mentors review and one that grades earn to `makeSite`'s. */
export const earningFiles = {
  'content/badges/mentor.md':
    '---\nname: Mentor\ndescription: Helps others.\nrubric: [{text: Is clear}]\n---\nHelp.\n',
  'content/badges/exam.md':
    '---\nname: Exam\ndescription: Passed.\nrequirements: [{item: Exam, type: points, gte: 50}]\n---\nPass.\n',
  'content/mentors.yaml': 'grace@example.org: writing\n',
};
