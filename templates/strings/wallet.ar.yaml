# Arabic, machine-translated from wallet.en.yaml. Corrections are welcome.
wallet:
  title: الطلب من محفظة على هذا الجهاز
  lead: لرخصة قيادة رقمية. اطلب ما تحتاج إليه فقط. يُفحص الرد هنا، ولا يُخزَّن ولا يُرسَل.
  choose: ما المطلوب
  ask: اطلب من المحفظة
  nothingChosen: اختر عنصرًا واحدًا على الأقل.
  waiting: في انتظار المحفظة…
  cancelled: لم تتم مشاركة شيء. أُلغي الطلب، أو لا توجد محفظة هنا تحمل هذه الرخصة.
  refused: رفضت المحفظة الطلب. بعض المحافظ لا ترد إلا على جهات تحقق مسجلة.
  unavailable: تعذّر على هذا المتصفح تمرير الطلب إلى محفظة.
  unreadable: رد المحفظة ليس المستند المطلوب. لم يتم تأكيد شيء.
  notLoaded: تعذّر تحميل الجزء الذي يخاطب المحفظة. أعد تحميل الصفحة.
  claims:
    age_over_18: العمر 18 عامًا أو أكثر
    age_over_21: العمر 21 عامًا أو أكثر
    given_name: الاسم الأول
    family_name: اسم العائلة
    birth_date: تاريخ الميلاد
    portrait: صورة شخصية
    document_number: رقم الرخصة
    expiry_date: تاريخ الانتهاء
    issuing_country: بلد الإصدار
    driving_privileges: فئات المركبات
