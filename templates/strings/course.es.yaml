# Spanish, machine-translated from course.en.yaml. To correct a text, put its key in templates/strings/es.yaml in your own site.
course:
  signatories: Firmantes
  signature: Firma de {name}
  signedEndorsements: El emisor ha adjuntado estos avales firmados. Esta página no los ha comprobado.
renewal:
  renewed: Esta insignia se renovó el {date}.
  open: Ver la renovación
  unlisted: Esta insignia se ha renovado. Su titular puede darle el enlace.
verify:
  badge:
    kind: Tipo
    result: Resultado
    hours: Horas
    credits: Créditos
    creditsAvailable: Créditos posibles
  kinds:
    Achievement: Logro
    ApprenticeshipCertificate: Certificado de aprendizaje
    Assessment: Evaluación
    Assignment: Tarea
    AssociateDegree: Grado de asociado
    Award: Premio
    BachelorDegree: Título de grado
    Badge: Insignia
    Certificate: Certificado
    CertificateOfCompletion: Certificado de finalización
    Certification: Certificación
    CoCurricular: Actividad cocurricular
    CommunityService: Servicio comunitario
    Competency: Competencia
    Course: Curso
    Degree: Título universitario
    Diploma: Diploma
    DoctoralDegree: Doctorado
    Fieldwork: Trabajo de campo
    GeneralEducationDevelopment: Equivalencia de secundaria (GED)
    JourneymanCertificate: Certificado de oficial
    LearningProgram: Programa formativo
    License: Licencia
    MasterCertificate: Certificado de maestría profesional
    MasterDegree: Título de máster
    Membership: Membresía
    MicroCredential: Microcredencial
    ProfessionalDoctorate: Doctorado profesional
    QualityAssuranceCredential: Credencial de garantía de calidad
    ResearchDoctorate: Doctorado de investigación
    SecondarySchoolDiploma: Título de educación secundaria
