/** The API's operations on courses. */
import type { Operation } from '../api/operation.ts';
import type { Service } from '../service.ts';
import { courseRecords } from './api/courses.ts';
import { eligibility } from './api/eligible.ts';
import { grades } from './api/grades.ts';
import { rules } from './api/rules.ts';
import { students } from './api/students.ts';

export const courseOperations = (service: Service): Operation[] =>
  [courseRecords, students, grades, rules, eligibility].flatMap((operations) => operations(service));
