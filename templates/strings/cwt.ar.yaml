# Arabic, machine-translated from plugins/verify/messages/cbor.ts. Corrections are welcome.
checks:
  cwt.decoded: هذه شهادة مدمجة ({prefix}).
  cwt.unknown-prefix: لا تستطيع أداة التحقق هذه قراءة هذا الإصدار من الشهادات المدمجة.
  cwt.garbled: هذا الرمز ناقص أو تالف. امسحه أو انسخه مرة أخرى.
  cwt.over-limit: "لم تتم قراءته: الحد هو {megabytes} ميغابايت وعمق تداخل {depth}."
  cwt.skipped: تم إيقاف هذا الفحص.
  cwt.undefined-terms: "سياقاته لا تعرّف: {terms}."
  cwt.too-complex: حجمه أكبر من أن يُبحث عن تعريفات مصطلحاته.
