# Arabic, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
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
  key.no-purpose: "يذكر الملف التعريفي في {url} المفتاح دون أن يحدد ما يجوز له توقيعه."
  key.misleading-url: "لم تُستخدم المفاتيح الموجودة في {url}، لأن هذا الرابط قد يؤدي إلى غير ما يبدو."
  key.withdrawn: أُلغي المفتاح الذي وقّعها، بحسب {url}. اطلب نسخة موقّعة من جديد.
  key.expired: انتهت صلاحية المفتاح الذي وقّعها، بحسب {url}. اطلب نسخة موقّعة من جديد.
  key.wrong-document: المستند في {url} لا يصف {id}، لذا لم تُستخدم مفاتيحه.
  key.unknown-method: لا تستطيع هذه الأداة البحث عن مفاتيح {id}.
  credential.jwt-differs: 'يختلف الرمز الموقّع عن الشهادة التي بداخله في: {claims}.'
  input.unchecked-format: "هذه صيغة لا تفحصها أداة التحقق هذه: {format}. قد يكون المستند صحيحًا. اسأل جهة إصداره أين يمكن التحقق منه."
  credential.learner-record: "هذا سجل متعلم شامل (CLR). لم تُفحص الشهادات التي بداخله: تحقق من كل منها على حدة."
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
  status.other-signer: "اختارت جهة الإصدار قائمة الحالات في {url}، لكن طرفًا آخر وقّع تلك القائمة: {signer}."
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
  presentation.unsigned: "لم تثبت الحيازة: لم يوقّع أحد هذا العرض، فأي شخص لديه نسخة من شهاداته كان يمكنه إنشاؤه."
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
