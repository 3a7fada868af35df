/** The kinds of achievement that Open Badges 3.0 names. Any other starts with `ext:`. */
export const achievementTypes = [
  'Achievement',
  'ApprenticeshipCertificate',
  'Assessment',
  'Assignment',
  'AssociateDegree',
  'Award',
  'BachelorDegree',
  'Badge',
  'Certificate',
  'CertificateOfCompletion',
  'Certification',
  'CoCurricular',
  'CommunityService',
  'Competency',
  'Course',
  'Degree',
  'Diploma',
  'DoctoralDegree',
  'Fieldwork',
  'GeneralEducationDevelopment',
  'JourneymanCertificate',
  'LearningProgram',
  'License',
  'MasterCertificate',
  'MasterDegree',
  'Membership',
  'MicroCredential',
  'ProfessionalDoctorate',
  'QualityAssuranceCredential',
  'ResearchDoctorate',
  'SecondarySchoolDiploma',
] as const;

/** Open Badges 3.0 has no term for hours, so they are a result of this type. */
export const HOURS_RESULT = 'ext:Hours';

const fold = (text: string): string =>
  text
    .toLowerCase()
    .replace(/['’]s\b|[\s_-]/g, '')
    .replace('licence', 'license');

/** As the standard spells it: `micro-credential` is `MicroCredential`, and `ext:summer school` is `ext:summerSchool`. */
export function parseAchievementType(text: string): string | undefined {
  const own = /^ext: *([a-z\d][\w. -]*)$/i.exec(text)?.[1];
  if (own === undefined) return achievementTypes.find((type) => fold(type) === fold(text));
  return `ext:${own.replace(/ +(.?)/g, (_gap, letter: string) => letter.toUpperCase())}`;
}

/** For a kind that has no translation: `ext:SummerSchool` is `Summer School`. */
export function achievementTypeInWords(type: string): string {
  const words = type
    .replace(/^ext:/, '')
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
