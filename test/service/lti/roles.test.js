import { expect, test } from 'vitest';
import { roleAmong } from '../../../plugins/server/service/lti/roles.ts';

const [LIS, URN] = ['http://purl.imsglobal.org/vocab/lis/v2/', 'urn:lti:role:ims/lis/'];

test.each([
  [[`${LIS}membership#Instructor`], 'teacher'],
  [[`${LIS}membership/Instructor#TeachingAssistant`], 'teacher'],
  [[`${LIS}membership/instructor#TeachingAssistant`], 'teacher'],
  [[`${URN}TeachingAssistant/Grader`], 'teacher'],
  [['Learner', ' Instructor'], 'teacher'],
  [[`${LIS}membership#Learner`, `${LIS}institution/person#Instructor`], 'student'],
  [['learner', 'urn:lti:instrole:ims/lis/Instructor'], 'student'],
  [[`${LIS}membership/Learner#Instructor`], 'student'],
  [[`${URN}Learner/Instructor`], 'student'],
  [[`${LIS}membership#Learner`, `${LIS}membership/Learner#NonCreditLearner`], 'student'],
  [[`${URN}Learner/NonCreditLearner`, `${URN}Mentor`], undefined],
  [[`${LIS}membership#Mentor`, `${LIS}institution/person#Student`], undefined],
  [['urn:lti:instrole:ims/lis/Observer'], undefined],
  [[`${LIS}system/person#Administrator`, `${LIS}membership#ContentDeveloper`], undefined],
  [['https://example.org/membership#Instructor'], undefined],
  [[null, 7, {}], undefined],
  [undefined, undefined],
])('%j makes a %s', (roles, role) => {
  expect(roleAmong(roles)).toBe(role);
});
