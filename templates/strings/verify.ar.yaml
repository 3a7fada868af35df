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
checks:
  input.empty: لا يوجد ما يُفحص. أدخل عنوان شارة أو صورتها أو ملفها.
  input.unrecognised: هذه ليست شارة. أدخل عنوان الشارة على الويب أو صورتها الأصلية أو ملفها.
  input.nothing-at: لا توجد شارة في {url}.
  input.broken-json: هذا النص ناقص أو تالف. انسخه كاملًا مرة أخرى، أو استخدم عنوان الشارة.
  input.unsupported: قد تكون هذه شهادة، لكنها من نوع لا تستطيع هذه الأداة فحصه.
  input.too-large: الحجم أكبر مما تقرؤه أداة التحقق، وهو {megabytes} ميغابايت.
  input.too-deep: يقود هذا من عنوان إلى آخر دون الوصول إلى شارة.
  input.interrupted: لم تتمكن أداة التحقق من إتمام الفحص. لا يدل هذا على شيء بشأن الشارة. حاول مرة أخرى.
  image.baked: تحمل الصورة بيانات شارة.
  image.not-baked: 'لا تحمل هذه الصورة بيانات شارة. تضيع البيانات في لقطات الشاشة والنسخ التي تغيّر حجمها: اطلب الملف الأصلي أو عنوان الشارة.'
  image.not-an-image: هذه ليست صورة PNG أو SVG. اطلب الملف الأصلي أو عنوان الشارة.
  image.truncated: هذه الصورة ناقصة. نزّلها مرة أخرى، أو اطلب عنوان الشارة.
  image.malformed: هذه الصورة تالفة. اطلب الملف الأصلي أو عنوان الشارة.
  image.bad-crc: 'تغيّرت هذه الصورة أو تلفت بعد إنشائها: مجموعها الاختباري خاطئ. اطلب الملف الأصلي.'
  image.compressed: بيانات الشارة في هذه الصورة مضغوطة، وهذا ما يمنعه المعيار. اطلب عنوان الشارة.
  image.bad-encoding: ترميز النص في هذه الصورة غير مقروء. اطلب الملف الأصلي أو عنوان الشارة.
  page.links-assertion: تشير الصفحة إلى سجل شارة ممنوحة.
  page.elsewhere: الصفحة ليست من الموقع الذي يحفظ السجل. اعتمد على التفاصيل المعروضة هنا، لا على ما تقوله الصفحة.
  page.no-badge: لا تضم هذه الصفحة شارة ممنوحة. استخدم صفحة شارة شخص بعينه.
  page.no-such-badge: لا توجد في هذه الصفحة شارة باسم «{fragment}».
  page.several: تضم هذه الصفحة شارات عددها {count}. افتح التي تقصدها واستخدم عنوانها.
  page.saved: النسخة المحفوظة من هذه الصفحة لا تذكر مصدرها. استخدم عنوانها على الويب.
  fetch.not-found: 'لم يُعثر على شيء في {url}. ربما نُقل أو حُذف: اسأل جهة الإصدار.'
  fetch.gone: حُذف المستند الذي كان في {url}.
  fetch.status: ردّ الموقع بخطأ ({status}) عند طلب {url}. حاول لاحقًا.
  fetch.unreachable: لم يصل رد من {url}. ربما الموقع متوقف، أو لا يسمح لصفحات مواقع أخرى بقراءته (CORS).
  fetch.timeout: تأخر الرد من {url} كثيرًا. حاول لاحقًا.
  fetch.too-large: المستند في {url} أكبر من أن يُفحص.
  fetch.too-many: تشير هذه الشارة إلى مستندات كثيرة جدًا، لذا لم يُقرأ {url}.
  fetch.refused: لا تفتح أداة التحقق عناوين مثل {url}.
  fetch.private: العنوان {url} على هذا الحاسوب أو شبكته الخاصة، لذا لم يُفتح.
  fetch.offline: لا يمكن الوصول إلى {url} لأن هذا الفحص يجري دون اتصال.
  fetch.redirects: العنوان {url} يعيد التوجيه بلا نهاية.
  fetch.not-json: المستند في {url} ليس بيانات شارة مقروءة.
  structure.complete: فيها كل ما يتطلبه معيار {standard}.
  structure.missing: 'تنقصها معلومات لازمة لكل شارة: {fields}.'
  structure.malformed: 'بعض المعلومات ليست بالصيغة التي يتطلبها المعيار: {fields}.'
  revocation.not-revoked: لم تلغها جهة الإصدار.
  revocation.revoked: ألغت جهة الإصدار هذه الشارة.
  revocation.revoked-because: ألغت جهة الإصدار هذه الشارة. السبب المذكور هو «{reason}».
  revocation.unreadable-list: تعذّر فهم قائمة الشارات الملغاة لدى جهة الإصدار.
  dates.issued: صدرت في {date}.
  dates.not-yet: لا تسري قبل {date}.
  dates.never-expires: لا تنتهي صلاحيتها.
  dates.expires: تسري حتى {date}.
  dates.expired: انتهت صلاحيتها في {date}.
  dates.backwards: تاريخ انتهائها أسبق من تاريخ إصدارها.
  recipient.not-asked: لم يُدخَل بريد إلكتروني، لذا لم يُفحص من صاحب الشارة.
  recipient.match: مُنحت للبريد الإلكتروني المُدخَل.
  recipient.mismatch: لم تُمنح للبريد الإلكتروني المُدخَل. ربما استخدم صاحبها عنوانًا آخر.
  recipient.not-email: لا تحدد صاحبها ببريد إلكتروني، لذا تعذّرت مقارنة العنوان المُدخَل.
  recipient.none: لا تذكر عنوانًا أو معرّفًا لصاحبها، فلا يمكن فحص من تخص.
  recipient.did-match: مُنحت لمعرّف DID المُدخَل.
  recipient.did-mismatch: لم تُمنح لمعرّف DID المُدخَل.
  recipient.not-did: لا تحدد صاحبها بمعرّف DID، لذا تعذّرت مقارنة المعرّف المُدخَل.
  ob2.hosted: قُرئ سجل هذه الشارة من {url}.
  ob2.no-address: لا تذكر عنوان ويب يمكن فحصها فيه.
  ob2.signature-missing: تذكر أنها موقّعة، لكن لا يرافقها توقيع.
  ob2.not-an-award: هذا وصف لشارة أو لجهة إصدار، وليس شارة ممنوحة لأحد.
  ob2.other-id: يدّعي المستند في {url} عنوانًا آخر لا يؤكده.
  ob2.moved: يذكر المستند في {url} أن عنوانه {id}، لذا قُرئ ذلك العنوان بدلًا منه.
  ob2.copy-differs: تختلف النسخة المُدخَلة عن السجل المنشور. المعروض هنا هو السجل المنشور.
  ob2.badge-found: قُرئ وصف الشارة من {url}.
  ob2.badge-unlinked: لا تذكر عنوان ويب للشارة الممنوحة.
  ob2.issuer-found: قُرئ ملف جهة الإصدار من {url}.
  ob2.issuer-unlinked: لا تذكر عنوان ويب لملف جهة الإصدار، فلا شيء يربطها بتلك الجهة.
  ob2.no-issuer-email: لا تذكر جهة الإصدار عنوانًا للتواصل.
  scope.inside: السجل منشور حيث تحفظ جهة الإصدار في {url} شاراتها.
  scope.outside: تذكر جهة الإصدار في {issuer}، لكن تلك الجهة لا تضمن {url}.
  scope.redirected: يقود عنوانها إلى {url}، وهو عنوان لا تنسبه جهة الإصدار إلى نفسها.
  scope.no-https: الاتصال بالعنوان {url} غير مشفّر، فقد يُعدَّل رده في الطريق.
  proof.none: لا تحمل توقيعًا، فقد يكون كتبها أي شخص.
  proof.intact: لم يتغير فيها شيء منذ توقيعها.
  proof.malformed: توقيعها ناقص أو تالف ({field}). اطلب الملف الأصلي.
  proof.wrong-purpose: وُقّعت لغرض غير المطلوب هنا ({purpose}).
  proof.expired: انتهت صلاحية توقيعها في {date}.
  proof.broken-chain: يستند توقيعها إلى توقيع سابق ({id}) قد حُذف.
  proof.too-complex: هي أكبر أو أعقد من أن يُفحص توقيعها.
  proof.unread: تعذّر فحص توقيعها، إذ لا يتضح ما الذي وُقّع.
  proof.others-failed: تحمل أيضًا توقيعًا غير صالح. يكفي توقيع صحيح واحد.
  context.defined: كل بيان فيها معرَّف ومشمول بالتوقيع.
  context.as-written: يشمل التوقيع كل بيان فيها كما كُتب تمامًا.
  context.unreachable: تعذّرت قراءة تعريفات مصطلحاتها من {url}.
  context.undefined: 'فيها ما لا يمكن أن يشمله توقيعها لأنه غير معرَّف: {term}.'
  context.invalid: تعريفات مصطلحاتها معيبة أو متناقضة ({reason}).
  context.disguised: كُتبت بحيث تُقرأ على خلاف ما وُقّع ({term}).
  context.renamed: التسمية «{term}» غير مشمولة بالتوقيع، وإن كانت القيمة المجاورة لها مشمولة.
  key.listed: المفتاح مدرج في {url} ضمن المفاتيح المخوّلة بتوقيعها.
  key.is-identifier: المفتاح هو الذي يمثله {controller}.
  key.untied: لا شيء يثبت أن المفتاح يخص {controller}، فقد يكون وقّعها أي شخص.
  key.no-controller: لا تذكر من كان عليه توقيعها، فقد يكون وقّعها أي شخص.
  key.not-found: المفتاح الذي تذكره ({id}) غير مدرج في {url}.
  key.other-purpose: المفتاح مدرج في {url}، لكن ليس ضمن المفاتيح المخوّلة بتوقيعها.
  key.withdrawn: أُلغي المفتاح الذي وقّعها، بحسب {url}. اطلب نسخة موقّعة من جديد.
  key.expired: انتهت صلاحية المفتاح الذي وقّعها، بحسب {url}. اطلب نسخة موقّعة من جديد.
  key.wrong-document: المستند في {url} لا يصف {id}، لذا لم تُستخدم مفاتيحه.
  key.unknown-method: لا تستطيع هذه الأداة البحث عن مفاتيح {id}.
  credential.jwt-differs: 'يختلف الرمز الموقّع عن الشهادة التي بداخله في: {claims}.'
  credential.no-endorsement: هذه ليست شهادة تزكية.
  schema.fits: تلتزم بالقواعد التي تذكرها في {url}.
  schema.breaks: 'تخالف القواعد التي تذكرها في {url}: {reason}.'
  schema.unreachable: تذكر قواعد يجب اتباعها، لكن تعذّرت قراءتها من {url}.
  schema.unusable: تذكر قواعد يجب اتباعها، لكن القواعد في {url} معيبة أو أثقل من أن تُطبَّق.
  schema.unknown-type: تذكر قواعد في {url} من نوع لا تستطيع هذه الأداة تطبيقه.
  schema.too-many: تذكر مجموعات قواعد عددها {count}. تطبّق هذه الأداة {limit} منها على الأكثر.
  status.none: لا تذكر قائمة بالشهادات الملغاة، فلا توجد قائمة يُرجع إليها.
  status.suspended: علّقتها جهة الإصدار. لا تسري ما لم تُعِد الجهة تفعيلها.
  status.not-suspended: لم تعلّقها جهة الإصدار.
  status.refresh: لدى جهة الإصدار نسخة أحدث منها.
  status.message: تذكر جهة الإصدار أن حالتها «{status}».
  status.unknown-type: 'حالة إلغائها مسجلة بطريقة لا تستطيع هذه الأداة قراءتها: {type}.'
  status.unknown-purpose: 'لها حالة لا تعرف هذه الأداة معناها: {purpose}.'
  status.bad-entry: لا تبيّن كما ينبغي أين يُعرف هل أُلغيت.
  status.too-many: لها حالات عددها {count}. فُحص أول {limit} منها فقط.
  status.unreadable: تعذّر فهم قائمة الحالات في {url}، فقد تكون الشهادة ملغاة.
  status.too-large: قائمة الحالات في {url} أكبر من أن تُفحص، فقد تكون الشهادة ملغاة.
  status.foreign: قائمة الحالات في {url} ليست من جهة الإصدار، فقد تكون الشهادة ملغاة.
  status.unconfirmed: 'لا يمكن الاعتماد على قائمة الحالات في {url}. بشأن تلك القائمة: {reason}'
  status.other-purpose: قائمة الحالات في {url} ليست من نوع {purpose}، فلا تحسم شيئًا.
  status.out-of-range: ليس في قائمة الحالات في {url} قيد للشهادة، فقد تكون ملغاة.
  status.ambiguous: قائمة الحالات في {url} من نوع قديم يُقرأ بطريقتين، تفيد إحداهما بأن الشهادة ملغاة. اسأل جهة الإصدار.
  presentation.too-many: يضم شهادات عددها {count}، ولا يُفحص أكثر من {limit} دفعة واحدة.
  presentation.empty: لا يضم أي شهادة، فلا يبيّن إلا من وقّعه.
  presentation.not-a-credential: هذا العنصر ليس شهادة.
  presentation.unsupported-envelope: المحتوى مغلّف بصيغة لا تستطيع هذه الأداة فتحها.
  presentation.part-valid: الشهادة {number} صالحة.
  presentation.part-expired: انتهت صلاحية الشهادة {number}.
  presentation.part-not-yet-valid: الشهادة {number} ليست صالحة بعد.
  presentation.part-revoked: الشهادة {number} ألغتها جهة إصدارها.
  presentation.part-invalid: الشهادة {number} غير صالحة.
  presentation.part-undetermined: تعذّر فحص الشهادة {number}.
  presentation.no-holder: لا يذكر صاحبًا له. وقّعه {signer}.
  presentation.not-by-holder: يذكر أن صاحبه {holder}، لكن الذي وقّعه {signer}.
  presentation.recipient-not-asked: لم يُدخَل بريد إلكتروني لمقارنته بشهاداته.
  presentation.recipient-match: كل شهادة فيه مُنحت للشخص المحدد.
  presentation.recipient-mismatch: إحدى شهاداته لم تُمنح للشخص المحدد.
  presentation.recipient-unknown: تعذّرت مقارنة بعض شهاداته بالشخص المحدد.
  ownership.proved: الشهادة {number} تخص {subject}، وهو من وقّع هذا العرض.
  ownership.stranger: الشهادة {number} تخص {subject}، وهو لم يوقّع هذا العرض. يعرضها شخص آخر.
  ownership.unproved: الشهادة {number} تخص {subject}، وقد تعذّر تأكيد توقيعه.
  ownership.no-did: الشهادة {number} لا تحدد صاحبها بمعرّف DID، فلا يمكن ربطها بمن يقدّمها. يستطيع ذلك كل من لديه نسخة منها.
  challenge.match: وُقّع لنص التحدي المُدخَل.
  challenge.mismatch: لم يُوقَّع لنص التحدي المُدخَل. قد يكون نسخة من عرض سابق.
  challenge.unproved: لا يُعتد بنص التحدي فيه إلا مع توقيع مؤكد، ولا يوجد توقيع كهذا.
  challenge.own: لم يُدخَل نص تحدٍّ. وُقّع العرض للنص «{value}».
  challenge.none: لم يُدخَل نص تحدٍّ، ولم يُوقَّع العرض لأي نص.
  challenge.not-fresh: 'لم تثبت حداثته: من دون نص تحدٍّ منك، قد يكون نسخة من عرض سابق.'
  challenge.no-presentation: أُدخل نص تحدٍّ. لا يجيب عنه إلا عرض مقدَّم، وهذا ليس عرضًا.
  domain.match: وُقّع للنطاق المُدخَل.
  domain.mismatch: لم يُوقَّع للنطاق المُدخَل. ربما كان موجّهًا إلى جهة أخرى.
  domain.unproved: لا يُعتد بنطاقه إلا مع توقيع مؤكد، ولا يوجد توقيع كهذا.
  domain.own: لم يُدخَل نطاق. وُقّع العرض للنطاق «{value}».
  domain.none: لم يُدخَل نطاق، ولم يُوقَّع العرض لأي نطاق.
  domain.no-presentation: أُدخل نطاق. لا يُوقَّع لنطاق إلا عرض مقدَّم، وهذا ليس عرضًا.
  trust.listed: جهة إصدارها في قائمتك باسم {entry}.
  trust.not-listed: مصدرها {issuer}، وهو ليس من جهات الإصدار التي تثق بها.
  trust.unproved: لم يتم تأكيد جهة إصدارها، لذا تعذّرت مقارنتها بالجهات التي تثق بها.
  trust.no-credential: لا يضم أي شهادة من جهة إصدار تثق بها.
  legacy.needs-address: نسخة شارة بهذا القِدم لا تذكر مصدرها. استخدم عنوانها على الويب.
  legacy.record-at-home: السجل منشور في موقع جهة الإصدار، {host}.
  legacy.record-elsewhere: تذكر جهة الإصدار في {issuer}، لكنها منشورة في {url}. لا شيء يثبت أن تلك الجهة أنشأتها.
  legacy.key-at-home: ذلك المفتاح منشور في موقع جهة الإصدار، {host}.
  legacy.key-elsewhere: تذكر جهة الإصدار في {issuer}، لكن مفتاحها منشور في {url}. لا شيء يثبت أن تلك الجهة وقّعتها.
  signature.intact: لم يتغير فيها شيء منذ توقيعها بالمفتاح الموجود في {url}.
  signature.mismatch: توقيعها غير مطابق. عُدّلت أو بُترت أو وُقّعت بمفتاح آخر.
  signature.garbled: هذه الشارة الموقّعة ناقصة أو تالفة. انسخها كاملة مرة أخرى، أو اطلب الملف الأصلي.
  signature.refused: وُقّعت بطريقة ({algorithm}) لا تثبت من أنشأها.
  signature.unknown-algorithm: وُقّعت بطريقة ({algorithm}) لا تدعمها هذه الأداة.
  key.none: لم يُعثر على مفتاح لفحص توقيعها.
  key.unusable: لا يوجد في {url} مفتاح عام يصلح لفحص هذا النوع من التوقيع ({algorithm}).
  key.weak: المفتاح في {url} أقصر ({bits} بت) من أن يُعتمد على توقيعاته.
  key.named: تنسب جهة الإصدار في {issuer} ذلك المفتاح إلى نفسها.
  key.not-named: لا شيء يثبت أن المفتاح في {url} يخص جهة الإصدار، فقد يكون وقّعها أي شخص.
  key.other-owner: يذكر المفتاح في {url} أنه يخص {owner}، وليس جهة الإصدار هذه.
  h-badge.published: الشارة منشورة في {url}، في موقع جهة الإصدار التي تذكرها.
  h-badge.other-origin: تذكر جهة الإصدار في {issuer}، لكنها منشورة في موقع آخر هو {url}.
  h-badge.nofollow: تشير الصفحة بالوسم nofollow إلى أن هذه الشارة كتبها زائر، فالموقع لا يضمنها.
  h-badge.no-revocation: تسري الشارة من هذا النوع ما دامت صفحتها تعرضها، وما زالت تعرضها.
  h-badge.saved: الصفحة المحفوظة أو الملصقة لا تثبت شيئًا وحدها، لذا فُحصت بدلًا منها الصفحة في {url}.
  h-badge.none: تشير هذه الصفحة إلى سجل شارة ممنوحة، لكنها لا تعرض أي h-badge.
  h-badge.unreadable: تتعذّر قراءة هذه الصفحة لشدة تلفها أو تداخلها.
  h-badge.other-name: تسمّي الصفحة المُدخَلة الشارة «{shown}»، لكن السجل المنشور يسمّيها «{recorded}».
  h-badge.other-recipient: تذكر الصفحة المُدخَلة صاحبًا غير الذي في السجل المنشور. تحقّق من البريد الإلكتروني لصاحب الشارة.
  extension.fits: المعلومات الإضافية «{type}» تلتزم بالقواعد الموضوعة لها.
  extension.no-rules: المعلومات الإضافية «{type}» بلا قواعد تُفحص بها، وهذا مسموح.
  extension.breaks-rules: 'المعلومات الإضافية «{type}» تخالف القواعد الموضوعة لها: {reason}.'
  extension.unreachable: تعذّر فحص المعلومات الإضافية «{type}» لتعذّر قراءة قواعدها من {url}.
  extension.unusable: تعذّر فحص المعلومات الإضافية «{type}» لأن القواعد في {url} معيبة أو أثقل من أن تُطبَّق.
  extension.too-many: فيها معلومات إضافية عددها {count}. فُحص أول {limit} منها فقط.
  endorsement.confirmed: تزكية «{name}» يؤكدها {url}.
  endorsement.about-other: 'تعرض تزكية مُنحت لشيء آخر: {subject}.'
  endorsement.not-by-endorser: تعرض تزكية لا تضمنها الجهة المزكّية المذكورة.
  endorsement.self: إحدى التزكيات من جهة الإصدار نفسها، فليست رأيًا مستقلًا.
  endorsement.revoked: إحدى التزكيات سحبتها الجهة المزكّية، ولم يعد يُعتد بها.
  endorsement.expired: انتهت صلاحية إحدى التزكيات، ولم يعد يُعتد بها.
  endorsement.not-yet-valid: إحدى التزكيات لم يبدأ سريانها بعد، فلا يُعتد بها.
  endorsement.unconfirmed: تعذّر تأكيد إحدى التزكيات، فلا يُعتد بها. {reason}
  endorsement.incomplete: 'هذه البيانات ناقصة أو خاطئة في سجلها أو في ملف الجهة المزكّية: {fields}.'
  endorsement.too-many: تعرض تزكيات عددها {count}. فُحص أول {limit} منها فقط.
  rule.whole: المحتوى
  rule.unfit: المحتوى غير مطابق
  rule.missing: الحقل {field} مفقود
  rule.must-be: يجب أن يكون {field} {value}
  rule.above: يجب أن يزيد {field} على {value}
  rule.at-least: يجب ألا يقل {field} عن {value}
  rule.below: يجب أن يقل {field} عن {value}
  rule.at-most: يجب ألا يزيد {field} على {value}
  rule.multiple: يجب أن يكون {field} من مضاعفات {value}
  rule.min-length: يجب ألا يقل عدد أحرف {field} عن {value}
  rule.max-length: يجب ألا يزيد عدد أحرف {field} على {value}
  rule.min-items: يجب ألا يقل عدد عناصر {field} عن {value}
  rule.max-items: يجب ألا يزيد عدد عناصر {field} على {value}
  rule.unique: يجب ألا يتضمن {field} عناصر مكررة
  rule.format: يجب أن يكون {field} بصيغة {value}
  rule.pattern: لم يُكتب {field} بالصيغة المطلوبة
  rule.one-of: يجب أن يكون {field} إحدى القيم {value}
  rule.forbidden: لا يُسمح بوجود {field}
  rule.unmet: لا يستوفي {field} القاعدة «{keyword}»
  kind.string: نصًا
  kind.number: عددًا
  kind.integer: عددًا صحيحًا
  kind.boolean: صوابًا أو خطأً
  kind.array: قائمة
  kind.object: مجموعة قيم
  kind.null: فارغًا
  kind.either: '{first} أو {second}'
