# Arabic, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
verify:
  title: التحقق من شارة
  lead: اعرف من يقف وراء الشارة وهل ما زالت سارية. يجري الفحص في متصفحك، ولا يُرفع أي شيء.
  form:
    file: اختر ملف الشارة
    fileHint: أو أفلته هنا. صورة، أو صورة لرمز QR، أو PDF أو JSON أو mDoc.
    text: أو الصق عنوانها أو نصها
    submit: تحقّق
    checking: جارٍ الفحص…
    camera: مسح رمز QR
    iacasUnavailable: تعذّر تحميل الشهادات التي يثق بها هذا الموقع، فلم تُستخدم. حاول مرة أخرى.
    nothingGiven: اختر ملفًا أو الصق عنوانًا أولًا.
    unreadable: تعذّر فتح هذا الملف. اختره مرة أخرى.
  conditions:
    title: خيارات أخرى
    trust: جهات الإصدار الموثوقة
    trustHint: قبول هؤلاء فقط. موقع أو اسم مضيف أو DID واحد في كل سطر. لمستند mDoc الصق شهادة PEM؛ وتُحتسب أيضًا الشهادات التي يثق بها هذا الموقع.
    challenge: نص التحدي
    challengeHint: لعرض مقدَّم من محفظة رقمية. النص الذي طلبت من صاحب الشارة توقيعه لمرة واحدة.
    domain: النطاق
    domainHint: للعرض المقدَّم. الموقع الذي يجب أن يكون موجّهًا إليه.
    optional: فحوص الشهادة المضغوطة
    notACertificate: الصق الشهادة كاملة، من سطر BEGIN CERTIFICATE إلى سطر END CERTIFICATE.
    notAnIssuer: «{entry}» ليس موقعًا ولا اسم مضيف ولا معرّف DID.
  about:
    title: ما الذي يخبرك به الفحص
    real:
      question: من يقف وراءها؟
      answer: يُقرأ السجل، أو المفتاح الذي وقّعه، من موقع جهة الإصدار مباشرة، فلا تثبت النسخة المعدّلة أو المختلقة شيئًا. ترى عنوان ذلك الموقع وتقرر هل تثق به.
    current:
      question: هل ما زالت سارية؟
      answer: قد تنتهي صلاحية الشارة، وقد تلغيها جهة إصدارها. يُفحص الأمران في هذه اللحظة.
    theirs:
      question: هل تخص هذا الشخص؟
      answer: يستطيع أي شخص تمرير رابط أو صورة. بعد الفحص، أدخل البريد الإلكتروني لصاحب الشارة لتعرف هل مُنحت له.
  withoutScript:
    title: يحتاج هذا الفحص إلى JavaScript
    why: يجري في متصفحك كي لا يلزم رفع أي شيء. فعّل JavaScript في هذه الصفحة لاستخدامه.
    byHand: 'يمكنك أيضًا فحص إحدى شاراتنا بنفسك. افتح صفحة الشارة الممنوحة، التي تذكر تواريخها وهل أُلغيت، وتأكد من أن عنوانها يبدأ بما يلي:'
  verdicts:
    valid:
      title: هذه الشارة صالحة
      meaning: يؤكد الموقع أدناه أنه منح هذه الشارة ولم يلغها.
    expired:
      title: انتهت صلاحية هذه الشارة
      meaning: مُنحت فعلًا، لكنها لم تعد سارية.
    not-yet-valid:
      title: هذه الشارة ليست صالحة بعد
      meaning: مُنحت فعلًا، لكن بتاريخ في المستقبل.
    revoked:
      title: أُلغيت هذه الشارة
      meaning: لم تعد سارية ولا ينبغي الاعتماد عليها.
    invalid:
      title: هذه الشارة غير صالحة
      meaning: لم تجتز أحد الفحوص ولا ينبغي الاعتماد عليها.
    not-theirs:
      title: هذه الشارة لا تطابق هذا البريد الإلكتروني
      meaning: راجع كتابة العنوان، أو اسأل عن العنوان الذي مُنحت له الشارة.
    not-trusted:
      title: ليست من جهة إصدار تثق بها
      meaning: الجهة التي تقف وراءها ليست في القائمة التي أدخلتها.
    no-badge:
      title: لم يُعثر على شارة
      meaning: لا يوجد هنا ما يمكن التحقق منه.
    undetermined:
      title: تعذّر فحص هذه الشارة
      meaning: لا يعني ذلك أنها مزيفة، لكن لم يتم تأكيدها.
  credentialVerdicts:
    valid:
      title: هذه الشهادة صالحة
      meaning: وقّعها الموقع أدناه ولم يلغها.
    expired:
      title: انتهت صلاحية هذه الشهادة
      meaning: صدرت فعلًا، لكنها لم تعد سارية.
    not-yet-valid:
      title: هذه الشهادة ليست صالحة بعد
      meaning: صدرت فعلًا، لكن بتاريخ في المستقبل.
    revoked:
      title: أُلغيت هذه الشهادة
      meaning: لم تعد سارية ولا ينبغي الاعتماد عليها.
    invalid:
      title: هذه الشهادة غير صالحة
      meaning: لم تجتز أحد الفحوص ولا ينبغي الاعتماد عليها.
    undetermined:
      title: تعذّر فحص هذه الشهادة
      meaning: لا يعني ذلك أنها مزيفة، لكن لم يتم تأكيدها.
  presentationVerdicts:
    valid:
      title: هذا العرض صالح
      meaning: هو كما وقّعه مقدّمه، وكل شهادة فيه سارية.
    expired:
      title: انتهت صلاحية هذا العرض
      meaning: هو حقيقي، لكنه هو أو إحدى شهاداته لم يعد ساريًا.
    not-yet-valid:
      title: هذا العرض ليس صالحًا بعد
      meaning: هو حقيقي، لكن تاريخه أو تاريخ إحدى شهاداته في المستقبل.
    revoked:
      title: يتضمن هذا العرض شهادة ملغاة
      meaning: لم تعد تلك الشهادة سارية ولا ينبغي الاعتماد عليها.
    invalid:
      title: هذا العرض غير صالح
      meaning: لم يجتز أحد الفحوص ولا ينبغي الاعتماد عليه، حتى لو كانت إحدى شهاداته حقيقية.
    undetermined:
      title: تعذّر فحص هذا العرض
      meaning: لا يعني ذلك أنه مزيف، لكن لم يتم تأكيده.
  part: الشهادة {number} من {count}
  codePart: رمز QR {number} من {count}
  partChecks: إظهار فحوص هذه الشهادة
  awardedTo: مُنحت إلى {name}
  awardedToHint: هذا هو الاسم الذي تذكره جهة الإصدار. قارنه بالاسم المكتوب في الشهادة أو الصفحة التي عُرضت عليك.
  claimedName: الاسم المعلن لجهة الإصدار
  vouchedBy: الموقع الذي يضمنها
  vouchedByHint: يستطيع أي شخص استخدام أي اسم. تأكد من أن هذا العنوان يخص جهة الإصدار التي تتوقعها.
  signedByKey: المفتاح الذي وقّعها
  signedByKeyMeaning: هي كما وقّعها المفتاح أدناه، ولم تُلغَ.
  signedByKeyHint: جهة الإصدار هذه مجرد مفتاح بلا عنوان ويب. يستطيع أي شخص إنشاء مفتاح واستخدام أي اسم معه. اسأل جهة الإصدار التي تتوقعها هل هذا مفتاحها.
  signedOnlyMeaning: وقّعها الموقع أدناه. لم تُجرَ كل الفحوص.
  certifiedBy: الشهادة الرقمية التي تضمنها
  certifiedByMeaning: هي كما وقّعتها جهة إصدارها، بموجب الشهادة الرقمية أدناه.
  certifiedByHint: هذا هو الاسم الوارد في شهادة اخترتَ أنت أو هذا الموقع الوثوق بها. وهو ليس عنوان ويب.
  presentedBy: مقدّم العرض
  presentedByHint: هذا من وقّع العرض. لكل شهادة فيه جهة إصدار خاصة بها.
  claims:
    title: ما تذكره عن صاحبها
    portrait: صورة شخصية
    unshownPortrait: مقدَّمة بتنسيق لا يمكن عرضه هنا
    unverifiedPortrait: صورة شخصية غير متحقق منها
    unverified: لم يتم التحقق منها. لا تعتمد على هذه البيانات.
  badge:
    unconfirmed: ادّعاء غير مؤكد
    issuer: جهة الإصدار
    issued: تاريخ الإصدار
    expires: صالحة حتى
    criteria: المعايير
    readCriteria: قراءة المعايير
    evidence: الأدلة
    alignment: متوافقة مع
  holder:
    title: هل تخص هذا الشخص؟
    email: البريد الإلكتروني لصاحب الشارة
    hint: يستطيع أي شخص تمرير شارة. يبيّن هذا هل مُنحت لذلك العنوان، وهو لا يغادر متصفحك أبدًا.
    submit: قارن
  choices:
    title: أي شارة تقصد؟
    lead: تضم تلك الصفحة عدة شارات. اختر واحدة لفحصها.
    noAddress: ليس لهذه الشارة عنوان خاص بها، فلا يمكن فحصها.
  blocked:
    title: افحصها من سطر الأوامر
    why: تعذّر على متصفحك قراءة {host}. ربما يمنع ذلك الموقع المتصفحات من قراءته من مواقع أخرى (CORS). لا يخضع هذا الأمر لذلك القيد، ويعمل حيثما ثُبّت Badgewright.
    saveAs: احفظ الشارة أولًا في ملف باسم {file}.
    copy: نسخ الأمر
    copied: تم النسخ.
    selected: تم تحديد الأمر. انسخه بلوحة المفاتيح أو من القائمة.
  extensionsTitle: معلومات إضافية
  endorsements:
    title: التزكيات
    unnamed: جهة مزكّية بلا اسم
    vouchedBy: 'الموقع الذي يضمنها:'
    unconfirmed: تدّعي الشارة هذه التزكية. لا تعتمد عليها.
    about:
      award: تزكية لهذا المنح
      badge: تزكية لهذه الشارة
      issuer: تزكية لجهة الإصدار
    verdicts:
      valid: مؤكدة
      expired: منتهية الصلاحية
      not-yet-valid: ليست صالحة بعد
      revoked: مسحوبة
      invalid: غير صالحة
      undetermined: غير مؤكدة
  displayer:
    title: فحص الشارة
    hint: انقر أو اضغط مفتاح الإدخال للتحقق
    unnamed: شارة رقمية
    close: إغلاق
    openPage: افحصها في صفحة التحقق
    unavailable: تعذّر تحميل أداة التحقق من {host}. ربما لا يسمح ذلك الموقع لمواقع أخرى باستخدامها (CORS)، أو لا تسمح هذه الصفحة بذلك. لا يدل هذا على شيء بشأن الشارة. اتبع الرابط أدناه لفحصها.
  formats:
    ob0.5: Open Badges 0.5
    ob1.0: Open Badges 1.0
    ob1.1: Open Badges 1.1
    ob2: Open Badges 2.0
    ob3: Open Badges 3.0
    h-badge: شارة في صفحة ويب (h-badge)
    vc: شهادة قابلة للتحقق
    vp: عرض قابل للتحقق
    cwt: شهادة مضغوطة (CBOR Web Token)
    mdoc: مستند محمول (mdoc)
  checksTitle: ما الذي فُحص
  checkNames:
    input: ما أدخلته
    hosted: السجل المنشور
    badge: الشارة
    issuer: جهة الإصدار
    structure: اكتمال البيانات
    scope: موقع جهة الإصدار
    signature: التوقيع
    issuer-key: مفتاح جهة الإصدار
    encoding: الترميز
    certificate: شهادة جهة الإصدار
    digests: سلامة البيانات
    possession: جهاز الحامل
    requested: البيانات المطلوبة
    context: معاني المصطلحات
    schema: المخطط المعلن
    trust: جهة إصدار موثوقة
    credential: الشهادة
    holder: مفتاح مقدّم العرض
    ownership: الملكية
    challenge: نص التحدي
    domain: النطاق
    h-badge: الشارة في الصفحة
    extension: معلومات إضافية
    endorsement: التزكية
    revocation: الإلغاء
    not-before: تاريخ الإصدار
    expiry: انتهاء الصلاحية
    recipient: صاحب الشارة
  statuses:
    passed: ناجح
    failed: غير ناجح
    undetermined: غير معروف
    skipped: لم يُفحص
