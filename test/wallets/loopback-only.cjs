// Refuses every connection that would leave this computer. The tests load it, and so does the service that they start.
const { Socket } = process.getBuiltinModule('node:net');

const connect = Socket.prototype.connect;
/** A client may swallow the error, so the tests look here, and at the service's log. */
const refused = (module.exports.refused = []);

Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = (typeof first === 'object' ? first.host : typeof second === 'string' && second) || 'localhost';
  if (['localhost', '127.0.0.1', '::1'].includes(host)) return connect.apply(this, args);
  refused.push(host);
  const message = `Tried to leave loopback for ${host}`;
  process.stderr.write(`${message}\n`);
  process.nextTick(() => this.destroy(new Error(message)));
  return this;
};
