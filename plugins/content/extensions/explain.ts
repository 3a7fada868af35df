/** Words an error against an issuer's own schema, which may use any keyword. */
import type { DefinedError, ErrorObject } from 'ajv';
import { quote } from '../../storage/index.ts';

const kinds: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'keys with values',
  null: 'empty',
  uri: 'a full address, such as https://example.org/',
  url: 'a full address, such as https://example.org/',
  email: 'an email address',
  date: 'a date, such as 2026-05-04',
  'date-time': 'a date and time, such as 2026-05-04T14:30:00Z',
};
const comparisons = { '>=': 'at least', '<=': 'at most', '>': 'more than', '<': 'less than' };
const counted = { Length: 'character', Items: 'item', Properties: 'key' };

function demand(error: DefinedError): string {
  switch (error.keyword) {
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return `must be ${comparisons[error.params.comparison]} ${error.params.limit}`;
    case 'minLength':
    case 'maxLength':
    case 'minItems':
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties': {
      const { limit } = error.params;
      const unit = counted[error.keyword.slice(3) as keyof typeof counted] + (limit === 1 ? '' : 's');
      return `must have at ${error.keyword.startsWith('min') ? 'least' : 'most'} ${limit} ${unit}`;
    }
    case 'type': {
      const expected = [error.params.type].flat().map((type) => kinds[type] ?? type);
      return `must be ${expected.join(' or ')}${typeof error.data === 'string' ? `, not ${quote(error.data)}` : ''}`;
    }
    case 'format':
      return `must be ${kinds[error.params.format] ?? error.params.format}`;
    case 'enum':
      return `must be one of ${error.params.allowedValues.map((value) => JSON.stringify(value)).join(', ')}`;
    case 'const':
      return `must be ${JSON.stringify(error.params.allowedValue)}`;
    case 'multipleOf':
      return `must be a multiple of ${error.params.multipleOf}`;
    case 'pattern':
      return `must match the pattern ${error.params.pattern}`;
    case 'uniqueItems':
      return 'must not have the same item twice';
    case 'required':
      return `must have ${quote(error.params.missingProperty)}`;
    case 'additionalProperties':
      return `cannot have the key ${quote(error.params.additionalProperty)}`;
    case 'unevaluatedProperties':
      return `cannot have the key ${quote(error.params.unevaluatedProperty)}`;
    case 'anyOf':
    case 'oneOf':
      return `must fit ${error.keyword === 'oneOf' ? 'exactly ' : ''}one of the forms that the schema allows`;
    default:
      return error.message ?? 'does not fit the schema';
  }
}

export function pointerSteps(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Such as `hours must be at least 1`. `whole` names the value at the top. */
export function explain(error: ErrorObject, whole: string): string {
  const subject = pointerSteps(error.instancePath).reduce(
    (outer, step) => (/^\d+$/.test(step) ? `item ${Number(step) + 1} of ${outer}` : step),
    whole,
  );
  return `${subject} ${demand(error as DefinedError)}`;
}

/** A failed choice is told once, since its branches' demands contradict each other. */
export function withoutBranches(errors: ErrorObject[]): ErrorObject[] {
  const choices = errors.filter(({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf');
  return errors.filter(
    ({ keyword, schemaPath }) =>
      keyword !== 'if' && !choices.some((choice) => schemaPath.startsWith(`${choice.schemaPath}/`)),
  );
}
