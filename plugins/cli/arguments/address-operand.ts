import { UsageError } from '../../storage/index.ts';
import { addressIn, toInput } from '../../verify/helpers.ts';
import { webAddress } from '../../verify/web-address.ts';

/** The web address that a command was given. `https://` may be left out. */
export function addressOperand(operand: string): string {
  const url = webAddress(addressIn(toInput(operand)) ?? addressIn(toInput(`${operand.trim()}/`)));
  if (url && !/^[^/]*\.(html?|json|xml)$/i.test(operand)) return url;
  throw new UsageError(
    `"${operand}" is not a web address such as https://badges.example.org/. To read files, give their address and --map <address>=<path>.`,
  );
}
