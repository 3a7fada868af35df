import { expect, test } from 'vitest';
import { hashChosenCode, hashRandomCode } from '../../../plugins/formats/claim-code.ts';
import { codeFinder } from '../../../plugins/server/service/claims/find-code.ts';
import { takingTurns } from '../../../plugins/server/service/turns.ts';

const random = { hash: hashRandomCode('K3V9-X2M7-K3V9-X2M7') };
const chosen = { hash: await hashChosenCode('winter fair', '0123456789abcdef') };

/** `codes` may be changed. Without a chosen one, a wrong guess is quick. */
function finderAmong(codes, trouble) {
  const queue = { refresh: () => Promise.resolve(), trouble: () => trouble };
  return codeFinder({ queue, standing: () => Promise.resolve({ catalog: { codes } }) });
}

async function guessWrong(find, client, times) {
  for (let n = 0; n < times; n++) expect(await find(`guess ${n}`, client)).toBeUndefined();
}

test('a room’s right codes count for nothing, and a client’s wrong ones stop only that client', async () => {
  const codes = [random];
  const find = finderAmong(codes);
  await guessWrong(find, 'room', 600);
  await guessWrong(find, 'stranger', 1000);
  codes.push(chosen);
  await expect(find('winter fair', 'stranger')).rejects.toMatchObject({ status: 429 });
  expect(await find('k3v9 x2m7 k3v9 x2m7', 'stranger')).toBe(random);
  for (let wave = 0; wave < 3; wave++) {
    const found = await Promise.all(Array.from({ length: 200 }, () => find('Winter-Fair', 'room')));
    expect(new Set(found)).toEqual(new Set([chosen]));
  }
});

test('many strangers together end the guessing, but not the codes that are in use', async () => {
  const codes = [random, chosen];
  const find = finderAmong(codes);
  expect(await find('winter fair', 'room')).toBe(chosen);
  codes.pop();
  for (let client = 0; client < 5; client++) await guessWrong(find, `stranger ${client}`, 1000);
  codes.push(chosen);
  await expect(find('another guess', 'one more')).rejects.toMatchObject({ status: 429 });
  expect(await find('winter fair', 'room')).toBe(chosen);
});

test('a code is not called unknown while the remote cannot be asked', async () => {
  await expect(finderAmong([random], 'unreachable')('new code', 'room')).rejects.toMatchObject({
    status: 503,
  });
});

test('slow work is done one piece at a time, and a flood does not get ahead of others', async () => {
  const [inTurn, steps] = [takingTurns(), []];
  const work = (client) =>
    inTurn(client, async () => {
      steps.push(client);
      await new Promise((resolve) => setTimeout(resolve));
      steps.push('done');
      if (client === 'flood') throw new Error('A failure ends the turn too.');
    });
  await Promise.allSettled(['flood', 'flood', 'flood', 'room'].map(work));
  expect(steps.join(' ')).toBe('flood done room done flood done flood done');
});

test('with room for two, one who is slow holds up nobody else', async () => {
  const inTurn = takingTurns(2);
  for (let n = 0; n < 3; n++) void inTurn('slow', () => new Promise(() => {}));
  expect(await Promise.all(['a', 'b'].map((client) => inTurn(client, async () => client)))).toEqual([
    'a',
    'b',
  ]);
});
