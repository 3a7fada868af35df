# Arabic, machine-translated from pages.en.yaml. To correct a text, put its key in templates/strings/ar.yaml in your own site.
layout:
  skip: انتقل إلى المحتوى
  languages: اللغة
  badges: الشارات
  allBadges: عرض كل الشارات
  verify: تحقّق من شارة
  about: هذه شارات مفتوحة (Open Badges). يمكن لأي شخص التحقق منها دون حساب.
  homePage: الموقع الإلكتروني
  contact: تواصل مع الجهة المانحة
  feed: الموجز
feeds:
  badges: الشارات المتاحة
  awards: أحدث الشارات الممنوحة
catalog:
  title: الشارات
  eyebrow: شارات صادرة عن
  emptyTitle: لا توجد شارات حاليًا
  empty: لا توجد شارات متاحة في الوقت الحالي. تابع الموجز لتعرف الجديد.
  search: ابحث في الشارات
  tags: تصفية حسب الوسم
  allTags: الكل
  moreTags: وسوم أخرى
  matches:
    zero: لا شارات
    one: '{shown} من شارة واحدة'
    two: '{shown} من شارتين'
    few: '{shown} من {count} شارات'
    many: '{shown} من {count} شارةً'
    other: '{shown} من {count} شارة'
  noMatchTitle: لا توجد شارة مطابقة
  noMatch: جرّب كلمات أقل أو وسمًا آخر.
  reset: إظهار كل الشارات
badge:
  eyebrow: شارة
  archivedEyebrow: شارة مؤرشفة
  archived: لم تعد هذه الشارة متاحة. لا تؤثر الأرشفة في ما سبق منحه.
  image: شارة {badge}
  awarded:
    zero: لم تُمنح بعد
    one: مُنحت مرة واحدة
    two: مُنحت مرتين
    few: مُنحت {count} مرات
    many: مُنحت {count} مرةً
    other: مُنحت {count} مرة
  notAwarded: لم تُمنح بعد
  validFor: مدة الصلاحية
  version: الإصدار
  versionNumber: الإصدار {version}
  tags: الوسوم
  criteria: المتطلبات
  howToEarn: كيف تحصل عليها
  rarity: مدى ندرتها
  share: يحملها {percent} من الحاصلين على شارات هذه الجهة
  alignment: متوافقة مع
  location: المكان
  coordinates: خط العرض {latitude}، خط الطول {longitude}
  related: إصدارات أخرى
extensions:
  apply: قدّم طلبًا
  applyForBadge: قدّم طلبًا لهذه الشارة
  accessibility: إمكانية الوصول
  features: الميزات
  hazards: المخاطر
  controls: وسائل التحكم
  api: تعمل مع
  more: مزيد من المعلومات
  details: التفاصيل
  license: الترخيص
  originalCreator: المنشئ الأصلي
  endorsements: التزكيات
  unchecked: تذكر الجهة المانحة هذه العناوين. لم تتحقق هذه الصفحة من أصحابها ولا من مضمونها.
  'yes': نعم
  'no': لا
duration:
  day:
    zero: '{count} يوم'
    one: يوم واحد
    two: يومان
    few: '{count} أيام'
    many: '{count} يومًا'
    other: '{count} يوم'
  week:
    zero: '{count} أسبوع'
    one: أسبوع واحد
    two: أسبوعان
    few: '{count} أسابيع'
    many: '{count} أسبوعًا'
    other: '{count} أسبوع'
  month:
    zero: '{count} شهر'
    one: شهر واحد
    two: شهران
    few: '{count} أشهر'
    many: '{count} شهرًا'
    other: '{count} شهر'
  year:
    zero: '{count} سنة'
    one: سنة واحدة
    two: سنتان
    few: '{count} سنوات'
    many: '{count} سنةً'
    other: '{count} سنة'
roll:
  title: '{badge}: الحاصلون عليها، الصفحة {number}'
  heading: الحاصلون عليها
  empty: لم يحصل أحد على هذه الشارة بعد.
  beFirst: قد تكون أول من ينالها.
  unlisted:
    zero: كل الشارات الممنوحة مدرجة هنا.
    one: شارة ممنوحة واحدة غير مدرجة هنا. لدى صاحبها رابط للمشاركة.
    two: شارتان ممنوحتان غير مدرجتين هنا. لدى صاحب كل منهما رابط للمشاركة.
    few: '{count} شارات ممنوحة غير مدرجة هنا. لدى صاحب كل منها رابط للمشاركة.'
    many: '{count} شارةً ممنوحةً غير مدرجة هنا. لدى صاحب كل منها رابط للمشاركة.'
    other: '{count} شارة ممنوحة غير مدرجة هنا. لدى صاحب كل منها رابط للمشاركة.'
  pages: صفحات الحاصلين على الشارة
  position: الصفحة {number} من {pageCount}
  newer: الأحدث
  older: الأقدم
earner:
  eyebrow: شارات حصل عليها
  summary:
    zero: لا شارات من {issuer}.
    one: شارة واحدة من {issuer}. افتحها لترى متطلباتها وتتحقق منها.
    two: شارتان من {issuer}. افتح أيًّا منهما لترى متطلباتها وتتحقق منها.
    few: '{count} شارات من {issuer}. افتح أيًّا منها لترى متطلباتها وتتحقق منها.'
    many: '{count} شارةً من {issuer}. افتح أيًّا منها لترى متطلباتها وتتحقق منها.'
    other: '{count} شارة من {issuer}. افتح أيًّا منها لترى متطلباتها وتتحقق منها.'
award:
  title: مُنحت شارة {badge} إلى {name}
  recipient: مُنحت إلى
  unnamed: شخص لم يُنشر اسمه
  issuer: الجهة المانحة
  issued: تاريخ المنح
  expires: تاريخ الانتهاء
  verify: تحقّق من هذه الشارة
  downloadPng: تنزيل PNG
  narrative: ما تم إنجازه
  evidence: الأدلة
  audience: 'الجمهور: {audience}'
  meets: يستوفي المعيار {number}
  criteria: المعايير
  aboutBadge: المزيد عن هذه الشارة
  id: معرّف المنح
  assertion: إفادة Open Badges بصيغة JSON
downloads:
  heading: خذها معك
  intro: تتوفر هذه الشارة بنسختين لهما المضمون نفسه. إذا رفض موقع إحداهما فجرّب الأخرى.
  hostedVersion: Open Badges 2.0
  hostedTitle: لمواقع الشارات وملفات الإنجاز
  hostedText: صورة تحمل بيانات المنح في داخلها. ارفع الملف نفسه، فلقطة الشاشة تفقد هذه البيانات.
  hostedPng: صورة الشارة (PNG)
  jws: إفادة موقّعة (JWS)
  signedVersion: Open Badges 3.0
  signedTitle: للمحافظ الرقمية والجامعات
  signedText: شهادة وقّعتها الجهة المانحة، فيظهر أي تغيير فيها. اخترها عندما تُطلب منك شهادة قابلة للتحقق (Verifiable Credential).
  signedJson: ملف الشهادة (JSON)
  signedPng: صورة الشهادة (PNG)
  jwt: رمز الشهادة (JWT)
  verify: تحقّق من الشهادة الموقّعة
suspended:
  title: هذه الشارة معلّقة
  text: عُلّقت الشارة المنشورة على هذا العنوان من قِبل {issuer}. هي غير صالحة حاليًا، وقد يُعاد العمل بها.
revoked:
  title: أُلغيت هذه الشارة
  text: سُحبت الشارة التي كانت على هذا العنوان من قِبل {issuer}، فلم تعد صالحة.
erased:
  title: لم تعد هذه الشارة منشورة
  text: أُزيل السجل الذي كان على هذا العنوان، فلم يعد التحقق منه ممكنًا. ولا يدل ذلك على شيء بشأن صاحبه.
notFound:
  title: الصفحة غير موجودة
  text: لا يوجد شيء على هذا العنوان. إذا اتبعت رابطًا إلى شارة فتأكد من أنه نُسخ كاملًا، أو اطلبه من مرسله مرة أخرى.
