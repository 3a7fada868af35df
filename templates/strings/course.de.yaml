# German, machine-translated from course.en.yaml. To correct a text, put its key in templates/strings/de.yaml in your own site.
course:
  signatories: Unterzeichnende
  signature: Unterschrift von {name}
  signedEndorsements: Der Aussteller hat diese signierten Empfehlungen beigefügt. Diese Seite hat sie nicht geprüft.
renewal:
  renewed: Diese Auszeichnung wurde am {date} erneuert.
  open: Zur Erneuerung
  unlisted: Diese Auszeichnung wurde erneuert. Den Link erhalten Sie von der Person, der sie gehört.
verify:
  badge:
    kind: Art
    result: Ergebnis
    hours: Stunden
    credits: Leistungspunkte
    creditsAvailable: Mögliche Leistungspunkte
  kinds:
    Achievement: Leistung
    ApprenticeshipCertificate: Ausbildungszeugnis
    Assessment: Prüfung
    Assignment: Aufgabe
    AssociateDegree: Associate-Abschluss
    Award: Auszeichnung
    BachelorDegree: Bachelorabschluss
    Badge: Badge
    Certificate: Zertifikat
    CertificateOfCompletion: Abschlusszertifikat
    Certification: Zertifizierung
    CoCurricular: Außercurriculare Aktivität
    CommunityService: Ehrenamtliches Engagement
    Competency: Kompetenz
    Course: Kurs
    Degree: Hochschulabschluss
    Diploma: Diplom
    DoctoralDegree: Doktorgrad
    Fieldwork: Praxiseinsatz
    GeneralEducationDevelopment: Nachgeholter Schulabschluss (GED)
    JourneymanCertificate: Gesellenbrief
    LearningProgram: Bildungsprogramm
    License: Lizenz
    MasterCertificate: Meisterbrief
    MasterDegree: Masterabschluss
    Membership: Mitgliedschaft
    MicroCredential: Microcredential
    ProfessionalDoctorate: Berufsdoktorat
    QualityAssuranceCredential: Qualitätsnachweis
    ResearchDoctorate: Forschungsdoktorat
    SecondarySchoolDiploma: Sekundarschulabschluss
