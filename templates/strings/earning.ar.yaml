# Machine-translated from earning.en.yaml, and not reviewed by a native speaker.
earning:
  archived: كيف كانت تُكتسب
  rubric:
    title: ما يبحث عنه المرشد
    text: يراجع مرشدٌ الأدلة. تُكتسب الشارة باستيفاء كل البنود المطلوبة.
    required: مطلوب
    optional: اختياري
  grades:
    title: الدرجات
    all: يلزم استيفاء كل ما يلي.
    points: نتيجة {bounds}
    letter: تقدير {bounds}
    pass: النجاح
    complete: الإتمام
  points:
    gte: لا تقل عن {value}
    gt: تزيد على {value}
    eq: تساوي {value}
    lte: لا تزيد على {value}
    lt: تقل عن {value}
  letter:
    gte: '{value} أو أعلى'
    gt: أعلى من {value}
    eq: '{value} بالضبط'
    lte: '{value} أو أدنى'
    lt: أدنى من {value}
  pathway:
    title: المسار
    text: تتطلب {rule}.
    nested: 'وهي تتطلب {rule}:'
    more: تعرض صفحتها الشارات المؤدية إليها.
    single: شارة واحدة
    both: شارتين
    all: كل الشارات، وعددها {total}
    any: أي {needed} من أصل {total} من الشارات
    goal: يؤدي إلى
  leadsTo:
    title: إلى أين تؤدي
    text: تتطلب {rule}، وهذه الشارة تُحتسب.
  claim:
    title: هل حصلت على رمز؟
    link: اطلب هذه الشارة
