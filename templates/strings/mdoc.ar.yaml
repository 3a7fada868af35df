# Machine-translated from the English messages of the mDoc verifier.
checks:
  mdoc.damaged: مستند mDoc هذا مبتور أو تالف. انسخه كاملًا مرة أخرى.
  mdoc.too-deep: بياناته متداخلة بما يتجاوز حد المستويات المقروءة ({limit}).
  mdoc.no-document: لم ترسل المحفظة أي مستند (الحالة {status}).
  mdoc.other-type: صدر بوصفه {found} وليس {wanted}.
  mdoc.signed: وُقّع بمفتاح «{name}».
  mdoc.chain: شهادات الموقِّع سليمة.
  mdoc.no-iaca: لم تُقدَّم شهادة IACA موثوقة. يلزم تقديم شهادة «{name}».
  mdoc.untrusted: لا تضمنه أي شهادة IACA موثوقة. وهو يذكر «{name}».
  mdoc.unreadable-iaca: إحدى الشهادات الموثوقة تالفة وقد استُبعدت.
  mdoc.certificate-unfit: شهادة «{name}» لا تسمح بهذا الاستخدام ({rule}).
  mdoc.unknown-extension: "تضع شهادة «{name}» شرطًا لا تعرفه أداة التحقق هذه ({extension})."
  mdoc.certificate-expired: انتهت صلاحية شهادة «{name}» في {date}.
  mdoc.signed-outside: وُقّع في {date}، حين لم تكن شهادة «{name}» سارية.
  mdoc.crl: لم يُتحقق مما إذا كانت شهاداته قد سُحبت.
  mdoc.status: 'ربما سُحب: قائمة الحالة الخاصة به لا تُقرأ هنا.'
  mdoc.digests: كل بيان يطابق بصمته.
  mdoc.altered: 'هذه البيانات غُيّرت أو أُضيفت: {claims}.'
  mdoc.complete: يتضمن كل البيانات المطلوبة.
  mdoc.missing: 'طُلبت ولم تُشارَك: {claims}.'
  mdoc.possession: الجهاز الذي صدر له أجاب عن هذا الطلب.
  mdoc.possession-not-shown: 'لم تُثبَت الحيازة: لم تُقدَّم أي جلسة.'
  mdoc.may-be-copy: لم تُثبَت الحيازة. يستطيع أي شخص لديه نسخة أن يقدّمه.
  mdoc.session-incomplete: قدّم إما تحديًا مع نطاقه وإما جلسة كاملة.
  mdoc.no-device-proof: لا يتضمن إثباتًا من جهاز حامله.
  mdoc.other-session: إثبات الجهاز ليس لهذا الطلب. قد يكون إعادة لإجابة سابقة.
  mdoc.no-reader-key: يتطلب التحقق من رمز MAC للجهاز المفتاح الخاص للقارئ.
