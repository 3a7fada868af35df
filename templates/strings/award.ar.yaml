# Machine-translated from award.en.yaml, and not reviewed by a native speaker.
awardPage:
  uncheckedText: تعرض هذه الصفحة الشارة كما نُشرت.
  addToLinkedIn: أضف إلى LinkedIn
  share: مشاركة
  print: طباعة الشهادة
  allTheirs: عرض كل شارات هذا الشخص
  files: ملفات للتنزيل
  svg: صورة متجهة (SVG)
  embed: التضمين في موقع
  embedText: الصق أحد هذين المقطعين في موقعك أو معرض أعمالك أو ملف README.
  record: تحقق من هذه الشارة في أي وقت
  questions: إن كانت لديك أسئلة، فيمكن للجهة المانحة مساعدتك.
  compact:
    download: الشهادة المختصرة (نص رمز QR)
    qr: رمز QR للشهادة الموقّعة
    caption: شهادة موقّعة. امسحها في
    addressCaption: يفتح صفحة هذه الشارة
  wallet:
    title: أضف إلى محفظة
    scan: في تطبيق Learner Credential Wallet، أضف شهادة بمسح هذا الرمز أو بلصق العنوان.
    qr: رمز QR لعنوان الشهادة الموقّعة
    address: العنوان للمحفظة
    others: يقبل تطبيق LearnCard نص ملف الشهادة (JSON)، وتجده ضمن ملفات التنزيل. قد لا تقبل المحافظ الأخرى أيًّا منهما، ولا تقبلهما Apple Wallet ولا Google Wallet.
    own: هل هذه شارتك؟ سجّل الدخول لتحصل على نسخة مرتبطة بمحفظتك تثبت بها ذلك.
    signIn: سجّل الدخول لتحصل على نسختك
  linkedIn:
    title: بيانات LinkedIn
    text: إذا بقي نموذج LinkedIn فارغًا، فاملأه بهذه البيانات.
    name: الاسم
    organization: الجهة المانحة
    issued: تاريخ الإصدار
    expires: تاريخ الانتهاء
    id: معرّف الاعتماد
    url: رابط الاعتماد
awardScript:
  unchecked: لم يتم التحقق
  checking: جارٍ التحقق…
  valid: صالحة
  validText: أكّدها الآن {address}
  expired: منتهية الصلاحية
  expiredText: منحها {address}، لكن صلاحيتها انتهت.
  early: غير صالحة بعد
  earlyText: منحها {address} بتاريخ لاحق.
  revoked: ملغاة
  revokedText: سحبها أو علّقها {address}
  invalid: غير صالحة
  invalidText: لم تجتز أحد الفحوص، فلا يُعتمد عليها.
  undeterminedText: تعذّر إكمال التحقق. حاول لاحقًا.
  elsewhereText: هذه نسخة. الأصل موجود في {address}
  match: نعم، مُنحت لهذا العنوان.
  mismatch: لا تطابق. راجع الكتابة، أو اسأل عن العنوان المستخدم.
  notCompared: تعذّر تأكيد الشارة، فلم تُجرَ أي مقارنة.
  copy: نسخ
  copied: تم النسخ
  linkCopied: تم نسخ الرابط
  selected: النص محدد وجاهز للنسخ.
  qr: رمز QR لعنوان هذه الشارة
