earning:
  archived: How it was earned
  rubric:
    title: What a mentor looks for
    text: A mentor reviews the evidence. Meeting every required item earns the badge.
    required: Required
    optional: Optional
  grades:
    title: Grades
    all: All of these are needed.
    points: A score of {bounds}
    letter: A grade {bounds}
    pass: Passed
    complete: Completed
  points:
    gte: at least {value}
    gt: more than {value}
    eq: exactly {value}
    lte: at most {value}
    lt: less than {value}
  letter:
    gte: of {value} or better
    gt: better than {value}
    eq: of exactly {value}
    lte: of {value} or lower
    lt: lower than {value}
  pathway:
    title: Pathway
    text: It takes {rule}.
    nested: 'Which takes {rule}:'
    more: Its page shows the badges that lead to it.
    single: one badge
    both: two badges
    all: all {total} badges
    any: any {needed} of {total} badges
    goal: Leads to
  leadsTo:
    title: Where it leads
    text: It takes {rule}, and this one counts.
  claim:
    title: Were you given a code?
    link: Claim this badge
