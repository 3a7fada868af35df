# Arabic, machine-translated from course.en.yaml. To correct a text, put its key in templates/strings/ar.yaml in your own site.
course:
  signatories: الموقّعون
  signature: توقيع {name}
  signedEndorsements: أرفقت الجهة المانحة هذه التزكيات الموقّعة. لم تتحقق منها هذه الصفحة.
renewal:
  renewed: جُدّدت هذه الشارة في {date}.
  open: عرض التجديد
  unlisted: جُدّدت هذه الشارة. يمكن لصاحبها أن يعطيك الرابط.
verify:
  badge:
    kind: النوع
    result: النتيجة
    hours: الساعات
    credits: الوحدات المعتمدة
    creditsAvailable: الوحدات المعتمدة المتاحة
  kinds:
    Achievement: إنجاز
    ApprenticeshipCertificate: شهادة تلمذة مهنية
    Assessment: تقييم
    Assignment: تكليف دراسي
    AssociateDegree: درجة مشارك
    Award: جائزة
    BachelorDegree: درجة البكالوريوس
    Badge: شارة
    Certificate: شهادة
    CertificateOfCompletion: شهادة إتمام
    Certification: اعتماد مهني
    CoCurricular: نشاط مصاحب للمنهج
    CommunityService: خدمة مجتمعية
    Competency: كفاءة
    Course: دورة
    Degree: درجة علمية
    Diploma: دبلوم
    DoctoralDegree: درجة الدكتوراه
    Fieldwork: عمل ميداني
    GeneralEducationDevelopment: معادلة الثانوية العامة (GED)
    JourneymanCertificate: شهادة حِرفي مؤهل
    LearningProgram: برنامج تعليمي
    License: رخصة
    MasterCertificate: شهادة حِرفي خبير
    MasterDegree: درجة الماجستير
    Membership: عضوية
    MicroCredential: شهادة مصغّرة
    ProfessionalDoctorate: دكتوراه مهنية
    QualityAssuranceCredential: شهادة ضمان الجودة
    ResearchDoctorate: دكتوراه بحثية
    SecondarySchoolDiploma: شهادة الثانوية
