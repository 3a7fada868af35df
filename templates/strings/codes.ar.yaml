# Machine-translated from codes.en.yaml, and not reviewed by a native speaker.
codeSheet:
  title: 'رموز المطالبة بشارة {badge}'
  keepPrivate: 'اطبع هذه الصفحة وقصّ البطاقات. يستطيع كل من لديه رمز المطالبة بالشارة، فلا تنشر هذا الملف.'
  how: 'امسح الرمز للمطالبة بشارتك، أو أدخله في:'
  until: 'طالب بها في موعد أقصاه {day}.'
  id: 'مرجع جهة الإصدار: {id}'
