# Arabic, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
  input.empty: لا يوجد ما يُفحص. أدخل عنوان شارة أو صورتها أو ملفها.
  input.unrecognised: هذه ليست شارة. أدخل عنوان الشارة على الويب أو صورتها الأصلية أو ملفها.
  input.nothing-at: لا توجد شارة في {url}.
  input.broken-json: هذا النص ناقص أو تالف. انسخه كاملًا مرة أخرى، أو استخدم عنوان الشارة.
  input.unsupported: قد تكون هذه شهادة، لكنها من نوع لا تستطيع هذه الأداة فحصه.
  input.too-large: الحجم أكبر مما تقرؤه أداة التحقق، وهو {megabytes} ميغابايت.
  input.too-deep: يقود هذا من عنوان إلى آخر دون الوصول إلى شارة.
  input.out-of-time: أُوقف الفحص بعد {limit} ثانية. لا يدل هذا على شيء بشأن الشارة.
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
  page.no-badge: لا تحتوي هذه الصفحة على سجل منح يمكن التحقق منه. إن كانت تعرض شارة شخص ما، فاطلب منه تنزيل صورة الشارة، ثم تحقق من ذلك الملف.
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
  structure.sufficient: تحتوي على كل ما يلزم للتحقق منها.
  structure.missing: 'تنقصها معلومات لازمة لكل شارة: {fields}.'
  structure.malformed: 'بعض المعلومات ليست بالصيغة التي يتطلبها المعيار: {fields}.'
  structure.unreadable: "معلومات لازمة للتحقق منها ناقصة أو تتعذر قراءتها: {fields}."
  structure.slip-missing: "تنقصها تفاصيل يطلبها معيار {standard}، ولا يؤثر ذلك في النتيجة: {fields}."
  structure.slip-malformed: "بعض التفاصيل غير مكتوبة كما يطلب معيار {standard}، ولا يؤثر ذلك في النتيجة: {fields}."
  revocation.not-revoked: لم تلغها جهة الإصدار.
  revocation.revoked: ألغت جهة الإصدار هذه الشارة.
  revocation.revoked-because: ألغت جهة الإصدار هذه الشارة. السبب المذكور هو «{reason}».
  revocation.unreadable-list: تعذّر فهم قائمة الشارات الملغاة لدى جهة الإصدار.
  revocation.no-id: ليس لها معرّف يُبحث عنه في قائمة الشارات الملغاة لدى جهة الإصدار.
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
  ob2.not-a-profile: المستند في {url} ليس ملفًا تعريفيًا لجهة إصدار، فلا يمكنه أن يضمن شارة.
  ob2.additions-unchecked: تعذّر التحقق من معلوماتها الإضافية أو تزكياتها، فلا يُعتد بها.
  scope.inside: السجل منشور حيث تحفظ جهة الإصدار في {url} شاراتها.
  scope.outside: تذكر جهة الإصدار في {issuer}، لكن تلك الجهة لا تضمن {url}.
  scope.unclear: لا توضح جهة الإصدار في {issuer} هل تضمن {url}.
  scope.ambiguous: قد يقود الرابط {url} إلى خارج المجلد الذي يبدو أنه فيه، فلا يبيّن لمن هو.
  scope.badge-elsewhere: وصف الشارة محفوظ في موقع غير موقع جهة الإصدار، في {url}.
  scope.redirected: يقود عنوانها إلى {url}، وهو عنوان لا تنسبه جهة الإصدار إلى نفسها.
  scope.no-https: الاتصال بالعنوان {url} غير مشفّر، فقد يُعدَّل رده في الطريق.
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
  endorsement.about-other: مُنحت إحدى التزكيات لشيء آخر ({subject})، فلا يُعتد بها.
  endorsement.not-by-endorser: إحدى التزكيات لا تضمنها الجهة المنسوبة إليها، فلا يُعتد بها.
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
  page.platform: "هذه صفحة على منصة شارات. سجل المنح موجود في {url}."
  page.ask-for-picture: "اطلب من صاحب الشارة تنزيل صورتها من تلك المنصة، ثم تحقق من ذلك الملف."
  page.differs: "الصفحة نسخة تختلف عن سجل جهة الإصدار: تعرض «{shown}» بينما يذكر السجل «{recorded}»."
  page.name-unconfirmed: "تذكر الصفحة الاسم «{shown}»، لكنها نسخة، وسجل جهة الإصدار لا يذكر أي اسم. تحقق من البريد الإلكتروني لصاحب الشارة."
  h-badge.other-folder: "تذكر الشارة جهة الإصدار في {issuer}، لكنها منشورة في جزء آخر من المضيف نفسه، في {url}، وقد يخص شخصًا آخر."
  h-badge.incomplete: "تغفل صفحة جهة الإصدار بعض التفاصيل، وهذا لا يؤثر في المنح: {fields}."
