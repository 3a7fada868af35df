# Machine-translated from mail.en.yaml, and not reviewed by a native speaker.
mail:
  hello: 'مرحبًا،'
  helloName: 'مرحبًا {name}،'
  response: 'كتب مرشدك:'
  award:
    subject: 'شارتك من {issuer}: {badge}'
    awarded: 'حصلت من {issuer} على شارة «{badge}» بتاريخ {issued}.'
    validThrough: 'وهي صالحة حتى نهاية يوم {expires}.'
    page: 'لشارتك صفحة خاصة بها:'
    share: 'شارك هذا الرابط، أو أضف الشارة إلى LinkedIn من تلك الصفحة. يستطيع كل من يفتحه التحقق من صحة الشارة. لا تحتاج إلى حساب.'
    image: 'تحتوي الصورة المرفقة على الشارة. احتفظ بالملف كما هو: يمكنك رفعه إلى أي خدمة تقرأ Open Badges.'
    contact: 'إذا وجدت خطأ أو أردت إزالة الشارة، فراسل {email}.'
  reminder:
    subject: 'تنتهي صلاحية شارتك قريبًا: {badge}'
    validThrough: 'شارتك «{badge}» من {issuer} صالحة حتى نهاية يوم {expires}. بعد ذلك ستظهر في صفحتها منتهية الصلاحية:'
    renew: 'لتجديدها، راسل {email}. هذه متطلبات الشارة:'
  review:
    subject: 'طلبك إلى {issuer}: {badge}'
    notYet: 'راجع أحد المرشدين عملك لنيل شارة «{badge}»، وهو لا يستوفي شروطها بعد.'
    missing: 'ما بقي إثباته:'
    again: 'يسعدنا أن تتقدم بطلب جديد:'
    contact: 'إذا كان لديك سؤال أو أردت حذف طلبك، فراسل {email}.'
