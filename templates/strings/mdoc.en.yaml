# The English messages are in plugins/verify/messages/cbor.ts.
{}
