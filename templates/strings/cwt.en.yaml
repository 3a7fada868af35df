# The English messages are in plugins/verify/messages/cwt.ts.
{}
