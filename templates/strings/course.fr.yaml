# French, machine-translated from course.en.yaml. To correct a text, put its key in templates/strings/fr.yaml in your own site.
course:
  signatories: Signataires
  signature: Signature de {name}
  signedEndorsements: L’émetteur a joint ces recommandations signées. Cette page ne les a pas vérifiées.
renewal:
  renewed: Ce badge a été renouvelé le {date}.
  open: Voir le renouvellement
  unlisted: Ce badge a été renouvelé. Son titulaire peut vous donner le lien.
verify:
  badge:
    kind: Type
    result: Résultat
    hours: Heures
    credits: Crédits
    creditsAvailable: Crédits possibles
  kinds:
    Achievement: Réalisation
    ApprenticeshipCertificate: Certificat d’apprentissage
    Assessment: Évaluation
    Assignment: Devoir
    AssociateDegree: Diplôme d’associé
    Award: Distinction
    BachelorDegree: Diplôme de licence
    Badge: Badge
    Certificate: Certificat
    CertificateOfCompletion: Attestation de fin de formation
    Certification: Certification
    CoCurricular: Activité parascolaire
    CommunityService: Engagement bénévole
    Competency: Compétence
    Course: Cours
    Degree: Grade universitaire
    Diploma: Diplôme
    DoctoralDegree: Doctorat
    Fieldwork: Travail de terrain
    GeneralEducationDevelopment: Équivalence d’études secondaires (GED)
    JourneymanCertificate: Certificat de compagnon
    LearningProgram: Programme de formation
    License: Autorisation d’exercer
    MasterCertificate: Brevet de maîtrise
    MasterDegree: Diplôme de master
    Membership: Adhésion
    MicroCredential: Microcertification
    ProfessionalDoctorate: Doctorat professionnel
    QualityAssuranceCredential: Attestation d’assurance qualité
    ResearchDoctorate: Doctorat de recherche
    SecondarySchoolDiploma: Diplôme d’études secondaires
