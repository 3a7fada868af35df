# Course certificates and renewals. Pages and the verifier share what is under `verify`.
course:
  signatories: Signatories
  signature: Signature of {name}
  signedEndorsements: The issuer has attached these signed endorsements. This page has not checked them.
renewal:
  renewed: This award was renewed on {date}.
  open: See the renewal
  unlisted: This award has been renewed. Its holder can give you the link.
verify:
  badge:
    kind: Kind
    result: Result
    hours: Hours
    credits: Credits
    creditsAvailable: Credits available
  kinds:
    Achievement: Achievement
    ApprenticeshipCertificate: Apprenticeship certificate
    Assessment: Assessment
    Assignment: Assignment
    AssociateDegree: Associate degree
    Award: Award
    BachelorDegree: Bachelor’s degree
    Badge: Badge
    Certificate: Certificate
    CertificateOfCompletion: Certificate of completion
    Certification: Certification
    CoCurricular: Co-curricular activity
    CommunityService: Community service
    Competency: Competency
    Course: Course
    Degree: Degree
    Diploma: Diploma
    DoctoralDegree: Doctoral degree
    Fieldwork: Fieldwork
    GeneralEducationDevelopment: General Educational Development (GED)
    JourneymanCertificate: Journeyman’s certificate
    LearningProgram: Learning programme
    License: Licence
    MasterCertificate: Master’s certificate
    MasterDegree: Master’s degree
    Membership: Membership
    MicroCredential: Micro-credential
    ProfessionalDoctorate: Professional doctorate
    QualityAssuranceCredential: Quality assurance credential
    ResearchDoctorate: Research doctorate
    SecondarySchoolDiploma: Secondary school diploma
